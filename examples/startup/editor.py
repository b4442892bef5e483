"""Starts with the plug-ins that are named as arguments, says what it then holds, and ends."""

import runpy
import sys
from pathlib import Path

folder = Path(__file__).parent / "plugins"
loaded = [runpy.run_path(str(folder / f"{name}.py")) for name in sys.argv[1:]]
print(f"ready, with {sys.getallocatedblocks()} blocks of memory")
