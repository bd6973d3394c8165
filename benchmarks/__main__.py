import argparse
import os
import platform
from pathlib import Path

import numpy as np

from benchmarks import days, instances, quality, speed, versus_pyvrp

PARTS = {"speed": speed.run, "quality": quality.run, "pyvrp": versus_pyvrp.run, "days": days.run}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("--only", choices=PARTS, help="one part (default: all)")
parser.add_argument("--folder", type=Path, help="instead, race PyVRP on the X instances here")
args = parser.parse_args()
print(
    f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
    f"Python {platform.python_version()}, numpy {np.__version__}"
)
if args.folder:
    instances.run(args.folder)
for name, run in PARTS.items():
    if args.only == name or not (args.only or args.folder):
        print(flush=True)
        run()
