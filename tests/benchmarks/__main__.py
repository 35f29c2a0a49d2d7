"""Prints the table of docs/performance.md. Arguments pick some of its parts."""

import os
import sys
import tempfile
from pathlib import Path

from benchmarks import course, explorer, library, limits, research, rounds, tables

PARTS = {
    "course": course.measure,
    "explorer": explorer.measure,
    "library": library.measure,
    "research": research.measure,
    "rounds": rounds.measure,
    "tables": tables.measure,
}
ON_REQUEST = {"limits": limits.measure}

with tempfile.TemporaryDirectory() as folder:
    os.environ["BOOTPERC_SETTINGS"] = str(Path(folder) / "settings.json")
    print("| measure | worst | must reach | figures and worst case |\n|---|---|---|---|")
    missed = False
    for part in sys.argv[1:] or PARTS:
        for row in (PARTS | ON_REQUEST)[part](Path(folder)):
            print(row, flush=True)
            missed |= not row.holds
sys.exit(missed)
