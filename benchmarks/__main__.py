import argparse
import os
import platform

import numpy as np

from benchmarks import quality, speed, versus_pyvrp

PARTS = {"speed": speed.run, "quality": quality.run, "pyvrp": versus_pyvrp.run}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("--only", choices=PARTS, help="one part (default: all)")
only = parser.parse_args().only
print(
    f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
    f"Python {platform.python_version()}, numpy {np.__version__}"
)
for name, run in PARTS.items():
    if only in (None, name):
        print(flush=True)
        run()
