"""The CGA colours, as near as the terminal allows, and whether there is a terminal at all."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from prompt_toolkit.application import get_app_session
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.styles import Style

from wgt_classic.pictures.canvas import CUSTOMER, POSITION, ZONE_INKS, Ink
from wgt_classic.screens.terminal import Colour

_CGA = {0: "#000000", 6: "#aa5500", 7: "#aaaaaa"}
_ANSI = {0: "ansiblack", 6: "ansiyellow", 7: "ansigray"}

# What 1987 did not have is in other colours than its own, so that it cannot be taken for them.
_OURS = {
    "status": "#aaaaaa bg:#262626",
    "offer": "#707070",
    "guide": "#d0d0d0 bg:#10202c",
    "guide.heading": "#5fd7d7 bold",
    "guide.asked": "#ffd787",
}
_OURS_WITH_NO_COLOUR = {"offer": "underline", "guide.heading": "bold", "guide.asked": "bold"}
_INKS = {"dim": "#808080", POSITION: "ansiwhite bg:ansiblue underline", CUSTOMER: ""}
_INKS |= {colour: f"ansi{colour}" for colour in ZONE_INKS}


def colour_depth() -> ColorDepth:
    if os.environ.get("NO_COLOR"):
        return ColorDepth.DEPTH_1_BIT
    if chosen := ColorDepth.from_env():
        return chosen
    if os.environ.get("COLORTERM") in ("truecolor", "24bit") or sys.platform == "win32":
        return ColorDepth.DEPTH_24_BIT
    if os.environ.get("TERM") in ("linux", "ansi", "eterm-color"):
        return ColorDepth.DEPTH_4_BIT
    return ColorDepth.DEPTH_8_BIT


def menu_style(depth: ColorDepth) -> Style:
    if depth is ColorDepth.DEPTH_1_BIT:
        marked = [colour.name.lower() for colour in Colour if colour is not Colour.TEXT]
        return Style.from_dict(dict.fromkeys(marked, "reverse") | _OURS_WITH_NO_COLOUR)
    names = _ANSI if depth is ColorDepth.DEPTH_4_BIT else _CGA
    rules = {}
    for colour in Colour:
        foreground, background = colour.value
        blink = " blink" if background >= 8 else ""
        rules[colour.name.lower()] = f"{names[foreground]} bg:{names[background % 8]}{blink}"
    return Style.from_dict(rules | _OURS | {"border": rules["label"]})


def style_of_ink(ink: Ink) -> str:
    """Turn a picture's ink into one of prompt_toolkit's styles."""
    return " ".join(_INKS.get(word, word) for word in ink.split())


def has_terminal() -> bool:
    streams = sys.stdin, sys.stdout
    if not all(each and each.isatty() for each in streams) or os.environ.get("TERM") == "dumb":
        return False
    try:
        return bool(get_app_session().output)
    except Exception:  # on Windows, NUL and Git Bash pass for terminals but have no console
        return False


@contextmanager
def leaving_on_sigterm() -> Iterator[None]:
    """Unwind instead of dying, so that a full-screen view puts the terminal back."""
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
