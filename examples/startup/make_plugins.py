"""Writes 100 plug-ins into plugins/, and lists them in plugins.txt."""

from pathlib import Path

# Each plug-in builds a small table when it is loaded. These do more.
HEAVY = {
    "cloud-sync": "import hashlib\nKEY = hashlib.pbkdf2_hmac('sha256', b'secret', b'salt', 1_000_000)",
    "git-status": "import threading\nthreading.Event().wait(0.3)  # for an answer that never comes",
    "spell-check": "WORDS = {str(number * 7919) for number in range(700_000)}",
    "thumbnails": "PIXELS = [x * y % 256 for x in range(2000) for y in range(2000)]",
}

topics = "cloud git spell thumbnails lint format theme search tab outline".split()
parts = "sync status check bar menu keys icons panel hints log".split()
names = [f"{topic}-{part}" for topic in topics for part in parts]
names[names.index("thumbnails-bar")] = "thumbnails"

here = Path(__file__).parent
(here / "plugins").mkdir(exist_ok=True)
for number, name in enumerate(names):
    table = f"TABLE = sum(i * i for i in range({20_000 + number * 7919 % 60_000}))"
    (here / "plugins" / f"{name}.py").write_text(f"{table}\n{HEAVY.get(name, '')}\n")
(here / "plugins.txt").write_text("".join(f"{name}\n" for name in names))
