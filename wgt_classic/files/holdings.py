"""This module tells whether a file that is about to be replaced holds what a user would miss."""

import re
from contextlib import suppress
from pathlib import Path

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _
from wgt_classic.files.doubts import DoubtError
from wgt_classic.files.finder import CONTENTS, Kind
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.recordings import is_recording
from wgt_classic.files.source import Source

_ENOUGH = 4096  # bytes, to know one of our own results by
_RESULT_START = re.compile(
    r"""\W*(?: table\W+row\b | conclusion\W+verdict\b  # the thesis's tables
             | student\W+seed\W+swap_gain\b | xml\b[^>]*>\s*<quiz>  # the practice's key and bank
             | (?:zone\W+vehicle|.*\bseed)\b.*\btotal_cost\b | .*\btotal_cost\W+seed\b
             | Route\ \#\d | svg\b | (?:.*\n)*?\\begin\{table )""",
    re.VERBOSE,
)
_PLAN_SHEETS = _("Stops"), _("Run")  # after the Resumo


def held_in(path: Path) -> Phrase | None:
    """Tell of a recording, points, distances or a fleet. An earlier result is none of those."""
    if is_recording(path):
        return _("a recording")
    kind = kind_held_in(path)
    return CONTENTS[kind] if kind else None


def kind_held_in(path: Path) -> Kind | None:
    source = Source(path, ReadOptions(notify=lambda notice: None))
    with suppress(WgtError, OSError):
        if path.is_file() and path.stat().st_size and not _is_a_result(source):
            if not Kind.of(path) and source.is_a_benchmark:
                return Kind.POINTS
            return _kind_of_table(source)
    return None


def _kind_of_table(source: Source) -> Kind | None:
    """A table may be points though no heading says so, even one that is shaped like a matrix."""
    kind = source.apparent_kind()
    if Kind.of(source.path) or kind not in (None, Kind.DISTANCES):
        return kind
    try:
        source.points()
    except DoubtError:  # it could be read, once a column is named
        return kind or Kind.POINTS
    except WgtError:
        return kind
    return Kind.POINTS


def _is_a_result(source: Source) -> bool:
    if workbook := source.workbook:
        first, *others = workbook.names
        ours = {name for sheet in _PLAN_SHEETS for name in (sheet.en, sheet.pt)}
        return first == "Resumo" and set(others) <= ours
    with source.path.open("rb") as stream:
        return bool(_RESULT_START.match(stream.read(_ENOUGH).decode(errors="ignore")))
