"""Points and fleets from delimited text: finding the header, and what each column holds."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from wgt_classic.errors import Phrase, WgtError, printable, quoted
from wgt_classic.files import cells
from wgt_classic.files.grid import Grid, Row, is_index
from wgt_classic.files.text import line_place
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST, Frota
from wgt_classic.reals import Floats, Quantity
from wgt_classic.xyp import COORDINATE, DEMAND, Xyp, check_depot_demand


@dataclass(frozen=True)
class Column:
    words: str  # any one of them in a heading names the column
    quantity: Quantity
    blank: float | None = None  # what an empty cell stands for, where one is allowed


POINT_COLUMNS = {
    "x": Column("x xcoord coordx", COORDINATE),
    "y": Column("y ycoord coordy", COORDINATE),
    "demand": Column(
        "p peso pesos demanda demandas demand demands carga load weight quantidade quantity", DEMAND
    ),
}
FLEET_COLUMNS = {
    "capacity": Column("capacity capacidade capv cap capveic", CAPACITY),
    "fixed cost": Column("fixed fixo cfv cfixo cf fixedcost custofixo", FIXED_COST),
    "variable cost": Column(
        "variable variavel var cvv cvar cv variablecost custovariavel", VARIABLE_COST
    ),
    "available": Column(
        "available disponivel disponiveis count quantidade quantity",
        Quantity(Phrase("number of vehicles", "numero de veiculos")),
        blank=np.nan,
    ),
}
_NAME_WORDS = {"name", "nome"}
_LABEL_WORDS = _NAME_WORDS | set(
    "i id n no index indice numero number ponto point node cliente customer local label "  # noqa: SIM905
    "vehicle veiculo type tipo".split()
)


class Table:
    """The rows below the header, and the position of each known column."""

    def __init__(self, grid: Grid, known: Mapping[str, Column]) -> None:
        self.grid, self.known = grid, known
        self.header = find_header(grid, known)
        rows = [row for row in grid.rows if row.numbers > 1 or not row.joined.startswith("#")]
        if self.header:
            self.rows = [row for row in rows if row.line > self.header.line]
            self.positions = self._named_positions(self.header)
        else:
            self.rows = self._below_the_title(rows)
            self.positions = self._counted_positions()
        if not self.rows:
            raise WgtError("there are no rows below the header", "nao ha linhas apos o cabecalho")
        width = max(map(len, self.rows))
        self.others = [column for column in range(width) if column not in self.positions.values()]

    def figures(self) -> dict[str, Floats]:
        """The known columns, each value checked."""
        picks = []
        for row in self.rows:
            for role, column in self.positions.items():
                # The depot has no demand, so people leave that cell empty.
                optional = self.known[role].blank is not None or (
                    role == "demand" and row is self.rows[0]
                )
                if row.kind(column) == cells.TEXT or not (row.kind(column) or optional):
                    raise row.not_a_number(column)
            picks.append((row, np.array([c for c in self.positions.values() if row.kind(c)], int)))
        values = iter(self.grid.numbers(picks).tolist())
        figures = {role: np.zeros(len(self.rows)) for role in self.positions}
        for index, row in enumerate(self.rows):
            for role, column in self.positions.items():
                known = self.known[role]
                try:
                    value = known.quantity.check(next(values)) if row.kind(column) else known.blank
                except WgtError as error:
                    raise error.at(line_place(row.line, column)) from None
                figures[role][index] = value or 0
        return figures

    def unknown_headings(self) -> list[str]:
        headings = [self.header.cell(column) for column in self.others] if self.header else []
        return [each for each in headings if _words(each) and not _words(each) & _LABEL_WORDS]

    def require(self, *roles: str) -> None:
        if missing := [role for role in roles if role not in self.positions]:
            words = ", ".join(self.known[missing[0]].words.split()[:5])
            raise WgtError(
                f"no {missing[0]} column: head it with one of {words}",
                f"falta uma coluna: use no cabecalho um dos nomes {words}",
            ).at(line_place((self.header or self.rows[0]).line))

    def report_unknown_headings(self) -> None:
        for heading in map(quoted, self.unknown_headings()):
            self.grid.reading.notify(
                Phrase(
                    f"column {heading} plays no part", f"a coluna {heading} nao entra no calculo"
                )
            )

    def _named_positions(self, header: Row) -> dict[str, int]:
        positions: dict[str, int] = {}
        for column, heading in enumerate(header.cells):
            if (role := _role(heading, self.known)) is None:
                continue
            if positions.setdefault(role, column) != column:
                both = quoted(header.cell(positions[role])), quoted(heading)
                raise WgtError(
                    f"both {both[0]} and {both[1]} could be the {role} column: rename one",
                    f"{both[0]} e {both[1]} parecem ser a mesma coluna: renomeie uma delas",
                ).at(line_place(header.line))
        for row in self.rows:
            if (row.kinds[len(header) :] > cells.TEXT).any():
                raise _wrong_width(row, len(header))
        return positions

    def _below_the_title(self, rows: list[Row]) -> list[Row]:
        first = next((index for index, row in enumerate(rows) if row.numbers > 1), None)
        above = rows[first - 1] if first else None
        if first is None or (above and above.numbers + above.texts > 2):
            names = ", ".join(list(self.known)[:3])
            raise WgtError(
                f"neither a known header nor a row of numbers: the columns are {names}",
                f"nem cabecalho conhecido nem linha de numeros: as colunas sao {names}",
            ).at(line_place((above or self.grid.rows[0]).line))
        return rows[first:]

    def _counted_positions(self) -> dict[str, int]:
        """With no header: three columns of numbers, after an index if there is one."""
        width = max(map(len, self.rows))
        numeric = [c for c in range(width) if any(row.kind(c) > cells.TEXT for row in self.rows)]
        if len(numeric) == 4 and is_index(self.raw(numeric[0])):
            del numeric[0]
        if len(numeric) != 3:
            names = ", ".join(list(self.known)[:3])
            raise WgtError(
                f"{len(numeric)} columns of numbers and no header: add one that names {names}, "
                "and separate the columns by semicolons if the numbers have decimal commas",
                f"{len(numeric)} colunas de numeros sem cabecalho: acrescente um com {names}, "
                "e separe as colunas por ponto e virgula se houver virgula decimal",
            )
        return dict(zip(self.known, numeric, strict=False))

    def raw(self, column: int) -> Floats:
        return np.array([row.values[column] if row.kind(column) else np.nan for row in self.rows])


def find_header(grid: Grid, known: Mapping[str, Column]) -> Row | None:
    """The row above the figures that names the most known columns."""
    best, most = None, 0
    for row in grid.rows:
        if row.numbers > 1:
            break
        named = len({_role(heading, known) for heading in row.cells} - {None})
        # A lone cell is a title, unless it is one word.
        if named >= max(most, 1) and (row.texts > 1 or len(_words(row.joined)) == 1):
            best, most = row, named
    return best


def read_points(grid: Grid) -> Xyp:
    table = Table(grid, POINT_COLUMNS)
    table.require("demand")
    if table.positions.keys() & {"x", "y"} or len(table.unknown_headings()) > 1:
        table.require("x", "y")
    figures = table.figures()
    demand = figures["demand"]
    try:
        check_depot_demand(demand[0])
    except WgtError as error:
        raise error.at(line_place(table.rows[0].line)) from None
    table.report_unknown_headings()
    x, y = (figures.get(axis, np.zeros(len(demand))) for axis in "xy")
    return Xyp(x, y, demand, _names(table))


def read_fleet(grid: Grid) -> Frota:
    table = Table(grid, FLEET_COLUMNS)
    table.require("capacity", "fixed cost")
    if table.unknown_headings():
        table.require("variable cost")
    figures = table.figures()
    table.report_unknown_headings()
    if "variable cost" not in figures:
        grid.reading.notify(
            Phrase("no variable cost column: 1 is used", "sem coluna de custo variavel: vale 1")
        )
    ones = np.ones(len(table.rows))
    available = [None if np.isnan(n) else n for n in figures.get("available", ones * np.nan)]
    cvv = figures.get("variable cost", ones)
    return Frota(figures["capacity"], figures["fixed cost"], cvv, available)


def _names(table: Table) -> list[str]:
    """The column headed as names, or else one of text, or else labels that are not 1, 2, 3."""

    def rank(column: int) -> int:
        words = _words(table.header.cell(column)) if table.header else set()
        if words & _NAME_WORDS:
            return 3
        if any(row.kind(column) == cells.TEXT for row in table.rows):
            return 2
        return bool(words & _LABEL_WORDS) and not is_index(table.raw(column))

    column = max(table.others, key=rank, default=None)
    if column is None or not rank(column):
        return []
    return [label(row.cell(column)) for row in table.rows]


def label(cell: str) -> str:
    return printable(unicodedata.normalize("NFC", cells.unguarded(cell)))


def _words(heading: str) -> set[str]:
    """Lower case and unaccented, less any unit in brackets."""
    bare = re.sub(r"[(\[].*?[)\]]", " ", unicodedata.normalize("NFKD", heading).casefold())
    return set(re.findall("[a-z]+", re.sub("[\u0300-\u036f]", "", bare)))


def _role(heading: str, known: Mapping[str, Column]) -> str | None:
    words = _words(heading)
    roles = [role for role, column in known.items() if words & set(column.words.split())]
    return roles[0] if len(roles) == 1 else None


def _wrong_width(row: Row, width: int) -> WgtError:
    return WgtError(
        f"{len(row)} cells under a header of {width}: if the numbers have decimal commas, "
        "separate the columns by semicolons; otherwise give every column a heading",
        f"{len(row)} celulas sob um cabecalho de {width}: se ha virgula decimal, "
        "separe as colunas por ponto e virgula; senao, de um titulo a cada coluna",
    ).at(line_place(row.line))
