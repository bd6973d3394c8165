"""Remake the manual's pictures from real output: `python -m docs.make_pictures`, on POSIX.

The screens are the program in a pseudo-terminal, read back through the tests' emulator.
"""

import shutil
from contextlib import chdir
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape

from playwright.sync_api import sync_playwright

from tests.emulator import END, RIGHT, Emulator
from tests.manual import fill_in_the_template
from wgt_classic.cli import main

PICTURES = Path(__file__).resolve().with_name("pictures")
WIDTH, HEIGHT = 9, 18  # of one cell
FONT = "DejaVu Sans Mono, Menlo, Consolas, monospace"
NAMED = {
    "red": "ff6b6b",
    "green": "5fd75f",
    "brown": "e5c07b",
    "blue": "61afef",
    "magenta": "d787d7",
    "cyan": "56d6d6",
}
# Braille is drawn as dots, so that the picture does not depend on the reader's fonts.
BRAILLE_DOTS = (0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)


def pen(cell):
    ink = "d8d8d8" if cell.fg == "default" else NAMED.get(cell.fg, cell.fg)
    paper = "000000" if cell.bg == "default" else NAMED.get(cell.bg, cell.bg)
    return *((paper, ink) if cell.reverse else (ink, paper)), cell.bold


def draw_run(x, y, text, ink, paper, bold):
    if paper != "000000":
        size = f'width="{len(text) * WIDTH}" height="{HEIGHT}" shape-rendering="crispEdges"'
        yield f'<rect x="{x}" y="{y}" {size} fill="#{paper}"/>'
    dots = ""
    for offset, char in enumerate(text):
        left = x + offset * WIDTH
        if "\u2800" <= char <= "\u28ff":
            dots += "".join(
                f"M{left + 2.25 + 4.5 * across:g} {y + 2.25 + 4.5 * down:g}h.1"
                for bit, (across, down) in enumerate(BRAILLE_DOTS)
                if ord(char) >> bit & 1
            )
        elif char != " ":
            weight = ' font-weight="bold"' if bold else ""
            yield f'<text x="{left}" y="{y + 14}" fill="#{ink}"{weight}>{escape(char)}</text>'
    if dots:
        yield f'<path d="{dots}" stroke="#{ink}" stroke-width="2.6" stroke-linecap="round"/>'


def capture(tty, name):
    width, height = tty.screen.columns * WIDTH, tty.screen.lines * HEIGHT
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{FONT}" font-size="15">',
        '<rect width="100%" height="100%"/>',
    ]
    for row, cells in enumerate(tty.cells):
        column = 0
        for style, run in groupby(cells, pen):
            text = "".join(cell.data for cell in run)
            parts.append("".join(draw_run(column * WIDTH, row * HEIGHT, text, *style)))
            column += len(text)
    svg = "\n".join([*filter(None, parts), "</svg>\n"])
    (PICTURES / f"{name}.svg").write_text(svg, encoding="utf-8")


def menu():
    with Emulator("--guide", size=(124, 32)) as tty:
        capture(tty.wait("Tecle Enter").send(END, "Taxa de utilizacao"), "guide")


def lesson():
    with Emulator("learn") as tty:
        capture(tty.wait("q quit").send("5" + RIGHT * 5, "F(6) = 460"), "lesson-critico")


def slide():
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        slides = Path(folder, "slides.html")
        main(["learn", "--lang", "en", "--html", str(slides)])
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"{slides.as_uri()}#your-cut-1")
        for gap in (2, 4):
            page.locator(".cutting .gap").nth(gap).click()
        page.screenshot(path=PICTURES / "slide.png")


def plan_map():
    """With bare names, since the picture carries its command."""
    with TemporaryDirectory() as folder, chdir(folder):
        main(["convert", "CE21-51A", "mine.xlsx"])
        fill_in_the_template("mine.xlsx")
        main(["solve", "mine.xlsx", "--method=best", "--seed=1", "--detour=1.3", "--svg=map.svg"])
        shutil.copy("map.svg", PICTURES)


def study():
    with chdir(PICTURES):
        methods = "--methods wgt,sgt,ros-gamma --runs 30"
        main(["compare", "--thesis", *methods.split(), "--svg", "study.svg"])


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    menu()
    lesson()
    slide()
    plan_map()
    study()
