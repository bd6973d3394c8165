"""The command line. Its names are a contract: add to them, never change them.

`arguments.py` describes each option once, and `commands.py` says which command takes which. What
comes out is one of the classes of `cli/options.py`.
"""

import argparse
import shlex
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from wgt_classic import __version__
from wgt_classic.cli import options
from wgt_classic.cli.parser import arguments
from wgt_classic.cli.parser.commands import COMMANDS, MENU, Command
from wgt_classic.cli.parser.parsing import Parser, Values
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Language, _, say

_GROUPS = options.CaseOptions, options.FleetOptions, options.DayOptions, options.FileOptions


class Request(NamedTuple):
    command: str  # "menu", if none was named
    lang: Language | None
    options: Any  # of that command's class
    unused: list[str]  # the options that were typed, and that the command does not use


def language_asked(typed: Sequence[str]) -> Language | None:
    """Find --lang before the rest is parsed, since the help and the parser's own errors need it."""
    language: Language | None = None
    with suppress(WgtError):
        language = Parser("wgt", [arguments.LANG]).read_known(typed)[0].get("lang")
    return language


def parse(typed: Sequence[str]) -> Request:
    """Parse the command line. The menu's options may also stand before a command's name."""
    top = Parser("wgt", MENU.every_option, MENU)
    top.add_argument("--version", action="version", version=f"wgt {__version__}")
    top.add_argument("rest", nargs=argparse.REMAINDER)
    values, unknown = top.read_known(typed)
    name, *rest = values.pop("rest") or [None]
    command, unused = MENU, []
    if name is not None:
        if name not in COMMANDS:
            choices = ", ".join(map(repr, COMMANDS))
            place = say(_("[COMMAND]"))
            top.error(f"argument {place}: invalid choice: {name!r} (choose from {choices})")
        command = COMMANDS[name]
        unused = list(_unused(command, values))
        values = Parser(f"wgt {name}", command.every_option, command).read(rest, values)
    top.refuse_unknown(unknown)
    return Request(
        name or "menu", values.get("lang"), _typed(command.options, values, typed), unused
    )


def recorded_options(text: str) -> options.MenuOptions:
    """Read the options that a recording of the menu keeps."""
    try:
        words = shlex.split(text)
    except ValueError:
        raise WgtError(_("a quotation mark is never closed")) from None
    parser = Parser("wgt", [arguments.NO_TABLES, *arguments.READING])
    # Not checked here, since its path starts from the recording.
    parser.add_argument("--disk", type=Path, default=argparse.SUPPRESS)
    recorded: options.MenuOptions = _typed(options.MenuOptions, parser.read(words), words)
    return recorded


def _unused(command: Command, values: Values) -> Iterator[str]:
    """List the menu's options that would have changed something, and that this command lacks."""
    own = {option.field for option in command.every_option}
    defaults = options.FileOptions()
    for option in MENU.every_option:
        name = option.field
        if name in values and name not in own and values[name] != getattr(defaults, name, None):
            yield option.names[0]


def _typed(wanted: Any, values: Values, typed: Sequence[str]) -> Any:
    """Make an object of the class `wanted`, and its groups of fields, from what was typed."""
    known = values | {"typed": typed, "given": frozenset(values)}
    fields = {}
    for name, kind in wanted.__annotations__.items():
        if kind in _GROUPS:
            fields[name] = _typed(kind, values, typed)
        elif name in known:
            fields[name] = known[name]
    return wanted(**fields)
