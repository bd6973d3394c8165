"""One input file, in whichever format, asked for its points, its distances or its fleet."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from wgt_classic.distancias import check_matrix
from wgt_classic.errors import Phrase, WgtError, printable
from wgt_classic.files import records
from wgt_classic.files.finder import VRPLIB, Kind, is_bundled
from wgt_classic.files.storage import read_bytes
from wgt_classic.files.text import Reading, decode, workbook_error
from wgt_classic.frota import Frota
from wgt_classic.reals import Floats
from wgt_classic.xyp import Xyp

# The text readers are imported on use, so that a run on 1987 files starts quickly.
if TYPE_CHECKING:
    from wgt_classic.files.grid import Grid
    from wgt_classic.files.vrp import Instance

WORKBOOKS = (".XLSX", ".XLSM", ".XLS", ".ODS")
CONTENTS = {
    Kind.POINTS: Phrase("points", "pontos"),
    Kind.DISTANCES: Phrase("distances", "distancias"),
    Kind.FLEET: Phrase("a fleet", "uma frota"),
}
SORTED = Phrase(
    "the vehicle types were sorted by capacity: A is the smallest",
    "os tipos de veiculos foram ordenados por capacidade: o primeiro e o menor",
)


class Source:
    """Every error and notice that comes of reading the file is led by its name."""

    def __init__(self, path: Path, reading: Reading) -> None:
        self.path = path
        self.name = printable(path.name if is_bundled(path) else str(path))
        self._reading = replace(reading, notify=lambda notice: reading.notify(notice.at(self.name)))

    def points(self) -> Xyp:
        with self._holding(Kind.POINTS) as data:
            if data is not None:
                return records.read_xyp(data)
            if self._instance:
                return self._instance.xyp
            from wgt_classic.files.columns import read_points

            return read_points(self._grid)

    def distances(self, points: Xyp | None = None) -> Floats:
        with self._holding(Kind.DISTANCES) as data:
            if data is not None:
                dist = records.read_dst(data)
            elif self._instance:
                dist = self._instance.distances()
            else:
                from wgt_classic.files.matrix import read_matrix

                dist = read_matrix(self._grid, points)
            return check_matrix(dist, len(points) if points else None)

    def fleet(self) -> Frota:
        with self._holding(Kind.FLEET) as data:
            if data is not None:
                frota = records.read_frt(data)
            elif self._instance:
                frota, _ = self._instance.fleet()
            else:
                from wgt_classic.files.columns import read_fleet

                frota = read_fleet(self._grid)
        if frota.reordered:
            self._reading.notify(SORTED)
        return frota

    @property
    def instance(self) -> "Instance | None":
        """The VRPLIB instance, if the file is one."""
        with self._named():
            return None if Kind.of(self.path) else self._instance

    def apparent_kind(self) -> Kind | None:
        """What the extension or the header says that the file holds."""
        if kind := Kind.of(self.path):
            return kind
        if self.instance:
            return Kind.POINTS
        from wgt_classic.files.columns import FLEET_COLUMNS, POINT_COLUMNS, find_header

        with self._named():
            grid = self._grid
        if find_header(grid, {"capacity": FLEET_COLUMNS["capacity"]}):
            return Kind.FLEET
        if find_header(grid, {"demand": POINT_COLUMNS["demand"]}):
            return Kind.POINTS
        return Kind.DISTANCES if max(row.numbers for row in grid.rows) > 4 else None

    @contextmanager
    def _named(self) -> Iterator[None]:
        try:
            yield
        except WgtError as error:
            raise error.at(self.name) from None

    @contextmanager
    def _holding(self, wanted: Kind) -> Iterator[bytes | None]:
        """The bytes of a 1987 file of this kind, or None for a text file."""
        with self._named():
            kind = Kind.of(self.path)
            if kind and kind is not wanted:
                raise WgtError(
                    f"a {kind.value} file holds {CONTENTS[kind].en}, not {CONTENTS[wanted].en}",
                    f"um {kind.value} contem {CONTENTS[kind].pt}, nao {CONTENTS[wanted].pt}",
                )
            yield read_bytes(self.path) if kind else None

    @cached_property
    def _text(self) -> str:
        if self.path.suffix.upper() in WORKBOOKS:
            raise workbook_error()
        return decode(read_bytes(self.path))

    @cached_property
    def _instance(self) -> "Instance | None":
        from wgt_classic.files.vrp import Instance
        from wgt_classic.files.vrp_scan import looks_like_vrplib

        if self.path.suffix.upper() == VRPLIB or looks_like_vrplib(self._text):
            return Instance(self._text, self._reading)
        return None

    @cached_property
    def _grid(self) -> "Grid":
        from wgt_classic.files.grid import Grid

        return Grid(self._text, self._reading)
