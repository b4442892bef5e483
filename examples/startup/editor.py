"""Starts with the plug-ins that are named as arguments, says how much memory that took, and ends."""

import resource
import runpy
import sys
from pathlib import Path

folder = Path(__file__).parent / "plugins"
loaded = [runpy.run_path(str(folder / f"{name}.py")) for name in sys.argv[1:]]

peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(f"ready, in {peak / (2**20 if sys.platform == 'darwin' else 2**10):.1f} MB")
