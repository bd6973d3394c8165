"""A workbook's sheets, each found by its headings and read as any other table."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.finder import CONTENTS, Kind
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.contents import apparent_kind
from wgt_classic.files.tables.grid import MOST_CELLS, Grid, Record
from wgt_classic.files.tables.unpacking import unread_cells
from wgt_classic.files.text import Reading

_FIRST_ROWS = 60  # enough to tell what a sheet holds


class Workbook:
    def __init__(self, data: bytes, reading: Reading) -> None:
        self._reading = reading
        with _opening():
            self._unread = unread_cells(data)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self._chosen = {key(name) for name in reading.sheets}
        self._hidden = set()
        self.kinds: dict[str, Kind | None] = {}  # of each sheet that holds anything
        for sheet in self._book.sheets_metadata:
            if sheet.typ != SheetTypeEnum.WorkSheet:
                continue
            if sheet.visible != SheetVisibleEnum.Visible:
                self._hidden.add(sheet.name)
            first = [record for record in self._records(sheet.name, _FIRST_ROWS) if any(record[1])]
            if first:
                self.kinds[sheet.name] = self._kind(sheet.name, first)
        if not self.kinds:
            raise WgtError("the workbook is empty", "a pasta de trabalho esta vazia")

    def holds(self, kind: Kind) -> bool:
        return kind in self.kinds.values()

    def sheet_for(self, kind: Kind) -> str:
        found = [name for name, held in self.kinds.items() if held is kind]
        unknown = [name for name, held in self.kinds.items() if held is None]
        chosen = [name for name in self.kinds if key(name) in self._chosen]
        candidates = (
            [name for name in found if name in chosen]
            or [name for name in unknown if name in chosen and not found]
            or [name for name in found if name not in self._hidden]
            or found
            or list(self.kinds if len(self.kinds) == 1 else unknown)
        )
        if len(candidates) == 1:
            return candidates[0]
        names, (en, pt) = ", ".join(map(quoted, candidates or self.kinds)), CONTENTS[kind]
        if not candidates:
            raise WgtError(
                f"none of the sheets {names} holds {en}", f"nenhuma das planilhas {names} tem {pt}"
            )
        raise WgtError(
            f"the sheets {names} could each hold {en}: choose one with --sheet NAME",
            f"as planilhas {names} podem conter {pt}: escolha uma com --sheet NOME",
        )

    def grid(self, name: str) -> Grid:
        return Grid(self._records(name), self._reading, sheet=name)

    def _kind(self, name: str, first: list[Record]) -> Kind | None:
        cut = ((line, cells[:MOST_CELLS]) for line, cells in first)
        try:
            grid = Grid(cut, self._reading, sheet=name)
        except WgtError:
            return None
        kind, found = apparent_kind(grid), headings.words(name)
        if kind is None and any(word.startswith(("dist", "matri")) for word in found):
            return Kind.DISTANCES
        timed = found & (headings.TIME | {"times", "tempos", "tiempos"})
        return None if kind is Kind.DISTANCES and timed and key(name) not in self._chosen else kind

    def _records(self, name: str, most: int | None = None) -> list[Record]:
        with _opening():
            sheet = self._book.get_sheet_by_name(name)
            top, left = sheet.start or (0, 0)
            rows: dict[int, list[str | float]] = {
                top + index + 1: [*[""] * left, *map(_cell, row)]
                for index, row in enumerate(sheet.to_python(nrows=most))
            }
        for (row, column), text in self._unread.get(self._book.sheet_names.index(name), {}).items():
            if most is None and column < MOST_CELLS:
                cells = rows.setdefault(row + 1, [])
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        return sorted(rows.items())


def _cell(value: object) -> str | float:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value).replace("\0", " ")


@contextmanager
def _opening() -> Iterator[None]:
    try:
        yield
    except (WgtError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        cause = quoted(str(error))
        raise WgtError(
            f"the workbook is damaged, locked or of another kind ({cause}): save it as CSV",
            f"a pasta de trabalho esta danificada ou protegida ({cause}): salve-a em CSV",
        ) from None
