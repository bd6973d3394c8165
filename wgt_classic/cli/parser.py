"""The command line. Its names are a contract: add to them, never change them."""

import argparse
import re
import shlex
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn, TypeVar, get_args

from wgt_classic import __version__
from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.reading import DETOUR, FIGURES, ROLES, Decimal, Symmetric
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST
from wgt_classic.language import Language
from wgt_classic.methods.fusion import RELOAD, TIME_LIMIT, Way
from wgt_classic.methods.solving import METHODS
from wgt_classic.reals import Quantity
from wgt_classic.tempo import QUANTITIES, Prize

Parsed = TypeVar("Parsed")

# A subcommand must not overwrite, with its default, what was given before its name.
_INHERITED = argparse.SUPPRESS
# The options that a recording keeps, and their defaults.
_RECORDED: dict[str, Any] = {
    **dict.fromkeys(("depot", "symmetric")),
    "decimal": [],
    **dict.fromkeys(("round", "no_tables"), False),
    "columns": [],
    "sheet": [],
    "detour": 1.0,
}


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)
        # Take -1,2 or -1e3 for a value, so that its own check can name what is wrong with it.
        self._negative_number_matcher = re.compile(r"-([.,]?\d|inf|nan)", re.IGNORECASE)

    def _get_values(self, action: argparse.Action, arg_strings: list[str]) -> Any:
        # Some versions drop the value of --seed=--, and pass on an empty list.
        if action.option_strings and arg_strings == ["--"]:
            raise argparse.ArgumentError(action, "expected one argument")
        return super()._get_values(action, arg_strings)

    def error(self, message: str) -> NoReturn:
        raise WgtError(f"{message} (see {self.prog} --help)")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="wgt",
        description="Choose a mixed delivery fleet and its routes. With no command, this is the "
        "1987 menu program: try the problem CE51 and the fleet FROTA15.",
    )
    parser.add_argument("--version", action="version", version=f"wgt {__version__}")
    _seed(parser)
    _language(parser, "of the menu (default: pt, as in 1987)")
    _tables(parser)
    _reading(parser)
    parser.add_argument("--record", type=Path, metavar="FILE", help="save the seed and the answers")
    parser.add_argument("--replay", type=Path, metavar="FILE", help="play such a file in the menu")
    parser.set_defaults(seed=None, lang=None, disk=Path(), **_RECORDED)
    commands = parser.add_subparsers(dest="command", title="commands", metavar="[COMMAND]")
    for name, summary, arguments in (
        ("solve", "one run with no dialogue, by the 1987 method or another", _solve),
        ("check", "what was understood of a problem's files, with no solving", _check),
        ("thesis", "the thesis's tables beside our own runs of them", _thesis),
        ("sweep", "vary one cost or time, and cut the same giant tour again", _sweep),
        ("learn", "watch the algorithm work, forwards and backwards", _learn),
        ("practice", "do each procedure by hand on a fresh problem, and be marked", _practice),
        ("compare", "every method on one problem", _compare),
        ("convert", "between the 1987 files, CSV and VRPLIB", _convert),
    ):
        arguments(commands.add_parser(name, help=summary, description=summary))
    return parser


def recorded_options(text: str) -> argparse.Namespace:
    parser = _Parser(prog="wgt", add_help=False)
    _tables(parser)
    _reading(parser, with_disk=False)
    parser.set_defaults(**_RECORDED)
    try:
        words = shlex.split(text)
    except ValueError:
        raise WgtError("a quotation mark is never closed", "aspas sem fechamento") from None
    return parser.parse_args(words)


def _solve(parser: argparse.ArgumentParser) -> None:
    _case(parser)
    _planning(parser)
    group = parser.add_argument_group("method")
    names = ", ".join(METHODS)
    group.add_argument("--method", choices=METHODS, default="wgt", metavar="NAME", help=names)
    group.add_argument("--starts", type=_whole(1), metavar="K", help="giant tours to try")
    group.add_argument(
        "--seconds", type=_checked(TIME_LIMIT.parse), metavar="S", help="how long best searches"
    )
    group = parser.add_argument_group("output")
    _json(group)
    _csv(group, "the Resumo")
    group.add_argument("--xlsx", type=Path, metavar="FILE", help="write the plan as a workbook")
    group.add_argument("--map", action="store_true", help="draw the routes in the terminal")
    group.add_argument("--svg", type=Path, metavar="FILE", help="draw the routes for slides")
    group.add_argument("--sol", type=Path, metavar="FILE", help="write a VRPLIB solution")
    _language(group, "of the Resumo, maps and messages (default: English, 1987 column heads)")


