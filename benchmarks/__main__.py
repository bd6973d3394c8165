import argparse
import os
import platform
from pathlib import Path

import numpy as np

from benchmarks import cases, days, mechanisms, quality, records, rival, speed, versus_pyvrp

PARTS = {
    "speed": speed.run,
    "records": records.run,
    "quality": quality.run,
    "pyvrp": versus_pyvrp.run,
    "days": days.run,
    "tight": days.run_tight,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("--only", choices=PARTS, help="one part (default: all)")
parser.add_argument(
    "--folder",
    type=Path,
    action="append",
    default=[],
    help="instead, race PyVRP on the files of this folder's best-known.csv, or on its X instances",
)
parser.add_argument(
    "--mechanisms",
    action="store_true",
    help="instead, switch off each mechanism of best in turn, on the tight days and each --folder",
)
args = parser.parse_args()
print(
    f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
    f"Python {platform.python_version()}, numpy {np.__version__}"
)
folders = {folder.resolve().name: cases.in_folder(folder) for folder in args.folder}
if args.mechanisms:
    mechanisms.run(folders | {"tight days": cases.working_days("tight-days.csv")})
elif folders:
    for problems in folders.values():
        print(flush=True)
        rival.race_all(problems)
else:
    for name, run in PARTS.items():
        if args.only in (None, name):
            print(flush=True)
            run()
