"""One HTML file that needs nothing else: no network, no fonts, no other files."""

from html import escape
from pathlib import Path

from wgt_classic.common.language import spoken

PAPER = Path(__file__).with_name("paper.css")  # the style of a page that is meant for print

_NOTHING_OUTSIDE = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def page(title: str, credit: str, body: str, style: Path, *scripts: Path) -> str:
    """Make a whole page, with its style and scripts inside it. `credit` says what made it."""
    code = "".join(f"<script>\n{script.read_text('utf-8')}</script>\n" for script in scripts)
    return (
        f'<!doctype html>\n<html lang="{spoken()}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_NOTHING_OUTSIDE}">\n'
        f'<meta name="generator" content="{escape(credit)}">\n'
        f"{tag('title', title)}\n<style>\n{style.read_text('utf-8')}</style>\n"
        f"</head>\n<body>\n{body}\n{code}</body>\n</html>\n"
    )


def tag(name: str, text: object, kind: str = "") -> str:
    """Make an element that holds only text, whatever the text is."""
    return element(name, escape(str(text), quote=False), kind)


def element(name: str, html: str, kind: str = "", /, **attributes: object) -> str:
    """Make an element around `html`. In an attribute's name, an underscore stands for a hyphen."""
    named = {"class": kind} if kind else {}
    named |= {key.replace("_", "-"): str(value) for key, value in attributes.items()}
    written = "".join(f' {key}="{escape(value)}"' for key, value in named.items())
    return f"<{name}{written}>{html}</{name}>"