def _check(parser: argparse.ArgumentParser) -> None:
    _case(parser)
    _planning(parser)
    _json(parser)


def _thesis(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("table", nargs="?", metavar="TABLE", help="7.1 to 7.13 (default: all)")
    parser.add_argument("--step", action="store_true", help="replay the rows in the 1987 menu")
    parser.add_argument(
        "--runs",
        type=_whole(1, 100_000),
        metavar="K",
        help="place each figure among seeds 1 to K, and count how often each claim holds",
    )
    _json(parser)
    _html(parser, "write the report as one printable page")
    _language(parser, "of the report (default: en), and of the menu with --step (default: pt)")
    _tables(parser)


def _sweep(parser: argparse.ArgumentParser) -> None:
    _case(parser)
    parser.add_argument(
        "--vary",
        required=True,
        action="append",
        metavar="NAME=V1,V2,..",
        help="cvv or cfv for all vehicles (a value may be 1/1.2/1.5, one a type); cvv.A or cfv.A "
        "for one; tmax, tcorte, tfixo, ttaxa or velocidade",
    )
    _planning(parser)
    _json(parser)
    _csv(parser, "the table")


def _learn(parser: argparse.ArgumentParser) -> None:
    _case(parser, problem_optional=True)
    _language(parser, "(default: en, unless the locale is Portuguese)")
    _html(parser, "write the lesson as slides")


def _practice(parser: argparse.ArgumentParser) -> None:
    _seed(parser, "of the problem")
    _language(parser, "(default: en, unless the locale is Portuguese)")
    _json(parser)
    _html(parser, "write worksheets, and then their worked keys")
    parser.add_argument("--count", type=_whole(1, 500), metavar="K", help="worksheets (default: 1)")


def _compare(parser: argparse.ArgumentParser) -> None:
    _case(parser)
    _planning(parser)
    parser.add_argument("--methods", metavar="A,B,..", help="only these (default: all)")
    _json(parser)


def _convert(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", metavar="SOURCE", help="a file or a bundled name")
    parser.add_argument("target", type=Path, metavar="TARGET", help=".XYP .DST .FRT .csv .tsv .vrp")
    parser.add_argument(
        "--part",
        choices=("points", "distances", "fleet"),
        help="what a .csv TARGET gets (default: what SOURCE holds, or its points)",
    )
    parser.add_argument("--fleet", help="the fleet for a .vrp TARGET")
    parser.add_argument("--distances", metavar="FILE", help="the matrix of the points in SOURCE")
    parser.add_argument("--force", "-f", "--overwrite", action="store_true", help="replace TARGET")
    _fleet_figures(parser)
    _available(parser)
    parser.set_defaults(reprice=None)
    _reading(parser)


def _case(parser: argparse.ArgumentParser, problem_optional: bool = False) -> None:
    parser.add_argument(
        "problem",
        nargs="?" if problem_optional else None,
        metavar="PROBLEM",
        help="a .XYP, .csv, .xlsx or .vrp file, or a bundled name such as CE51",
    )
    parser.add_argument(
        "--fleet", help="a .FRT, .csv, .xlsx or .vrp file, or a bundled fleet, 1 to 20"
    )
    parser.add_argument("--distances", metavar="FILE", help="a .DST, .csv, .xlsx or .vrp matrix")
    _seed(parser)
    _reading(parser)
    _fleet_figures(parser)
    group = parser.add_argument_group("the working day")
    for name, metavar, meaning in (
        ("tmax", "H", "its length"),
        ("tcorte", "H", "a trip this short wins the prize"),
        ("tfixo", "MIN", "at each stop"),
        ("ttaxa", "MIN", "to unload one unit"),
        ("velocidade", "KMH", "the speed; needed with any of these"),
    ):
        parse = _checked(QUANTITIES[name].parse)
        group.add_argument(f"--{name}", type=parse, metavar=metavar, help=meaning)
    group.add_argument(
        "--prize",
        choices=get_args(Prize),
        help="what such a trip counts of its fixed cost; without --tcorte, that is half of --tmax",
    )
    group.add_argument("--fuse", choices=get_args(Way), help="several trips a day on one vehicle")
    group.add_argument("--reload", type=_checked(RELOAD.parse), metavar="MIN", help="between trips")
    group.add_argument(
        "--fuse-seconds",
        type=_checked(TIME_LIMIT.parse),
        metavar="S",
        help="time limit of exact and mixed fusion (default: 10)",
    )
    parser.set_defaults(available=None, reprice=None)


def _fleet_figures(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("costs, one for each vehicle type from the smallest")
    group.add_argument("--capacity", type=_figures(CAPACITY), metavar="A,B,..", help="capacity")
    group.add_argument("--cfv", type=_figures(FIXED_COST), metavar="A,B,..", help="fixed")
    group.add_argument("--cvv", type=_figures(VARIABLE_COST), metavar="A,B,..", help="variable")


def _available(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--available",
        type=_limits,
        metavar="A,B,..",
        help="the number of vehicles of each type; 'any' for no limit",
    )


def _planning(parser: argparse.ArgumentParser) -> None:
    _available(parser)
    parser.add_argument(
        "--reprice",
        type=_figures(VARIABLE_COST),
        metavar="A,B,..",
        help="variable costs to price the finished plan with",
    )


def _reading(parser: argparse.ArgumentParser, with_disk: bool = True) -> None:
    group = parser.add_argument_group("files", argument_default=_INHERITED)
    if with_disk:
        group.add_argument(
            "--disk", type=_folder, metavar="DIR", help="where they are (default: here)"
        )
    group.add_argument(
        "--decimal", type=_decimal, action="append", metavar="MARK", help="settles 1.234 in a CSV"
    )
    group.add_argument("--depot", metavar="NAME|X,Y", help="the depot's name, code or place")
    group.add_argument("--round", action="store_true", help="calculate whole-number distances")
    group.add_argument(
        "--columns",
        type=_columns,
        action="append",
        metavar="ROLE=HEADING,..",
        help=f"name a table's columns; the roles are {', '.join(ROLES)}",
    )
    group.add_argument("--sheet", action="append", metavar="NAME", help="which of a workbook's")
    group.add_argument(
        "--detour", type=_checked(DETOUR.parse), metavar="F", help="multiply calculated distances"
    )
    group.add_argument(
        "--symmetric", choices=get_args(Symmetric), help="for a matrix that differs each way"
    )


def _seed(parser: argparse.ArgumentParser, of: str = "of the random tour") -> None:
    meaning = f"{of} (default: drawn, and shown)"
    parser.add_argument("--seed", type=_whole(0), default=_INHERITED, metavar="N", help=meaning)


def _language(group: argparse._ActionsContainer, meaning: str) -> None:
    group.add_argument("--lang", choices=get_args(Language), default=_INHERITED, help=meaning)


def _tables(parser: argparse.ArgumentParser) -> None:
    meaning = "hide the menu's long scrolling tables"
    parser.add_argument("--no-tables", action="store_true", default=_INHERITED, help=meaning)


def _json(group: argparse._ActionsContainer) -> None:
    group.add_argument("--json", action="store_true", help="print one JSON document")


def _html(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument("--html", type=Path, metavar="FILE", help=meaning)


def _csv(group: argparse._ActionsContainer, what: str) -> None:
    meaning = f"{what} as CSV, into FILE or printed"
    group.add_argument("--csv", nargs="?", const="-", metavar="FILE", help=meaning)


def _checked(parse: Callable[[str], Parsed]) -> Callable[[str], Parsed]:
    def checked(text: str) -> Parsed:
        try:
            return parse(text)
        except WgtError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


def _figures(quantity: Quantity) -> Callable[[str], list[float]]:
    return _checked(lambda text: [quantity.parse(each) for each in text.split(",")])


def _whole(least: int, most: int = 10**18) -> Callable[[str], int]:
    def whole(text: str) -> int:
        if text.strip().isdecimal() and len(text) < 40 and least <= int(text) <= most:
            return int(text)
        raise argparse.ArgumentTypeError(
            f"{quoted(text)} is not a whole number from {least} to {most:,}"
        )

    return whole


def _limits(text: str) -> list[int | None]:
    return [None if each.strip() == "any" else _whole(0, 10**9)(each) for each in text.split(",")]


def _columns(text: str) -> dict[str, str]:
    """A heading may hold commas, so only one that a role follows is a separator."""
    pairs = [each.partition("=") for each in re.split(r",(?=\s*\w+\s*=)", text)]
    if not all(sign for _, sign, _ in pairs):
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not ROLE=HEADING, as demand=Peso is")
    return {role.strip().lower(): heading.strip() for role, _, heading in pairs}


def _decimal(text: str) -> tuple[str, str]:
    """The figure, or "" for all of them, and its decimal mark."""
    figure, _, mark = text.rpartition("=")
    if mark not in get_args(Decimal) or figure not in ("", *FIGURES):
        raise argparse.ArgumentTypeError(
            f"{quoted(text)} is not point, comma, or FIGURE=point; "
            f"the figures are {', '.join(FIGURES)}"
        )
    return figure, mark


def _folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a folder")
    return Path(text)
