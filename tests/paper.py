"""LaTeX, compiled into a standard article."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

LAYOUTS = "10pt", "11pt", "12pt", "twocolumn", "twocolumn,12pt"


def compiled(tables, layout="10pt"):
    """The paper's words. Nothing may overflow its column or its page."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex and pdftotext are not both on the PATH")
    start = rf"\documentclass[{layout}]{{article}}\usepackage{{booktabs}}\begin{{document}}"
    Path("paper.tex").write_text(f"{start}\n{tables}\\end{{document}}", encoding="utf-8")
    run = subprocess.run(["pdflatex", "-halt-on-error", "paper.tex"], capture_output=True)
    log = Path("paper.log").read_text(encoding="latin-1")
    assert run.returncode == 0, log[-800:]
    faults = re.findall("Overfull.*|Float too large.*|Missing character.*", log)
    assert not faults, faults
    boxes = subprocess.check_output(["pdftotext", "-bbox", "paper.pdf", "-"], encoding="utf-8")
    return " ".join(re.findall(r"<word .*?>(.*?)<", boxes))
