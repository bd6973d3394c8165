"""One input file, in whichever format, asked for its points, its distances or its fleet."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from wgt_classic.distancias import check_matrix
from wgt_classic.errors import WgtError, printable
from wgt_classic.files import records
from wgt_classic.files.finder import CONTENTS, VRPLIB, Kind, is_bundled
from wgt_classic.files.storage import read_bytes
from wgt_classic.files.symmetry import made_symmetric
from wgt_classic.files.text import Reading, decode
from wgt_classic.frota import Frota
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats
from wgt_classic.xyp import Xyp

# The other readers are imported on use, so that a run on 1987 files starts quickly.
if TYPE_CHECKING:
    from wgt_classic.files.instances.vrp import Instance
    from wgt_classic.files.tables.grid import Grid
    from wgt_classic.files.tables.table import Account
    from wgt_classic.files.tables.workbook import Workbook

SORTED = Phrase(
    "the vehicle types were sorted by capacity: A is the smallest",
    "os tipos de veiculos foram ordenados por capacidade: o primeiro e o menor",
)
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Source:
    """Every error and notice that comes of reading the file is led by its name."""

    def __init__(self, path: Path, reading: Reading) -> None:
        self.path = path
        self.name = printable(path.name if is_bundled(path) else str(path))
        self.reading = replace(reading, notify=lambda notice: reading.notify(notice.at(self.name)))
        self.accounts: dict[Kind, Account] = {}  # of each table that has been read

    def points(self, has_matrix: bool = False) -> Xyp:
        with self._holding(Kind.POINTS) as data:
            if data is not None:
                return records.read_xyp(data)
            if self._instance:
                return self._instance.xyp
            from wgt_classic.files.tables.points import read_points

            has_matrix |= bool(self._workbook and self._workbook.holds(Kind.DISTANCES))
            xyp, self.accounts[Kind.POINTS] = read_points(self._grid(Kind.POINTS), has_matrix)
            return xyp

    def distances(self, points: Xyp | None = None) -> Floats:
        with self._holding(Kind.DISTANCES) as data:
            if data is not None:
                dist = made_symmetric(records.stored_matrix(data), self.reading)
            elif self._instance:
                dist = self._instance.distances()
            else:
                from wgt_classic.files.tables.matrix import read_matrix

                dist, self.accounts[Kind.DISTANCES] = read_matrix(
                    self._grid(Kind.DISTANCES), points
                )
            return check_matrix(dist, len(points) if points else None)

    def fleet(self) -> Frota:
        with self._holding(Kind.FLEET) as data:
            if data is not None:
                frota = records.read_frt(data)
            elif self._instance:
                frota, _ = self._instance.fleet()
            else:
                from wgt_classic.files.tables.fleet import read_fleet

                frota, self.accounts[Kind.FLEET] = read_fleet(self._grid(Kind.FLEET))
        if frota.reordered:
            self.reading.notify(SORTED)
        return frota

    @property
    def instance(self) -> "Instance | None":
        """The benchmark instance, if the file is one."""
        with self._named():
            return None if Kind.of(self.path) else self._instance

    @property
    def workbook(self) -> "Workbook | None":
        with self._named():
            return None if Kind.of(self.path) else self._workbook

    def brings(self, kind: Kind) -> bool:
        """Whether a file of points also has this part of the problem."""
        if self.instance:
            return kind is Kind.DISTANCES or self.instance.has_fleet
        return bool(self.workbook and self.workbook.holds(kind))

    def apparent_kind(self) -> Kind | None:
        """What the extension or the header says that the file holds; of several, the points."""
        if kind := Kind.of(self.path):
            return kind
        if self.instance:
            return Kind.POINTS
        if self.workbook:
            return next(filter(self.workbook.holds, Kind), None)
        from wgt_classic.files.tables.contents import apparent_kind

        with self._named():
            return apparent_kind(self._delimited)

    @contextmanager
    def _named(self) -> Iterator[None]:
        try:
            yield
        except WgtError as error:
            raise error.at(self.name) from None

    @contextmanager
    def _holding(self, wanted: Kind) -> Iterator[bytes | None]:
        """The bytes of a 1987 file of this kind, or None for any other format."""
        with self._named():
            kind = Kind.of(self.path)
            if kind and kind is not wanted:
                raise WgtError(
                    f"a {kind.value} file holds {CONTENTS[kind].en}, not {CONTENTS[wanted].en}",
                    f"um {kind.value} contem {CONTENTS[kind].pt}, nao {CONTENTS[wanted].pt}",
                )
            yield read_bytes(self.path) if kind else None

    def _grid(self, kind: Kind) -> "Grid":
        book = self._workbook
        return book.grid(book.sheet_for(kind)) if book else self._delimited

    @cached_property
    def _content(self) -> bytes | str:
        """A workbook's bytes, or the text."""
        data = read_bytes(self.path)
        return data if data.startswith(_WORKBOOK_MARKS) else decode(data)

    @cached_property
    def _workbook(self) -> "Workbook | None":
        if isinstance(self._content, str):
            return None
        from wgt_classic.files.tables.workbook import Workbook

        return Workbook(self._content, self.reading)

    @cached_property
    def _instance(self) -> "Instance | None":
        if isinstance(text := self._content, bytes):
            return None
        from wgt_classic.files.instances.older import older_fields
        from wgt_classic.files.instances.vrp import Instance
        from wgt_classic.files.instances.vrp_scan import looks_like_vrplib, scan

        fields = older_fields(text, self.reading.notify)
        if fields is None and (self.path.suffix.upper() == VRPLIB or looks_like_vrplib(text)):
            fields = scan(text)
        return None if fields is None else Instance(fields, self.reading)

    @cached_property
    def _delimited(self) -> "Grid":
        from wgt_classic.files.tables.delimited import delimited_grid

        return delimited_grid(str(self._content), self.reading)
