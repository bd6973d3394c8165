"""Which columns place the points, and whether they are planar or in degrees."""

from collections.abc import Sequence

import numpy as np

from wgt_classic.files.doubts import Doubt, typed_option
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.survey import columns
from wgt_classic.files.tables.survey.table import Table
from wgt_classic.geography import LATITUDE, LONGITUDE
from wgt_classic.language import Phrase
from wgt_classic.xyp import COORDINATE

AXES = {"x": COORDINATE, "y": COORDINATE, "lon": LONGITUDE, "lat": LATITUDE}
_PLANAR, _GEOGRAPHIC = ("x", "y"), ("lon", "lat")
_INHABITED = -35, 70  # the latitudes between which nearly everyone lives

_BOTH_PAIRS = Phrase(
    "--columns takes x and y, or lat and lon, not both",
    "--columns aceita x e y, ou lat e lon, mas não ambos",
)
_IN_DEGREES = Phrase(
    "x and y are in degrees, so say which is the latitude; the likelier is {latitude}",
    "x e y estão em graus: diga qual é a latitude; a mais provável é {latitude}",
)
_LIKE_DEGREES = Phrase(
    "x and y look like degrees, but are read as planar; if they are degrees, and {latitude} is "
    "the latitude, give {advice}",
    "x e y parecem graus, mas foram lidos como planos; se forem graus, e {latitude} for a "
    "latitude, use {advice}",
)


def coordinate_columns(table: Table) -> list[int]:
    return [table.positions[role] for role in AXES if role in table.positions]


def place_coordinates(table: Table, may_guess: bool) -> None:
    """One pair: the one that --columns names, or else the one that the headings name."""
    chosen = [pair for pair in (_PLANAR, _GEOGRAPHIC) if table.positions.keys() & pair]
    if len(chosen) > 1:
        raise table.refusal(_BOTH_PAIRS)
    pair = chosen[0] if chosen else _headed_pair(table)
    for role in pair:
        columns.place_by_heading(table, role)
    if table.positions.keys() & pair:
        for role in pair:
            columns.require(table, role, _unknown_figures(table) if may_guess else ())


def guess_coordinates(table: Table) -> None:
    """Where no heading is known and no matrix is given, the first two columns of numbers."""
    unknown = _unknown_figures(table)
    if coordinate_columns(table) or table.chosen & AXES.keys() or len(unknown) < 2:
        return
    first, second = unknown[:2]
    if _look_like_degrees(table, first, second):
        latitude, longitude = _latitude_first(table, first, second)
        guesses = {"lat": latitude, "lon": longitude}
    else:
        guesses = {"x": first, "y": second}
    for role, column in guesses.items():
        columns.require(table, role, [column])


def question_degrees(table: Table) -> None:
    """Columns called x and y may hold degrees, and either may be the latitude."""
    if "x" not in table.positions or "x" in table.chosen:
        return
    x, y = table.positions["x"], table.positions["y"]
    latitude, longitude = _latitude_first(table, y, x)
    answer = f"lon={table.choice(longitude)},lat={table.choice(latitude)}"
    title = table.title(latitude)
    if (table.words(x) | table.words(y)) & headings.DEGREES:
        table.doubt(Doubt(_IN_DEGREES.filled(latitude=title).at(table.top), "--columns", answer))
    elif _look_like_degrees(table, x, y):
        advice = typed_option("--columns", answer)
        table.notify(_LIKE_DEGREES.filled(latitude=title, advice=advice))


def _headed_pair(table: Table) -> tuple[str, str]:
    """x and y, unless the degrees are more complete, or x and y only repeat them."""

    def values(pair: Sequence[str]) -> list[list[float]]:
        meant = (column for column, meaning in table.meanings.items() if meaning.role in pair)
        return sorted(map(table.numbers, meant))

    meant = {meaning.role for meaning in table.meanings.values()}
    if len(meant.intersection(_GEOGRAPHIC)) > len(meant.intersection(_PLANAR)):
        return _GEOGRAPHIC
    return _GEOGRAPHIC if values(_PLANAR) == values(_GEOGRAPHIC) else _PLANAR


def _unknown_figures(table: Table) -> list[int]:
    unrelated = headings.BESIDE_POINTS - headings.DISTANCE
    unknown = columns.unknown_figures(table, unrelated)
    return [each for each in unknown if not table.is_label(each) and not table.counts_rows(each)]


def _look_like_degrees(table: Table, one: int, other: int) -> bool:
    """They fit the globe, lie close together far from 0, and have several decimals."""
    axes = [np.array(table.numbers(column)) for column in (one, other)]
    nearer, further = sorted(np.abs(axis).max() for axis in axes)
    spread = max(np.ptp(axis) for axis in axes)
    has_decimals = any((axis != axis.round(1)).any() for axis in axes)
    return bool(nearer <= 90 and further <= 180 and spread < min(10, further / 4) and has_decimals)


def _latitude_first(table: Table, usual: int, other: int) -> tuple[int, int]:
    """The usual column is the latitude, unless only the other puts the points where people live."""

    def fitness(column: int) -> tuple[bool, bool]:
        values = table.numbers(column)
        south, north = min(values), max(values)
        return -90 <= south <= north <= 90, _INHABITED[0] <= south <= north <= _INHABITED[1]

    return (other, usual) if fitness(other) > fitness(usual) else (usual, other)
