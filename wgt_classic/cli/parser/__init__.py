"""The command line. Its names are a contract: add to them, never change them.

`options.py` describes each option once, and `commands.py` says which command takes which.
"""

import shlex
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from typing import get_args

from wgt_classic import __version__
from wgt_classic.cli.parser import commands, options
from wgt_classic.cli.parser.translated import Commands, Parser, translating
from wgt_classic.errors import WgtError
from wgt_classic.language import Language, _, say


def language_asked(typed: Sequence[str]) -> Language | None:
    """It is needed before the rest is parsed, for the help and for the parser's own errors."""
    picker = Parser(add_help=False)
    picker.add_argument("--lang", choices=get_args(Language))
    language: Language | None = None
    with suppress(WgtError):
        language = picker.parse_known_args(typed)[0].lang
    return language


def parse(typed: Sequence[str]) -> Namespace:
    """Besides the options: `typed` itself, and the `foreign_options` that its command lacks."""
    with translating():
        return _whole_parser().parse_args(typed, Namespace(typed=typed, foreign_options=[]))


def recorded_options(text: str) -> Namespace:
    """The options that a recording of the menu keeps."""
    try:
        words = shlex.split(text)
    except ValueError:
        raise WgtError(_("a quotation mark is never closed")) from None
    with translating():
        parser = Parser(prog="wgt", add_help=False)
        for option in (options.NO_TABLES, *options.READING):
            option.add_to(parser)
        parser.add_argument("--disk")  # not checked here, since it starts from the recording
        return parser.parse_args(words)


def _whole_parser() -> Parser:
    parser = Parser(prog="wgt", **commands.MENU.texts())
    parser.add_argument(
        "--version",
        action="version",
        version=f"wgt {__version__}",
        help=say(_("show the version, and exit")),
    )
    subparsers = parser.add_subparsers(
        dest="command",
        title=say(_("commands")),
        metavar=say(_("[COMMAND]")),
        action=Commands,
        prog="wgt",
    )
    commands.MENU.add_options_to(parser)
    for name, command in commands.COMMANDS.items():
        subparser = subparsers.add_parser(name, help=say(command.summary), **command.texts())
        command.add_options_to(subparser)
    return parser
