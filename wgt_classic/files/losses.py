"""What a save would lose: what the new file cannot hold, and what only the old file has."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import Phrase, _, first_few, ngettext
from wgt_classic.common.reals import Floats, plain
from wgt_classic.files.finder import Kind
from wgt_classic.files.holdings import held_in, kind_held_in
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.recordings import is_recording
from wgt_classic.files.records.eighth_digit import read_back
from wgt_classic.files.records.real import as_stored
from wgt_classic.files.saving import Part, can_hold, kind_of
from wgt_classic.files.source import Source
from wgt_classic.files.tables import csv_out
from wgt_classic.files.text import line_place
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp

_HEADER_ROLES = "header", "title or labels"


def losses_of_format(path: Path, part: Part, points: Xyp | None = None) -> Iterator[Phrase]:
    """List what a file of this name cannot hold. `points` are those of a matrix."""
    if not can_hold(path, kind_of(part)):
        return
    if Kind.of(path):
        yield from _losses_of_records(part)
        yield from _roundings(part, points)
    elif isinstance(part, Xyp):
        yield from columns_left_out(csv_out.clashing_details(part))
    elif isinstance(part, Frota):
        yield from plates_left_out(part)


def losses_by_replacing(
    path: Path, part: Part, points: Xyp | None, options: ReadOptions
) -> Iterator[Phrase]:
    """List what the table at `path` has besides this part, or the other thing that it holds."""
    kind = kind_of(part)
    if not can_hold(path, kind) or not path.is_file():
        return
    old = Source(path, replace(options, notify=lambda _: None, doubt=lambda _: None))
    with suppress(WgtError):
        if not is_recording(path) and old.instance:
            yield _("the file holds a whole problem, and saving leaves only this part of it")
            return
        if is_recording(path) or kind_held_in(path) not in (None, kind):
            yield _("the file holds {what}, and all of that is lost", what=held_in(path))
            return
        if Kind.of(path):
            return
        if isinstance(part, Xyp):
            yield from columns_left_out([h for h in old.points().details if h not in part.details])
        elif isinstance(part, Frota):
            old.fleet()
        else:
            old.distances(points)
        yield from left_in_the_table(old, kind)


def left_in_the_table(source: Source, kind: Kind) -> Iterator[Phrase]:
    """List what a table that was read has, and the points, fleet or matrix made of it have not."""
    if (schema := source.schemas.get(kind)) is None:
        return
    if kind is not Kind.POINTS:  # those keep their other columns
        yield from columns_left_out([c.heading for c in schema.columns if c.role == "none"])
    lines = [line_place(line) for line, role in schema.other_rows if role not in _HEADER_ROLES]
    if lines:
        yield _(
            "saving leaves out the titles, remarks and unused rows: {lines}", lines=first_few(lines)
        )
    if units := [quoted(column.heading) for column in schema.columns if column.unit]:
        yield _(
            "saving writes our own headings, so the units are lost: {headings}",
            headings=first_few(units),
        )
    if kind is Kind.DISTANCES and schema.has_labels:
        yield _(
            "saving writes a plain matrix in the order of the points, without the file's labels"
        )


def columns_left_out(headings: list[str]) -> Iterator[Phrase]:
    if headings:
        yield ngettext(
            "saving leaves out the column {headings}",
            "saving leaves out the columns {headings}",
            count=len(headings),
            headings=", ".join(map(quoted, headings)),
        )


def plates_left_out(frota: Frota) -> Iterator[Phrase]:
    if any(frota.plates) and not csv_out.rows_of_fleet(frota).plates:
        yield _("saving leaves out the plates")


def has_names(part: Xyp | Frota) -> bool:
    if isinstance(part, Xyp):
        return any(part.names)
    return any(part.names) or any(part.plates)


def _losses_of_records(part: Part) -> Iterator[Phrase]:
    if isinstance(part, Xyp) and part.geographic:
        yield _(
            "a .XYP file takes degrees for planar x and y, so it will not give the same distances "
            "again: save the matrix too, and read it with the points"
        )
    if isinstance(part, Xyp | Frota) and has_names(part):
        yield _("a {suffix} file keeps no names", suffix=kind_of(part).value)
    if isinstance(part, Xyp):
        yield from columns_left_out(list(part.details))
    if isinstance(part, Frota) and part.limited:
        limits = ",".join("any" if n is None else str(n) for n in part.available)
        yield _(
            "a .FRT file keeps no limit on numbers: solve with --available {limits}", limits=limits
        )


def _roundings(part: Part, points: Xyp | None) -> list[Phrase]:
    """Give a notice, if some figure will not read back as it is."""
    count, example = 0, dict[str, str]()
    for given, stored in _figures(part, points):
        changed = np.flatnonzero(given != stored)
        count += len(changed)
        if len(changed) and not example:
            first = changed[0]
            example = {"before": plain(given.flat[first]), "after": plain(stored.flat[first])}
    return (
        [
            ngettext(
                "a record holds 7 or 8 digits, so saving rounds {count} value, such as {before} "
                "to {after}",
                "a record holds 7 or 8 digits, so saving rounds {count} values, such as {before} "
                "to {after}",
                count=count,
                **example,
            )
        ]
        if count
        else []
    )


def _figures(part: Part, points: Xyp | None) -> Iterator[tuple[Floats, Floats]]:
    """Give the figures as they are and as they will be read, a piece at a time."""
    if isinstance(part, Xyp):
        figures = np.array([part.x, part.y, part.p])
    elif isinstance(part, Frota):
        figures = np.array([part.capv, part.cfv, part.cvv])
    else:
        yield from read_back(part, points)
        return
    yield figures, as_stored(figures)
