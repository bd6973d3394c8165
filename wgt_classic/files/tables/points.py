"""The points of a table: a demand each, planar or geographic coordinates, and their labels."""

from collections.abc import Mapping

import numpy as np

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.table import Account, Table
from wgt_classic.geography import LATITUDE, LONGITUDE
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats
from wgt_classic.xyp import COORDINATE, DEMAND, Xyp, check_depot_demand

_QUANTITIES = {"x": COORDINATE, "y": COORDINATE, "lon": LONGITUDE, "lat": LATITUDE}
_AS_WE_WRITE = "point", "x", "y", "demand"
_PLANAR, _GEOGRAPHIC = ("x", "y"), ("lon", "lat")


class LabelledXyp(Xyp):
    """Points that keep their other columns, since a matrix may be labelled by any of them."""

    labels: Mapping[str, list[str]]


def read_points(grid: Grid, has_matrix: bool) -> tuple[Xyp, Account]:
    table = Table(grid, headings.POINTS)
    table.place_amount("demand")
    try:
        _place_coordinates(table)
        figures = table.figures(_QUANTITIES | {"demand": DEMAND}, _AS_WE_WRITE)
    except WgtError as error:
        if not has_matrix:
            raise
        table.positions = {r: c for r, c in table.positions.items() if r not in _QUANTITIES}
        figures = table.figures({"demand": DEMAND}, _AS_WE_WRITE)
        grid.reading.notify(
            error.phrase.at(Phrase("the coordinates are left out", "coordenadas ignoradas"))
        )
    demand, geographic = figures["demand"], "lat" in figures
    try:
        check_depot_demand(demand[0])
    except WgtError as error:
        raise error.at(grid.place(table.rows[0].line)) from None
    x, y = (figures.get(axis, 0 * demand) for axis in (_GEOGRAPHIC if geographic else _PLANAR))
    if not (geographic or has_matrix or "x" in table.chosen):
        _doubt_degrees(table, x, y)
    named = table.name_column()
    xyp = LabelledXyp(x, y, demand, () if named is None else table.texts(named), geographic)
    columns = [named] if named is not None else []
    if "name" not in table.chosen:
        columns += table.others
    xyp.labels = {table.choice(column): table.texts(column) for column in columns}
    _doubt_depot(table, xyp)
    return xyp, table.close("demand")


def _place_coordinates(table: Table) -> None:
    """One pair: the one that --columns names, or else x and y, unless they repeat the degrees."""
    pairs = [_PLANAR, _GEOGRAPHIC]
    if table.positions.keys() & _GEOGRAPHIC or _repeats_degrees(table):
        pairs.reverse()
    meant = {meaning.role for meaning in table.meanings.values()} | table.positions.keys()
    pair = next((pair for pair in pairs if table.positions.keys() & pair), None) or max(
        pairs, key=lambda pair: len(meant.intersection(pair))
    )
    table.place(*pair)
    if table.positions.keys() & pair:
        table.require(*pair)
    if len(table.positions.keys() & _QUANTITIES) > 2:
        raise table.refusal(
            "--columns takes x and y, or lat and lon, not both",
            "--columns aceita x e y, ou lat e lon, mas nao ambos",
        )


def _repeats_degrees(table: Table) -> bool:
    def values(roles: tuple[str, str]) -> list[list[float]]:
        columns = (column for column, each in table.meanings.items() if each.role in roles)
        return sorted(table.raw(column).tolist() for column in columns)

    return values(_PLANAR) == values(_GEOGRAPHIC)


def _doubt_degrees(table: Table, x: Floats, y: Floats) -> None:
    if "x" not in table.positions:
        return
    columns = table.positions["x"], table.positions["y"]
    advice = "--columns lon={},lat={}".format(*map(table.choice, columns))
    if any(table.words(column) & headings.DEGREES for column in columns):
        raise table.refusal(
            f"x and y are in degrees: say which is which, as in {advice}",
            f"x e y estao em graus: diga qual e qual, como em {advice}",
        )
    both = np.array([x, y])
    nearer, further = sorted(np.abs(both).max(axis=1))
    close_together = np.ptp(both, axis=1).max() < min(10, further / 4)
    if nearer <= 90 and further <= 180 and close_together and (both != both.round(1)).any():
        table.grid.reading.notify(
            Phrase(
                f"x and y look like degrees, but are read as planar; if they are, give {advice}",
                f"x e y parecem graus, mas foram lidos como planos; se forem graus, use {advice}",
            )
        )


def _doubt_depot(table: Table, xyp: Xyp) -> None:
    called = [i for i, name in enumerate(xyp.names) if headings.words(name) & headings.DEPOT]
    if called and called[0] and not xyp.p[called[0]]:
        name = quoted(xyp.names[called[0]])
        notice = Phrase(
            f"{name} is taken for a customer: the depot is the first row",
            f"{name} foi lido como cliente: o deposito e a primeira linha",
        )
        table.grid.notify(notice, table.rows[called[0]])
