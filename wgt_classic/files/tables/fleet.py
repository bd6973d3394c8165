"""The vehicle types of a table."""

import math

import numpy as np

from wgt_classic.errors import WgtError
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.grid import Grid, is_index
from wgt_classic.files.tables.table import Account, Table
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST, Frota
from wgt_classic.language import Phrase
from wgt_classic.reals import Quantity

_QUANTITIES = {
    "capacity": CAPACITY,
    "fixed": FIXED_COST,
    "variable": VARIABLE_COST,
    "available": Quantity(Phrase("number of vehicles", "numero de veiculos")),
}
_WITHOUT = {"fixed": 0.0, "variable": 1.0, "available": math.inf}
_AS_WE_WRITE = "vehicle", "capacity", "fixed_cost", "variable_cost"


def read_fleet(grid: Grid) -> tuple[Frota, Account]:
    table = Table(grid, headings.FLEET)
    table.place_amount("capacity")
    _doubt_numbering(table)
    table.place(*_WITHOUT)
    missing = [
        role
        for role in _WITHOUT
        if role not in table.positions.keys() | table.chosen | grid.reading.supplied
    ]
    for role in missing:
        _refuse_if_unplaced(table, role)
    figures = table.figures(_QUANTITIES, _AS_WE_WRITE)
    for role in missing:
        if role != "available":
            (en, pt), value = _QUANTITIES[role].name, _WITHOUT[role]
            grid.reading.notify(
                Phrase(f"no {en} column: {value:g} is used", f"sem coluna de {pt}: vale {value:g}")
            )
    table.name_column()
    cfv, cvv, counts = (figures.get(r, np.full(len(table.rows), v)) for r, v in _WITHOUT.items())
    for row, count in zip(table.rows, counts, strict=True):
        if count < math.inf and count % 1:
            raise WgtError(
                f"a number of vehicles must be whole, not {count:g}",
                f"um numero de veiculos deve ser inteiro, e nao {count:g}",
            ).at(grid.place(row.line, table.positions["available"]))
    available = [None if count == math.inf else count for count in counts]
    return Frota(figures["capacity"], cfv, cvv, available), table.close("capacity")


def _doubt_numbering(table: Table) -> None:
    """A column headed just "number" that runs 1, 2, 3 may count the rows or the vehicles."""
    for column in table.others:
        found = table.words(column)
        if not (found and found <= headings.NUMBER | {"deg"} and is_index(table.raw(column))):
            continue
        table.meanings.pop(column, None)
        counted = {each.role for each in table.meanings.values()} | table.chosen
        if "available" in counted | table.grid.reading.supplied:
            continue
        if column or len(table.rows) < 3:
            raise _could_be(table, column, "available")
        title, advice = table.title(column), f"--columns available={table.choice(column)}"
        table.grid.reading.notify(
            Phrase(
                f"column {title} only numbers the rows; if it counts vehicles, give {advice}",
                f"a coluna {title} so numera as linhas; se conta veiculos, use {advice}",
            )
        )


def _refuse_if_unplaced(table: Table, role: str) -> None:
    about_else = headings.UNRELATED - (headings.DISTANCE if role == "variable" else set())
    for column in table.others:
        found, values = table.words(column), table.raw(column)
        values = values[~np.isnan(values)]
        unrelated = column in table.meanings or found & about_else
        if unrelated or not len(values) or _is_label(table, column):
            continue
        whole = (values == values.round()).all() and (values >= 0).all() and values.max() < 1000
        if role != "available" or (whole and not found & headings.TIME):
            raise _could_be(table, column, role)


def _is_label(table: Table, column: int) -> bool:
    """Labels differ from row to row. Under "vehicle number", small ones could well be counts."""
    values, texts = table.raw(column), table.texts(column)
    counts = table.words(column) & headings.NUMBER and (values < 100).all() and not is_index(values)
    return table.is_label(column) and len(set(texts)) == len(texts) and not counts


def _could_be(table: Table, column: int, role: str) -> WgtError:
    (en, pt), title, choice = _QUANTITIES[role].name, table.title(column), table.choice(column)
    return table.refusal(
        f"no {en} column, but {title} could be it: if it is, give --columns {role}={choice}; "
        f"if not, --columns {role}=",
        f"sem coluna de {pt}, mas {title} pode ser ela: se for, use --columns {role}={choice}; "
        f"senao, --columns {role}=",
    )
