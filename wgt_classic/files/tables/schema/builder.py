"""A table with a header, while its schema is being worked out."""

import re
from collections.abc import Sequence

from wgt_classic.common.errors import WgtError, printable, quoted
from wgt_classic.common.language import Phrase, _, first_few, ngettext
from wgt_classic.files.doubts import Caution, Doubt, with_values
from wgt_classic.files.read_options import Decimal, ReadOptions
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Grid, Row, is_index
from wgt_classic.files.tables.headings import Terms, Vocabulary
from wgt_classic.files.tables.schema.rows import Lexicon, split_rows
from wgt_classic.files.tables.schema.table_schema import FoundColumn, RowRole, TableSchema
from wgt_classic.files.tables.units import Unit

_MOST_TITLES = 12  # headings that one message lists

_WHICH_COLUMN = _("which is the {role} column? It could be {candidates}")


class SchemaBuilder:
    """This is a table whose schema is being worked out.

    The steps fill in `positions`, `units` and `decimals`, each by role.
    """

    def __init__(self, grid: Grid, vocabulary: Vocabulary, options: ReadOptions) -> None:
        self.grid, self.vocabulary, self.options = grid, vocabulary, options
        rows = split_rows(grid, Lexicon(vocabulary, options.columns))
        self.header, self.units_row, self.rows = rows.header, rows.units, rows.data
        self.other_rows = [(row.line, role) for row, role in rows.others]
        for row, role in rows.others:
            if role in ("title", "remark") and (row.figure_count or _is_unmarked_remark(row, role)):
                self.notify(_("this row is taken for a title or remark"), row)
        self.width = max(map(len, [*self.rows, self.header or ""]))
        self.meanings = {
            column: meaning
            for column in range(self.width)
            if (meaning := vocabulary.meaning(self.heading(column)))
        }
        self.positions: dict[str, int] = {}
        self.units: dict[str, Unit] = {}
        self.decimals: dict[str, Decimal] = {}
        self.chosen: set[str] = set()  # the roles that --columns settled
        self.asked: set[str] = set()  # the roles that the user is asked to settle

    def heading(self, column: int) -> str:
        return self.header.cell(column) if self.header else ""

    def full_heading(self, column: int) -> str:
        """Give a column's heading, with what a row of units says under it."""
        unit = self.units_row.cell(column) if self.units_row else ""
        return f"{self.heading(column)} {unit}"

    def words(self, column: int) -> Terms:
        return headings.words(self.full_heading(column))

    def title(self, column: int) -> str:
        """Name a column for a message."""
        heading = self.heading(column)
        return quoted(heading) if heading else str(self.grid.number(column))

    def described(self, columns: Sequence[int]) -> Phrase:
        """Name each column, with its first few values."""
        described = [with_values(self.title(each), self.texts(each)) for each in columns]
        return first_few(described, _MOST_TITLES)

    def choice(self, column: int) -> str:
        """Name a column as --columns would: by a plain heading, or else by its number."""
        heading = self.heading(column)
        if re.fullmatch(r"[\w /().-]+", heading) and self.headed(heading) == [column]:
            return heading
        return str(self.grid.number(column))

    def headed(self, name: str) -> list[int]:
        """Find the columns with this heading, or else one spelt nearly so, or this number."""
        columns = range(self.width)
        return (
            [each for each in columns if self.heading(each) == name]
            or [each for each in columns if cells.key(self.heading(each)) == cells.key(name)]
            or [each for each in columns if str(self.grid.number(each)) == name]
        )

    def numbers(self, column: int) -> list[float]:
        """Read a column's figures at a glance, with 1.200 as a decimal."""
        return [row.figure(column).value for row in self.rows if row.has_figure(column)]

    def texts(self, column: int) -> list[str]:
        return [self.grid.label(row, column) for row in self.rows]

    def has_text(self, column: int) -> bool:
        return any(row.form(column) == cells.TEXT for row in self.rows)

    def counts_rows(self, column: int) -> bool:
        numbers = self.numbers(column)
        return len(numbers) == len(self.rows) and is_index(numbers)

    def is_label(self, column: int) -> bool:
        """Whether a column holds labels.

        "Store ID" and a bare index do, and "stop time" does not.
        """
        words = self.words(column)
        return headings.is_label(words) if words else self.counts_rows(column)

    def has_our_header(self, ours: Sequence[str]) -> bool:
        """Whether the table starts as the files that WGT writes do."""
        return all(self.heading(column) == heading for column, heading in enumerate(ours))

    def is_settled(self, role: str) -> bool:
        return role in {*self.positions, *self.chosen, *self.asked, *self.options.supplied}

    @property
    def free(self) -> list[int]:
        """List the columns that hold something and have no role yet."""
        return [
            column
            for column in range(self.width)
            if column not in self.positions.values()
            and (self.heading(column) or any(row.form(column) for row in self.rows))
        ]

    @property
    def top(self) -> Phrase:
        return self.grid.place((self.header or self.rows[0]).line)

    def notify(self, notice: Phrase, row: Row | None = None, column: int | None = None) -> None:
        self.options.notify(notice.at(self.grid.place(row.line, column)) if row else notice)

    def caution(self, notice: Phrase, row: Row | None = None) -> None:
        self.notify(Caution(notice), row)

    def ask(
        self,
        role: str,
        candidates: Sequence[int],
        question: Phrase = _WHICH_COLUMN,
    ) -> None:
        """Leave the role's column for the user to name."""
        asked = question.filled(role=role, candidates=self.described(candidates))
        self.options.doubt(Doubt(asked.at(self.top), "--columns", f"{role}=", _("HEADING")))
        self.asked.add(role)

    def propose(self, role: str, column: int) -> None:
        """Go on with the one column that fits the role, and have the user confirm it."""
        question = _(
            "the only column that fits {role} is {candidate}",
            role=role,
            candidate=self.described([column]),
        )
        self.options.doubt(
            Doubt(question.at(self.top), "--columns", f"{role}={self.choice(column)}")
        )
        self.positions[role] = column

    def lacking(self, missing: Phrase, *roles: str) -> WgtError:
        """Refuse for want of these roles. --columns is advised only where it could supply them."""
        unplaced = [role for role in roles if role not in self.positions]
        of_numbers = [column for column in self.free if self.numbers(column)]
        if len(of_numbers) >= len(unplaced) and not self.chosen.intersection(unplaced):
            choices = ",".join(f"{role}=N" for role in unplaced)
            missing = _(
                "{missing}; if the table has them, number them with --columns {choices}",
                missing=missing,
                choices=choices,
            )
        return self.grid.not_understood(missing)

    def refusal(
        self, reason: Phrase, row: Row | None = None, column: int | None = None
    ) -> WgtError:
        return WgtError(reason.at(self.grid.place(row.line, column) if row else self.top))

    def leave_out_dashes(self) -> None:
        """A first row of dashes alone rules off the header."""
        if len(self.rows) > 1 and all(map(cells.is_dash, self.rows[0].filled)):
            self.leave_out(self.rows[0], "units", _("this row of dashes is left out"))

    def leave_out(self, row: Row, role: RowRole, notice: Phrase) -> None:
        self.rows.remove(row)
        self.other_rows.append((row.line, role))
        self.notify(notice, row)

    def schema(self) -> TableSchema:
        """Finish the schema. Every column that is left without a role gets a notice."""
        roles = {column: role for role, column in self.positions.items()}
        for column in self.free:
            roles[column] = "label" if self.is_label(column) else "none"
            if roles[column] == "none":
                self.notify(_("column {title} plays no part", title=self.title(column)))
        notify_of_hidden_rows(self.grid, self.rows, self.options)
        columns = (
            FoundColumn(
                column,
                printable(self.heading(column)) or str(self.grid.number(column)),
                role,
                self.units.get(role),
                self.decimals.get(role),
            )
            for column, role in sorted(roles.items())
        )
        return TableSchema(
            self.grid,
            tuple(self.rows),
            tuple(sorted(self.other_rows)),
            tuple(columns),
            frozenset(self.chosen),
        )


def notify_of_hidden_rows(grid: Grid, rows: Sequence[Row], options: ReadOptions) -> None:
    if hidden := [row.line for row in rows if row.line in grid.hidden_lines]:
        options.caution(
            ngettext(
                "{count} hidden row is read too, from here on: delete any that is unwanted",
                "{count} hidden rows are read too, from here on: delete any that is unwanted",
                count=len(hidden),
            ).at(grid.place(hidden[0]))
        )


def _is_unmarked_remark(row: Row, role: RowRole) -> bool:
    return role == "remark" and not row.joined.startswith("#")
