"""LaTeX, compiled into a plain article."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

MARGIN = 100  # points; the text starts 134 from the paper's left edge


def compiled(tables):
    """The paper's words. Nothing may overflow its box, or come near the edge of the page."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex and pdftotext are not both on the PATH")
    start = r"\documentclass{article}\usepackage{booktabs}\begin{document}"
    Path("paper.tex").write_text(f"{start}\n{tables}\\end{{document}}", encoding="utf-8")
    run = subprocess.run(["pdflatex", "-halt-on-error", "paper.tex"], capture_output=True)
    log = Path("paper.log").read_text(encoding="latin-1")
    assert run.returncode == 0, log[-800:]
    faults = re.findall("Overfull.*|Float too large.*|Missing character.*", log)
    assert not faults, faults
    boxes = subprocess.check_output(["pdftotext", "-bbox", "paper.pdf", "-"], encoding="utf-8")
    words = re.findall(r'xMin="(.*?)".*?>(.*?)<', boxes)
    assert [word for left, word in words if float(left) < MARGIN] == []
    return " ".join(word for _, word in words)
