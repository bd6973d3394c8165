"""What cannot well be right in a problem that was read, whatever file it came from.

None of it stops a run, since each could be meant. Each is a warning that stands beside the result.
"""

import re
from collections.abc import Iterator, Sequence
from statistics import median_low
from typing import TYPE_CHECKING

import numpy as np

from wgt_classic.common.errors import quoted
from wgt_classic.common.language import Phrase, _, first_few, joined, ngettext, unaccented
from wgt_classic.common.reals import Floats
from wgt_classic.files.doubts import RECALCULATE
from wgt_classic.files.tables.cells import CLOCK
from wgt_classic.xyp import Xyp

if TYPE_CHECKING:
    from wgt_classic.files.tables.schema.table_schema import TableSchema

_FAR = 20  # times as far from the middle point as the median point is
_A_DAYS_DRIVE = 500  # km; nearer than this, a point in degrees may just be in the next town


_WINDOW = re.compile(r"window|janela|ventana|\btw\b|earliest|latest|deadline|horario|opening hours")
_ENDS_OF_A_WINDOW = (
    (r"\bready", r"\bdue"),
    (r"\bopen", r"\bclos"),
    (r"\b(start|from)\b.*time|time.*\b(start|from)\b", r"\b(end|to)\b.*time|time.*\b(end|to)\b"),
    (r"abertura|apertura|\babre", r"fechamento|cierre|\bfecha\b"),
)
_AT_A_STOP = r"\b(unload|descarg|servic|atend|dwell|handling|stop|parada|perman|visit|load|carga)"
_DURATION = r"\b(times?|tempos?|tiempos?|dura\w+|mins?|minut\w+|h|hours?|horas?|secs?|seconds)\b"
_STOP_TIMES = (
    rf"(?=.*{_AT_A_STOP}).*{_DURATION}.*",  # service time
    rf"({_DURATION}|unloading|descarga|service|servico|servicio)(\W+{_DURATION})?\W*",  # time (min)
    r"(tempo|tiempo) de entrega.*|(deliver|drop).*\bmin.*",
)


def sanity_warnings(
    xyp: Xyp, dist: Floats, is_depot_placed: bool = False, has_tfixo: bool = False
) -> Iterator[Phrase]:
    """Warn of whatever looks wrong.

    `is_depot_placed` says that the depot was given apart from the rows of the points.
    """
    for cause, points in _far_points(xyp, dist).items():
        yield joined(
            [
                ngettext(
                    "{points} lies very far from the rest",
                    "{points} lie very far from the rest",
                    points=_called(xyp, points),
                    count=len(points),
                ),
                cause,
            ],
            ": ",
        )
    if is_depot_placed and (points := (1 + np.flatnonzero(dist[0, 1:] == 0)).tolist()):
        yield ngettext(
            "{points} stands exactly where the depot is put; if that is the depot, name it with "
            "--depot NAME or line=N",
            "{points} stand exactly where the depot is put; if that is the depot, name it with "
            "--depot NAME or line=N",
            points=_called(xyp, points),
            count=len(points),
        )
    if not xyp.p.any():
        yield _("the total demand is 0")
    if not dist.any():
        yield _("every distance is 0")
    windows = _time_windows(xyp)
    if columns := [quoted(heading) for heading in _stop_times(xyp) if heading not in windows]:
        ignored = ngettext(
            "the plan ignores unloading times, and {columns} looks like them",
            "the plan ignores unloading times, and {columns} look like them",
            columns=joined(columns),
            count=len(columns),
        )
        advice = _("with --tfixo, every stop takes the same time")
        yield ignored if has_tfixo else joined([ignored, advice], "; ")
    if columns := [quoted(heading) for heading in windows]:
        yield ngettext(
            "the plan ignores time windows, and {columns} looks like them",
            "the plan ignores time windows, and {columns} look like them",
            columns=joined(columns),
            count=len(columns),
        )


def zeroed_formulas(schema: "TableSchema") -> Iterator[Phrase]:
    for column in schema.columns:
        in_file = schema.grid.file_columns[column.position]
        rows = [row for row in schema.rows if (row.line, in_file) in schema.grid.formulas]
        are_zero = not any(row.figure(column.position).value for row in rows)
        if rows and are_zero and column.role not in ("none", "label"):
            yield _(
                "every formula under {heading} gives 0; if they were never calculated, {advice}",
                heading=quoted(column.heading),
                advice=RECALCULATE,
            )


def _called(xyp: Xyp, points: list[int]) -> Phrase:
    return first_few([xyp.called(point) if point else _("the depot") for point in points])


def _far_points(xyp: Xyp, dist: Floats) -> dict[Phrase, list[int]]:
    """Tell of the points that lie far from the rest, grouped by their likely cause."""
    middle = int(dist.sum(axis=1).argmin())
    apart = dist[middle][dist[middle] > 0]
    if not len(apart):
        return {}
    is_far = dist[middle] > _FAR * np.quantile(apart, 0.5, method="lower")
    found: dict[Phrase, list[int]] = {}
    for point in np.flatnonzero(is_far).tolist():
        cause = _likely_cause(xyp, point, middle)
        if cause or not xyp.geographic or dist[middle, point] > _A_DAYS_DRIVE:
            found.setdefault(cause or _("check the figures and their unit"), []).append(point)
    return found


def _likely_cause(xyp: Xyp, point: int, middle: int) -> Phrase | None:
    """Find a slip which, once undone, would bring the point most of the way back."""
    if not xyp.has_coordinates:
        return None
    x, y = xyp.x[point], xyp.y[point]
    if x == y == 0:
        return _("0,0 often stands for a missing place")

    def away(x: float, y: float) -> float:
        return float(np.hypot(x - xyp.x[middle], y - xyp.y[middle]))

    exchanged = _(
        "{axes} seem to be exchanged",
        axes=_("latitude and longitude") if xyp.geographic else _("x and y"),
    )
    undone = {
        exchanged: away(y, x),
        _("a minus sign seems to be lost"): min(away(-x, y), away(x, -y), away(-x, -y)),
    }
    cause = min(undone, key=undone.__getitem__)
    return cause if 4 * undone[cause] < away(x, y) else None


def _unused_columns(xyp: Xyp) -> dict[str, Sequence[str | float]]:
    # A table's first column of text is taken for the names, whatever it holds.
    return {**getattr(xyp, "labels", {}), **xyp.details}


def _spelt(heading: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])|_", " ", unaccented(heading)).lower()


def _stop_times(xyp: Xyp) -> list[str]:
    """Find the unused columns of unloading or service times that are not all 0."""
    return [
        heading
        for heading, cells in _unused_columns(xyp).items()
        if any(re.fullmatch(pattern, _spelt(heading)) for pattern in _STOP_TIMES)
        and any(re.search("[1-9]", str(cell)) for cell in cells[1:])
    ]


def _time_windows(xyp: Xyp) -> list[str]:
    """Find the unused columns that are headed so, or that hold two times of day for a point."""
    columns = _unused_columns(xyp)
    spelt = {heading: _spelt(heading) for heading in columns}
    found = {heading for heading, words in spelt.items() if _WINDOW.search(words)}
    for ends in _ENDS_OF_A_WINDOW:
        starts, stops = ({h for h, words in spelt.items() if re.search(end, words)} for end in ends)
        if starts and stops:
            found |= starts | stops
    clocks = {
        heading: median_low([len(CLOCK.findall(str(cell))) for cell in cells[1:]] or [0])
        for heading, cells in columns.items()
    }
    if sum(clocks.values()) > 1:
        found |= {heading for heading, count in clocks.items() if count}
    return [heading for heading in columns if heading in found]
