"""One input file, in whichever format, asked for its points, its distances or its fleet."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from wgt_classic.common.errors import WgtError, errors_at, printable
from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import check_matrix
from wgt_classic.files import records
from wgt_classic.files.finder import CONTENTS, VRPLIB, Kind, is_bundled, locate
from wgt_classic.files.foreign_distances import foreign_distances
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.storage import read_bytes
from wgt_classic.files.symmetry import made_symmetric
from wgt_classic.files.text import decode
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp

# The other readers are imported on use, so that a run on 1987 files starts quickly.
if TYPE_CHECKING:
    from wgt_classic.files.instances.vrp import Instance
    from wgt_classic.files.tables.file import TableFile
    from wgt_classic.files.tables.schema.points import Distances
    from wgt_classic.files.tables.schema.sheets import Workbook
    from wgt_classic.files.tables.schema.table_schema import TableSchema

SORTED = _("the vehicle types were sorted by capacity: the first is the smallest")
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_WEB_PAGE = re.compile(
    r"\s*(<(!doctype|\?xml|html|head|meta|style|body|div|table)\b|mime-version:)", re.IGNORECASE
)


class Source:
    """A source is one input file.

    Every error and notice that comes of reading it is led by its name.
    """

    def __init__(self, path: Path, options: ReadOptions) -> None:
        self.path = path
        self.name = printable(path.name if is_bundled(path) else str(path))
        self.options = options.at(self.name)
        self.tell = options.notify  # for a notice that names the file by itself
        self.schemas: dict[Kind, TableSchema] = {}  # of each table that has been read

    def points(self, distances: "Distances" = "either") -> Xyp:
        """Read the points.

        `distances` tells where those will come from, and so whether coordinates are needed.
        """
        with self._holding(Kind.POINTS) as data:
            if data is not None:
                xyp = records.read_xyp(data)
            elif self._instance:
                xyp = self._instance.xyp
            else:
                return self._tables.points(distances)
            if self.options.depot is not None:
                raise WgtError(_("--depot is for tables: this kind of file has its own depot"))
            return xyp

    def distances(self, points: Xyp | None = None) -> Floats:
        with self._holding(Kind.DISTANCES) as data:
            if data is not None:
                origins = filter(None, (points, self.points_beside))
                stored = records.stored_matrix(data, origins, self.options.detour)
                dist = made_symmetric(stored, self.options)
            elif self._instance:
                dist = self._instance.distances()
            else:
                dist = made_symmetric(self._tables.distances(points), self.options)
            return check_matrix(dist, len(points) if points else None)

    def warn_of_misfit(self, points: Xyp, dist: Floats) -> None:
        """Warn if the distances that were read from this file cannot belong to these points."""
        own = self.instance.xyp if self.instance else None
        has_its_own_metric = own and np.array_equal([own.x, own.y], [points.x, points.y])
        for warning in () if has_its_own_metric else foreign_distances(points, dist):
            self.options.caution(warning)

    @cached_property
    def points_beside(self) -> Xyp | None:
        """Read the .XYP that has a .DST's name, which the matrix may have come from."""
        with suppress(WgtError):
            name = self.path.absolute().with_suffix(Kind.POINTS.value)
            if Kind.of(self.path) and (beside := locate(name, Kind.POINTS)):
                return records.read_xyp(read_bytes(beside))
        return None

    def fleet(self) -> Frota:
        with self._holding(Kind.FLEET) as data:
            if data is not None:
                frota = records.read_frt(data)
            elif self._instance:
                frota = self._instance.fleet().frota
            else:
                frota = self._tables.fleet()
        if frota.reordered:
            self.options.notify(SORTED)
        return frota

    @property
    def instance(self) -> "Instance | None":
        """Give the benchmark instance, if the file is one."""
        with errors_at(self.name):
            return None if Kind.of(self.path) else self._instance

    @property
    def is_a_benchmark(self) -> bool:
        """Whether the file is in VRPLIB's form, even if it is one that WGT cannot use."""
        from wgt_classic.files.instances.vrp_scan import looks_like_vrplib

        return isinstance(self._content, str) and looks_like_vrplib(self._content)

    @property
    def workbook(self) -> "Workbook | None":
        with errors_at(self.name):
            if Kind.of(self.path) or isinstance(self._content, str):
                return None
            return self._tables.workbook

    def brings(self, kind: Kind) -> bool:
        """Whether a file of points also has this part of the problem."""
        if self.instance:
            return kind is Kind.DISTANCES or self.instance.has_fleet
        return bool(self.workbook and self.workbook.holds(kind))

    def apparent_kind(self) -> Kind | None:
        """Tell what the file seems to hold. If it holds several things, the points come first."""
        if kind := Kind.of(self.path):
            return kind
        if self.instance:
            return Kind.POINTS
        with errors_at(self.name):
            return self._tables.apparent_kind()

    @contextmanager
    def _holding(self, wanted: Kind) -> Iterator[bytes | None]:
        """Give the bytes of a 1987 file of this kind, or None for any other format."""
        with errors_at(self.name):
            kind = Kind.of(self.path)
            if kind and kind is not wanted:
                raise WgtError(
                    _(
                        "a {extension} file holds {held}, not {wanted}",
                        extension=kind.value,
                        held=CONTENTS[kind],
                        wanted=CONTENTS[wanted],
                    )
                )
            yield read_bytes(self.path) if kind else None

    @cached_property
    def _content(self) -> bytes | str:
        """Give a workbook's bytes, or the text."""
        data = read_bytes(self.path)
        if data.startswith(_WORKBOOK_MARKS):
            return data
        if self.path.name.startswith("~$"):
            raise WgtError(
                _(
                    "this is the lock file that Excel keeps while a workbook is open: give the "
                    "workbook itself, whose name has no ~$"
                )
            )
        text = decode(data)
        if _WEB_PAGE.match(text):
            raise WgtError(
                _(
                    "this is a web page (HTML or XML), not a workbook or a table: open it in a "
                    "spreadsheet, and save it as .xlsx"
                )
            )
        return text

    @cached_property
    def _tables(self) -> "TableFile":
        from wgt_classic.files.tables.file import TableFile

        return TableFile(self._content, self.options, self.schemas)

    @cached_property
    def _instance(self) -> "Instance | None":
        if isinstance(text := self._content, bytes):
            return None
        from wgt_classic.files.instances.older import older_fields
        from wgt_classic.files.instances.vrp import Instance
        from wgt_classic.files.instances.vrp_scan import looks_like_vrplib, scan

        fields = older_fields(text, self.options.notify)
        if fields is None and (self.path.suffix.upper() == VRPLIB or looks_like_vrplib(text)):
            fields = scan(text)
        return None if fields is None else Instance(fields, self.options)
