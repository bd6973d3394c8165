"""These functions turn the text of an option into its value."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, get_args

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import Quantity
from wgt_classic.files.read_options import FIGURES, Decimal

Parsed = TypeVar("Parsed")


def checked_by(check: Callable[[str], Parsed]) -> Callable[[str], Parsed]:
    def parse(text: str) -> Parsed:
        try:
            return check(text)
        except WgtError as error:
            raise argparse.ArgumentTypeError(say(error.phrase)) from None

    return parse


def figure_parser(quantity: Quantity) -> Callable[[str], float]:
    return checked_by(quantity.parse)


def whole(least: int, most: int = 10**18) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if text.strip().isdecimal() and len(text) < 40 and least <= int(text) <= most:
            return int(text)
        raise _refusal(
            _("{text} is not a whole number from {least} to {most:,}"), text, least=least, most=most
        )

    return parse


def listed(parse: Callable[[str], Parsed]) -> Callable[[str], list[Parsed]]:
    return lambda text: [parse(each) for each in text.split(",")]


def limit(text: str) -> int | None:
    return None if text.strip() == "any" else whole(0, 10**9)(text)


def headings_by_role(text: str) -> dict[str, str]:
    """Split --columns into roles and headings.

    A heading may hold commas, so only a comma that a role follows is a separator.
    """
    pairs = [each.partition("=") for each in re.split(r",(?=\s*\w+\s*=)", text)]
    if not all(sign for _, sign, _ in pairs):
        raise _refusal(_("{text} is not ROLE=HEADING, as demand=Peso is"), text)
    return {role.strip().lower(): heading.strip() for role, _, heading in pairs}


def decimal_mark(text: str) -> tuple[str, str]:
    """Read --decimal as the figure that it is about, or "" for all, and the decimal mark."""
    name, __, mark = text.rpartition("=")
    if mark not in get_args(Decimal) or name not in ("", *FIGURES):
        raise _refusal(
            _("{text} is not point, comma, or FIGURE=point; the figures are {figures}"),
            text,
            figures=", ".join(FIGURES),
        )
    return name, mark


def output(text: str) -> str:
    """Read the name of a file to write, or "-" for standard output."""
    if not text.strip():
        raise argparse.ArgumentTypeError(say(_("the file's name is empty")))
    return text


def file_only(text: str) -> str:
    if text == "-":
        raise argparse.ArgumentTypeError(
            say(
                _(
                    "this cannot go through standard input or output, so give a file's name in "
                    "place of -"
                )
            )
        )
    return output(text)


def path(text: str) -> Path:
    return Path(file_only(text))


def folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise _refusal(_("{text} is not a folder"), text)
    return Path(text)


def _refusal(phrase: Phrase, text: str, **values: object) -> argparse.ArgumentTypeError:
    return argparse.ArgumentTypeError(say(phrase, text=quoted(text), **values))
