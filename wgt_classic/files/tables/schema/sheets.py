"""Which sheet of a workbook holds the points, the depot, the fleet or the distances."""

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import Phrase, _, joined
from wgt_classic.files.doubts import Doubt, DoubtError, with_values
from wgt_classic.files.finder import CONTENTS, Kind
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.grid import MOST_ROWS, Grid
from wgt_classic.files.tables.schema.contents import apparent_kind
from wgt_classic.files.tables.schema.rows import Lexicon, known_header
from wgt_classic.files.tables.workbooks import open_workbook
from wgt_classic.files.tables.workbooks.sheet import Sheet

_FIRST_ROWS = 60  # enough to tell what a sheet holds


class Workbook:
    def __init__(self, data: bytes, options: ReadOptions) -> None:
        self._data, self._options = data, options
        sheets = [
            sheet for sheet in open_workbook(data, MOST_ROWS) if sheet.cells or sheet.is_too_large
        ]
        if not sheets:
            raise WgtError(_("the workbook is empty"))
        self.names = [sheet.name for sheet in sheets]
        self._sheets = sheets
        self._kinds = {sheet.name: self._kind_of(sheet) for sheet in sheets}
        self._used: set[str] = set()

    def holds(self, kind: Kind) -> bool:
        return bool(self._holding(kind))

    def grid_of(self, kind: Kind) -> Grid:
        found = self._holding(kind)
        unknown = [sheet for sheet in self._holding(None) if sheet.name not in self._used]
        only = self._sheets if len(self._sheets) == 1 else []
        named = [sheet for sheet in found or unknown if self._is_named(sheet)]
        candidates = named or found or only or self._hidden(kind) or unknown
        if not candidates:
            names = joined(map(quoted, self.names))
            missing = _("none of the sheets {names} holds {what}", names=names, what=CONTENTS[kind])
            unused = [sheet for sheet in self._sheets if sheet.name not in self._used]
            raise (unused or self._sheets)[0].grid(_FIRST_ROWS).not_understood(missing)
        sheet = self._only(candidates, CONTENTS[kind])
        if kind is Kind.DISTANCES and sheet.is_too_large:  # a list of pairs may be so long
            sheet = next(each for each in open_workbook(self._data) if each.name == sheet.name)
        return sheet.grid()

    def depot_grid(self) -> Grid | None:
        sheets = [each for each in self._sheets if self._is_in_play(each) and self._is_depot(each)]
        named = [sheet for sheet in sheets if self._is_named(sheet)]
        return self._only(named or sheets, _("the depot")).grid() if sheets else None

    def refuse_an_unread_choice(self) -> None:
        """Refuse a choice of sheet that was not used.

        Another sheet would have been read in its place.
        """
        for sheet in filter(self._is_named, self._holding(None)):
            if sheet.name not in self._used:
                fault = _("--sheet names it, but its headings do not tell what it holds")
                raise sheet.grid(_FIRST_ROWS).not_understood(fault)

    def notify_of_unused_sheets(self) -> None:
        for sheet in (each for each in self._sheets if each.name not in self._used):
            notice = _("sheet {name} plays no part")
            if not self._is_in_play(sheet):
                notice = _("sheet {name} is hidden, and plays no part unless --sheet names it")
            self._options.notify(notice.filled(name=quoted(sheet.name)))

    def _only(self, candidates: list[Sheet], what: Phrase) -> Sheet:
        if len(candidates) > 1:
            names = joined(
                with_values(quoted(each.name), each.first_texts()) for each in candidates
            )
            question = _("the sheets {names} could each hold {what}", names=names, what=what)
            if all(map(self._is_named, candidates)):
                raise WgtError(question.at("--sheet"))
            self._options.doubt(Doubt(question, "--sheet", blank=_("NAME")))
            raise DoubtError
        self._used.add(candidates[0].name)
        return candidates[0]

    def _holding(self, kind: Kind | None) -> list[Sheet]:
        return [
            sheet
            for sheet in self._sheets
            if self._kinds[sheet.name] is kind
            and self._is_in_play(sheet)
            and not self._is_depot(sheet)
        ]

    def _hidden(self, kind: Kind) -> list[Sheet]:
        hidden = [
            s for s in self._sheets if self._kinds[s.name] is kind and not self._is_in_play(s)
        ]
        if len(hidden) == 1:
            question = _(
                "only the hidden sheet {name} holds {what}",
                name=quoted(hidden[0].name),
                what=CONTENTS[kind],
            )
            self._options.doubt(Doubt(question, "--sheet", hidden[0].name))
        return hidden

    def _is_named(self, sheet: Sheet) -> bool:
        return key(sheet.name) in map(key, self._options.sheets)

    def _is_in_play(self, sheet: Sheet) -> bool:
        return not sheet.is_hidden or self._is_named(sheet)

    def _is_depot(self, sheet: Sheet) -> bool:
        """Whether a sheet is the depot's.

        It is one of several, is called so, has a header and lists no demands.
        """
        if len(self._sheets) == 1 or not headings.words(sheet.name) & headings.DEPOT:
            return False
        if self._kinds[sheet.name] in (Kind.FLEET, Kind.DISTANCES) or sheet.is_too_large:
            return False
        grid = sheet.grid(_FIRST_ROWS)
        lexicon = Lexicon(headings.POINTS, self._options.columns)
        header = known_header(grid, lexicon)
        if header is None:
            return len(grid.rows) == 2 and grid.rows[0].figure_count == 0 and len(grid.rows[0]) > 1
        demands = [
            column
            for column, heading in enumerate(header.cells)
            if (meaning := lexicon.meaning(heading)) and meaning.role == "demand"
        ]
        rows = [row for row in grid.rows if row.line > header.line]
        is_loaded = any(row.has_figure(c) and row.figure(c).value for row in rows for c in demands)
        return bool(rows) and not is_loaded

    def _kind_of(self, sheet: Sheet) -> Kind | None:
        try:
            kind = apparent_kind(sheet.grid(_FIRST_ROWS), self._options)
        except WgtError:
            kind = None  # it is refused only if it turns out to be needed
        words = headings.words(sheet.name)
        if words & headings.TIME and not self._is_named(sheet):
            return None if kind is Kind.DISTANCES else kind  # travel times are no distances
        is_called_distances = any(word.startswith(("dist", "matri")) for word in words)
        return Kind.DISTANCES if kind is None and is_called_distances else kind
