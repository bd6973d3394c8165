"""One HTML file that needs nothing else: no network, no fonts, no other files."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files

from wgt_classic import __version__
from wgt_classic.language import spoken
from wgt_classic.pictures.drawing import CELL_HEIGHT, CELL_WIDTH, FONT, Drawing

_NOTHING_OUTSIDE = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def page(title: str, body: str, style: str, script: str = "") -> str:
    """`style` and `script` name files beside this one."""
    assets = files(__package__)
    code = f"<script>\n{(assets / script).read_text('utf-8')}</script>\n" if script else ""
    return (
        f'<!doctype html>\n<html lang="{spoken()}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_NOTHING_OUTSIDE}">\n'
        f'<meta name="generator" content="WGT Classic {__version__}">\n'
        f"{tag('title', title)}\n<style>\n{(assets / style).read_text('utf-8')}</style>\n"
        f"</head>\n<body>\n{body}\n{code}</body>\n</html>\n"
    )


def tag(name: str, text: object, kind: str = "") -> str:
    """An element that holds only text, whatever the text is."""
    attribute = f' class="{kind}"' if kind else ""
    return f"<{name}{attribute}>{escape(str(text), quote=False)}</{name}>"


def table(rows: Iterable[Sequence[object]], kind: str = "") -> str:
    """The first row is the head."""
    lines = [
        "".join(tag("td" if index else "th", cell) for cell in row)
        for index, row in enumerate(rows)
    ]
    body = "".join(f"<tr>{line}</tr>" for line in lines)
    return f'<div class="table {kind}"><table>{body}</table></div>'


def panes(drawing: Drawing) -> str:
    """Each pane as an SVG of its own: in its place on a wide page, stacked on a narrow one."""
    width, height = drawing.width * CELL_WIDTH, drawing.height * CELL_HEIGHT
    parts = []
    for pane in drawing.panes:
        across, down = min(pane.right + 4, width) - pane.left, pane.bottom - pane.top
        place = (
            f"--x:{pane.left / width:.1%};--y:{pane.top / height:.1%};"
            f"--w:{across / width:.1%};--own:{across:.0f}px"
        )
        box = f"{pane.left - 2:.0f} {pane.top:.0f} {across:.0f} {down:.0f}"
        parts.append(f'<svg viewBox="{box}" style="{place}" {FONT}>{pane.shapes}</svg>')
    return f'<div class="picture" style="--shape:{width / height:.3f}">{"".join(parts)}</div>'
