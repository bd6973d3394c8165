"""Which columns place the points, and whether they are planar or in degrees."""

from collections.abc import Sequence

import numpy as np

from wgt_classic.common.geography import LATITUDE, LONGITUDE
from wgt_classic.common.language import _, joined
from wgt_classic.files.doubts import Doubt
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.schema import columns
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.xyp import COORDINATE

AXES = {"x": COORDINATE, "y": COORDINATE, "lon": LONGITUDE, "lat": LATITUDE}
_PLANAR, _GEOGRAPHIC = ("x", "y"), ("lon", "lat")

_PAIR_BLANKS = joined([_("x=HEADING,y=HEADING or"), _("lat=HEADING,lon=HEADING")], " ")


def coordinate_columns(table: SchemaBuilder) -> list[int]:
    return [table.positions[role] for role in AXES if role in table.positions]


def place_coordinates(table: SchemaBuilder) -> tuple[str, str]:
    """Place the coordinates that --columns names, or else those that the headings name."""
    chosen = [pair for pair in (_PLANAR, _GEOGRAPHIC) if table.positions.keys() & pair]
    if len(chosen) > 1:
        raise table.refusal(_("--columns takes x and y, or lat and lon, not both"))
    pair = chosen[0] if chosen else _headed_pair(table)
    for role in pair:
        columns.place_by_heading(table, role)
    return pair


def complete_coordinates(table: SchemaBuilder, pair: tuple[str, str], are_needed: bool) -> None:
    """Half a pair needs its other half. With neither, only calculated distances need any."""
    unknown = columns.unlabelled_figures(table, headings.BESIDE_POINTS - headings.DISTANCE)
    if table.positions.keys() & pair or table.asked.intersection(pair):
        for role in pair:
            columns.require(table, role, unknown)
    elif are_needed and len(unknown) > 1 and not table.chosen & AXES.keys():
        question = _(
            "which columns are x and y, or lat and lon? They could be {candidates}",
            candidates=table.described(unknown),
        ).at(table.top)
        table.options.doubt(Doubt(question, "--columns", blank=_PAIR_BLANKS))
        table.asked.update(pair)
    elif are_needed:
        missing = _("the points have no columns of coordinates, and no --distances")
        raise table.lacking(missing, *pair)


def question_degrees(table: SchemaBuilder) -> None:
    """Columns called x and y may hold degrees, and either may be the latitude."""
    if not table.positions.keys() >= {"x", "y"} or "x" in table.chosen:
        return
    x, y = table.positions["x"], table.positions["y"]
    question = _("{both} are in degrees", both=table.described([x, y])).at(table.top)
    doubt = Doubt(question, "--columns", blank=_("lat=HEADING,lon=HEADING"))
    if (table.words(x) | table.words(y)) & headings.DEGREES:
        table.options.doubt(doubt)
    elif _look_like_degrees(table, x, y):
        table.caution(
            _(
                "x and y look like degrees, but are read as planar; if they are degrees, give "
                "{advice}",
                advice=doubt.advice,
            )
        )


def _headed_pair(table: SchemaBuilder) -> tuple[str, str]:
    """Choose x and y, unless the degrees are more complete, or x and y only repeat them."""

    def values(pair: Sequence[str]) -> list[list[float]]:
        meant = (column for column, meaning in table.meanings.items() if meaning.role in pair)
        return sorted(map(table.numbers, meant))

    meant = {meaning.role for meaning in table.meanings.values()}
    if len(meant.intersection(_GEOGRAPHIC)) > len(meant.intersection(_PLANAR)):
        return _GEOGRAPHIC
    return _GEOGRAPHIC if values(_PLANAR) == values(_GEOGRAPHIC) else _PLANAR


def _look_like_degrees(table: SchemaBuilder, one: int, other: int) -> bool:
    """Whether the figures fit the globe, lie close together far from 0, and have decimals."""
    axes = [np.array(table.numbers(column)) for column in (one, other)]
    nearer, further = sorted(np.abs(axis).max() for axis in axes)
    spread = max(np.ptp(axis) for axis in axes)
    has_decimals = any((axis != axis.round(1)).any() for axis in axes)
    return bool(nearer <= 90 and further <= 180 and spread < min(10, further / 4) and has_decimals)
