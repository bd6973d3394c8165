"""A table of points or vehicles, in which every row and column gets a role or a notice."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from wgt_classic.errors import WgtError, printable, quoted
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Grid, Row, header_alone, is_index
from wgt_classic.files.tables.headings import Meaning, Vocabulary, Words
from wgt_classic.files.tables.marks import Figures, settle
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, Quantity

TOTAL = re.compile(
    r"(^|\0)(grand |sub-?)?(total|totals|totais|totales|sum|soma|suma)( geral| general)?:?($|\0)",
    re.IGNORECASE,
)
_ONE_KIND = {"x": "coordinates", "y": "coordinates", "lat": "degrees", "lon": "degrees"}
LEFT_OUT = Phrase(
    "this row of totals is left out; rename it if it is not one",
    "esta linha de totais foi ignorada; mude seu nome se ela for um dado",
)


@dataclass
class Account:
    """What was made of a table, for `wgt check`."""

    sheet: str
    columns: list[tuple[str, str]] = field(default_factory=list)  # each heading, and its role
    other_rows: list[tuple[int, str]] = field(default_factory=list)  # each line, and what it is
    chosen: set[str] = field(default_factory=set)  # the roles that --columns placed
    unit: str | None = None  # of the demand or the capacity, where it is stated


class Table:
    """The rows of data, and `positions`: the column of each role that has been placed."""

    def __init__(self, grid: Grid, vocabulary: Vocabulary) -> None:
        self.grid, self.vocabulary = grid, vocabulary
        self.account = Account(grid.sheet)
        self.header = find_header(grid, vocabulary)
        self.units: Row | None = None
        self.rows = self._data_rows()
        self.width = max(map(len, [*self.rows, *filter(None, [self.header])]))
        self.meanings = {
            column: meaning
            for column in range(self.width)
            if (meaning := vocabulary.meaning(self.heading(column)))
        }
        self.positions: dict[str, int] = {}
        self.chosen = self.account.chosen = self._chosen_columns()
        if not self.header and not self.positions.keys() - {"name"}:
            self._count_columns()

    def heading(self, column: int) -> str:
        return self.header.cell(column) if self.header else ""

    def words(self, column: int) -> Words:
        """Those of its heading and of its unit."""
        unit = self.units.cell(column) if self.units else ""
        return headings.words(f"{self.heading(column)} {unit}")

    def title(self, column: int) -> str:
        return quoted(self.heading(column)) if self.heading(column) else self.choice(column)

    def choice(self, column: int) -> str:
        """How to name it in --columns, with nothing that a shell would act on."""
        heading = self.heading(column)
        if not re.fullmatch(r"[\w /().-]+", heading) or len(self._headed(heading)) != 1:
            return str(self.grid.number(column))
        return heading if re.fullmatch(r"[\w/.-]+", heading) else f'"{heading}"'

    def refusal(self, en: str, pt: str) -> WgtError:
        return WgtError(en, pt).at(self.grid.place((self.header or self.rows[0]).line))

    def raw(self, column: int) -> Floats:
        return np.array([row.values[column] if row.kind(column) else np.nan for row in self.rows])

    def has_numbers(self, column: int) -> bool:
        return any(row.kind(column) > cells.TEXT for row in self.rows)

    def texts(self, column: int) -> list[str]:
        return [cells.label(row.cell(column)) for row in self.rows]

    @property
    def others(self) -> list[int]:
        """The columns that hold something and have no role yet."""
        unplaced = (c for c in range(self.width) if c not in self.positions.values())
        return [c for c in unplaced if self.heading(c) or any(row.kind(c) for row in self.rows)]

    def place(self, *roles: str) -> None:
        """Give each role the one column that means it, if there is one."""
        for role in roles:
            found = [c for c in self.others if c in self.meanings and self.meanings[c].role == role]
            if role in self.chosen or role in self.positions or not found:
                continue
            found = [c for c in found if self.has_numbers(c)] or [
                c for c in found if self.meanings[c].rank > 1
            ]
            best = max((self.meanings[column].rank for column in found), default=0)
            found = [column for column in found if self.meanings[column].rank == best]
            if len(found) > 1:
                one, other = map(self.title, found[:2])
                advice = f"--columns {role}={self.choice(found[0])}"
                raise self.refusal(
                    f"both {one} and {other} could be the {role} column: choose, as in {advice}",
                    f"{one} e {other} podem ser a coluna {role}: escolha, como em {advice}",
                )
            if found:
                self.positions[role] = found[0]

    def require(self, *roles: str) -> None:
        for role in roles:
            if role not in self.positions:
                raise self.refusal(
                    f"no {role} column: head one '{role}', or name it by --columns {role}=HEADING",
                    f"falta a coluna {role}: use esse cabecalho, ou --columns {role}=CABECALHO",
                )

    def place_amount(self, role: str) -> None:
        """The demand or the capacity. It tells which rows are no point or vehicle."""
        self.place(role)
        self.require(role)
        first, *rest = self.rows
        # Dashes alone could be the depot's zeros, but not if the depot comes next.
        has_depot = rest and not rest[0].cell(self.positions[role]).strip("0.,- ")
        if rest and all(map(cells.is_dash, first.filled)) and (role == "capacity" or has_depot):
            notice = Phrase("this row of dashes is left out", "esta linha de tracos foi ignorada")
            self.grid.notify(notice, first)
            self.account.other_rows.append((first.line, "units"))
            self.rows = rest
        self._leave_out_totals(role)

    def _leave_out_totals(self, role: str) -> None:
        """A row that is labelled so, if it comes last or if its figure adds up."""
        column, kept = self.positions[role], list[Row]()
        values = np.nan_to_num(self.raw(column)).tolist()
        since, before = 0.0, 0.0
        for row, value in zip(self.rows, values, strict=True):
            sums = since, before, math.fsum(values) - value
            adds_up = value > 0 and any(math.isclose(value, each) for each in sums)
            if TOTAL.search(row.joined) and (adds_up or row is self.rows[-1]):
                self.account.other_rows.append((row.line, "totals"))
                self.grid.notify(LEFT_OUT, row)
                since = 0
            else:
                kept.append(row)
                since, before = since + value, before + value
        if not kept:
            raise header_alone()
        self.rows = kept

    def figures(
        self, quantities: Mapping[str, Quantity], as_we_write: Iterable[str]
    ) -> dict[str, Floats]:
        """The placed columns, checked. `as_we_write` is the header of our own such files."""
        figures, kinds = {}, dict[str, list[str]]()
        for role in filter(self.positions.__contains__, quantities):
            figures[role] = np.array([self._stand_in(row, role) for row in self.rows])
            kinds.setdefault(_ONE_KIND.get(role, role), []).append(role)
        columns = [self._numbers(kind, roles) for kind, roles in kinds.items()]
        ours = all(self.heading(column) == each for column, each in enumerate(as_we_write))
        settle(columns, ours and self.grid.delimiter == ",")
        for roles, column in zip(kinds.values(), columns, strict=True):
            values = iter(column.values.tolist())
            for index, row in enumerate(self.rows):
                for role in roles:
                    if row.kind(at := self.positions[role]) > cells.TEXT:
                        try:
                            figures[role][index] = quantities[role].check(next(values))
                        except WgtError as error:
                            raise error.at(self.grid.place(row.line, at)) from None
        return figures

    def is_label(self, column: int) -> bool:
        """As "Store ID" is, or a bare index; "stop time" is not."""
        found = self.words(column)
        return headings.is_label(found) if found else is_index(self.raw(column))

    def name_column(self) -> int | None:
        """The one headed as names, or else one of text, or else labels that are not 1, 2, 3."""

        def rank(column: int) -> int:
            if self.words(column) & headings.NAME:
                return 3
            if any(row.kind(column) == cells.TEXT for row in self.rows):
                return 2
            return self.is_label(column) and not is_index(self.raw(column))

        if "name" not in self.chosen and (ranked := list(filter(rank, self.others))):
            self.positions["name"] = max(ranked, key=rank)
        return self.positions.get("name")

    def close(self, amount: str) -> Account:
        """Report every column that is left. `amount` is the role whose unit matters."""
        roles = {column: role for role, column in self.positions.items()}
        for column in self.others:
            if self.is_label(column):
                roles[column] = "label"
                continue
            roles[column], title = "none", self.title(column)
            self.grid.reading.notify(
                Phrase(f"column {title} plays no part", f"a coluna {title} nao entra no calculo")
            )
        self.account.columns = [
            (printable(self.heading(column)) or str(self.grid.number(column)), role)
            for column, role in sorted(roles.items())
        ]
        units = {headings.WEIGHTS.get(word) for word in self.words(self.positions[amount])}
        self.account.unit = min(filter(None, units), default=None)
        return self.account

    def _numbers(self, kind: str, roles: list[str]) -> Figures:
        at = [self.positions[role] for role in roles]
        picks = [(r, np.array([c for c in at if r.kind(c) > cells.TEXT], int)) for r in self.rows]
        return Figures(self.grid, kind, picks)

    def _stand_in(self, row: Row, role: str) -> float:
        """The value of a cell that holds no number, where that is allowed."""
        column = self.positions[role]
        text = row.cell(column)
        if role == "available" and cells.is_no_limit(text):
            return math.inf
        if cells.is_dash(text) and role not in ("lat", "lon"):
            if role == "available":
                notice = Phrase(
                    "the dash is read as no vehicles; for no limit, leave the cell empty",
                    "o traco foi lido como nenhum veiculo; para nao limitar, deixe a celula vazia",
                )
                self.grid.notify(notice, row, column)
            return 0.0
        # The depot has no demand, so people leave that cell empty.
        if row.kind(column) > cells.TEXT or (role == "demand" and row is self.rows[0] and not text):
            return 0.0
        raise self.grid.not_a_number(row, column)

    def _data_rows(self) -> list[Row]:
        grid, header, rows = self.grid, self.header, list[Row]()
        first = header.line + 1 if header else self._first_row_of_numbers().line
        for row in grid.rows:
            if row is header:
                what = "header"
            elif row.line < first:
                what = "title"
            elif row.joined.startswith("#") and row.numbers <= row.joined.startswith("# "):
                what = "remark"
            elif not (rows or self.units) and header and self._is_units(row, header):
                what, self.units = "units", row
            else:
                if header and (row.kinds[len(header) :] > cells.TEXT).any():
                    raise _wrong_width(row, len(header)).at(grid.place(row.line))
                rows.append(row)
                continue
            self.account.other_rows.append((row.line, what))
            if what != "header" and row.numbers:
                words = "this is taken for a title or remark", "isto foi lido como titulo ou nota"
                grid.notify(Phrase(*words), row)
        if header and not rows:
            raise header_alone().at(grid.place(header.line))
        return rows

    def _is_units(self, row: Row, header: Row) -> bool:
        under = [
            row.cell(c)
            for c, h in enumerate(header.cells)
            if _meaning(self.grid, self.vocabulary, h)
        ]
        stated = [cell for cell in under if cell and not cells.is_dash(cell)]
        unnamed = len(stated) == sum(not cells.is_dash(cell) for cell in row.filled) < len(header)
        known = all(map(headings.is_unit, stated))
        return not row.numbers and bool(stated) and (known or (unnamed and len(stated) > 1))

    def _first_row_of_numbers(self) -> Row:
        rows = self.grid.rows
        if not any(row.numbers for row in rows):
            raise self.grid.no_numbers()
        first = next((index for index, row in enumerate(rows) if row.numbers > 1), None)
        above = rows[first - 1] if first else None
        if first is None or (above and above.numbers + above.texts > 2):
            names = ",".join(f"{role}=HEADING" for role in list(self.vocabulary.names)[:3])
            raise WgtError(
                f"neither a known header nor a row of numbers: name the columns, --columns {names}",
                f"nem cabecalho conhecido nem linha de numeros: use --columns {names}",
            ).at(self.grid.place((above or rows[0]).line))
        return rows[first]

    def _count_columns(self) -> None:
        """With no header: three columns of numbers, after an index if there is one."""
        numeric = [column for column in self.others if self.has_numbers(column)]
        if len(numeric) == 4 and is_index(self.raw(numeric[0])):
            del numeric[0]
        roles = list(self.vocabulary.names)[:3]
        names = ", ".join(roles)
        if len(numeric) != 3:
            raise self.refusal(
                f"{len(numeric)} columns of numbers and no header: add one that names {names}, "
                "and separate the columns by semicolons if the numbers have decimal commas",
                f"{len(numeric)} colunas de numeros sem cabecalho: acrescente um com {names}, "
                "e separe as colunas por ponto e virgula se houver virgula decimal",
            )
        self.positions |= dict(zip(roles, numeric, strict=True))
        self.grid.reading.notify(
            Phrase(
                f"there is no header, so the columns of numbers are taken for {names}",
                f"sem cabecalho, as colunas de numeros foram lidas como {names}",
            )
        )

    def _headed(self, heading: str) -> list[int]:
        columns = range(self.width)
        return [c for c in columns if self.heading(c) == heading] or [
            c for c in columns if cells.key(self.heading(c)) == cells.key(heading)
        ]

    def _chosen_columns(self) -> set[str]:
        """Place the roles of --columns. One that is given no heading has no column."""
        chosen = set()
        for role, heading in self.grid.reading.columns.items():
            if role not in (*self.vocabulary.names, "name"):
                continue
            found = self._headed(heading) if heading else []
            found = found or [c for c in range(self.width) if str(self.grid.number(c)) == heading]
            if role == "name" and heading and not found:
                continue  # it may be meant for the other table
            if heading and (len(found) != 1 or found[0] in self.positions.values()):
                known = ", ".join(map(self.title, self.others[:12]))
                raise self.refusal(
                    f"--columns {role}: {quoted(heading)} must name one column, by its heading or "
                    f"number, and these are free: {known}",
                    f"--columns {role}: {quoted(heading)} deve indicar uma coluna, pelo cabecalho "
                    f"ou numero, e estas estao livres: {known}",
                )
            chosen.add(role)
            if found:
                self.positions[role] = found[0]
        return chosen


def find_header(grid: Grid, vocabulary: Vocabulary) -> Row | None:
    """The row above the figures that names the most roles."""
    best, most, wide = None, (1, 0), any(len(row) > 1 for row in grid.rows)
    for row in grid.rows:
        # Below a header, one number makes a row of data: points may have only a demand.
        if row.numbers > 1 or (row.numbers and best and best.texts > 1 and len(row) == len(best)):
            break
        found = header_meanings(grid, vocabulary, row)
        score = len({each.role for each in found}), sum(each.rank for each in found)
        # A lone cell is a title, unless it is one word.
        lone = wide and row.texts == 1 and len(re.sub(r"[(\[].*", "", row.filled[0]).split()) > 1
        if score >= most and not lone and not (best and all(map(headings.is_unit, row.filled))):
            best, most = row, score
    return best


def header_meanings(grid: Grid, vocabulary: Vocabulary, row: Row) -> list[Meaning]:
    texts = (text for column, text in enumerate(row.cells) if row.kind(column) == cells.TEXT)
    return [meaning for text in texts if (meaning := _meaning(grid, vocabulary, text))]


def _meaning(grid: Grid, vocabulary: Vocabulary, heading: str) -> Meaning | None:
    for role, chosen in grid.reading.columns.items():
        if role in vocabulary.names and chosen and cells.key(chosen) == cells.key(heading):
            return Meaning(3, role)
    return vocabulary.meaning(heading)


def _wrong_width(row: Row, width: int) -> WgtError:
    return WgtError(
        f"{len(row)} cells under a header of {width}: if the numbers have decimal commas, "
        "separate the columns by semicolons; otherwise give every column a heading",
        f"{len(row)} celulas sob um cabecalho de {width}: se ha virgula decimal, "
        "separe as colunas por ponto e virgula; senao, de um titulo a cada coluna",
    )
