"""A file of tables, delimited text or a workbook. It finds each table's schema, then reads it."""

from wgt_classic.common.reals import Floats
from wgt_classic.files.finder import Kind
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables.delimited import delimited_grid
from wgt_classic.files.tables.grid import MOST_ROWS, Grid, too_large
from wgt_classic.files.tables.read.distances import read_distances
from wgt_classic.files.tables.read.fleet import read_fleet
from wgt_classic.files.tables.read.points import read_depot, read_points
from wgt_classic.files.tables.schema.contents import apparent_kind
from wgt_classic.files.tables.schema.depot import depot_sheet_schema
from wgt_classic.files.tables.schema.fleet import fleet_schema
from wgt_classic.files.tables.schema.matrix import matrix_schema
from wgt_classic.files.tables.schema.pairs import is_list_of_pairs, pairs_schema
from wgt_classic.files.tables.schema.points import Distances, points_schema
from wgt_classic.files.tables.schema.sheets import Workbook
from wgt_classic.files.tables.schema.table_schema import Depot, TableSchema
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp


class TableFile:
    """This is a file of tables.

    Each schema is put in `schemas` first, so that it can be shown if reading then fails.
    """

    def __init__(
        self, content: bytes | str, options: ReadOptions, schemas: dict[Kind, TableSchema]
    ) -> None:
        self._options, self._schemas = options, schemas
        self._text = content if isinstance(content, str) else ""
        self.workbook = Workbook(content, options) if isinstance(content, bytes) else None

    def apparent_kind(self) -> Kind | None:
        """Tell what the file seems to hold. If it holds several things, the points come first."""
        if self.workbook:
            return next(filter(self.workbook.holds, Kind), None)
        return apparent_kind(delimited_grid(self._text, MOST_ROWS), self._options)

    def points(self, distances: Distances) -> Xyp:
        if self.workbook and self.workbook.holds(Kind.DISTANCES):
            distances = "matrix"
        schema = points_schema(self._grid(Kind.POINTS), self._options, distances, self._depot())
        self._schemas[Kind.POINTS] = schema
        return read_points(schema)

    def distances(self, points: Xyp | None) -> Floats:
        grid = self._grid(Kind.DISTANCES)
        infer_schema = pairs_schema if is_list_of_pairs(grid, self._options) else matrix_schema
        schema = self._schemas[Kind.DISTANCES] = infer_schema(grid, self._options, points)
        return read_distances(schema)

    def fleet(self) -> Frota:
        schema = fleet_schema(self._grid(Kind.FLEET), self._options)
        self._schemas[Kind.FLEET] = schema
        return read_fleet(schema)

    def _grid(self, kind: Kind) -> Grid:
        if self.workbook:
            return self.workbook.grid_of(kind)
        most = None if kind is Kind.DISTANCES else MOST_ROWS
        grid = delimited_grid(self._text, most)
        if len(grid.rows) == most:
            raise too_large()
        return grid

    def _depot(self) -> Depot | None:
        grid = self.workbook.depot_grid() if self.workbook else None
        schema = depot_sheet_schema(grid, self._options) if grid else None
        return read_depot(schema) if schema else None
