"""A file of tables, delimited text or a workbook. Each table is surveyed, and then read."""

from wgt_classic.files.finder import Kind
from wgt_classic.files.reading import Reading
from wgt_classic.files.tables.delimited import delimited_grid
from wgt_classic.files.tables.grid import MOST_ROWS, Grid, too_large
from wgt_classic.files.tables.read.distances import read_distances
from wgt_classic.files.tables.read.fleet import read_fleet
from wgt_classic.files.tables.read.points import read_depot, read_points
from wgt_classic.files.tables.survey.contents import apparent_kind
from wgt_classic.files.tables.survey.depot import survey_depot_sheet
from wgt_classic.files.tables.survey.fleet import survey_fleet
from wgt_classic.files.tables.survey.matrix import survey_matrix
from wgt_classic.files.tables.survey.pairs import is_list_of_pairs, survey_pairs
from wgt_classic.files.tables.survey.points import Distances, survey_points
from wgt_classic.files.tables.survey.result import Depot, Survey
from wgt_classic.files.tables.survey.sheets import Workbook
from wgt_classic.frota import Frota
from wgt_classic.reals import Floats
from wgt_classic.xyp import Xyp


class TableFile:
    """Each survey is put in `surveys` before it is read, so it can be shown if reading fails."""

    def __init__(self, content: bytes | str, reading: Reading, surveys: dict[Kind, Survey]) -> None:
        self._reading, self._surveys = reading, surveys
        self._text = content if isinstance(content, str) else ""
        self.workbook = Workbook(content, reading) if isinstance(content, bytes) else None

    def apparent_kind(self) -> Kind | None:
        """Of several, the points."""
        if self.workbook:
            return next(filter(self.workbook.holds, Kind), None)
        return apparent_kind(delimited_grid(self._text, MOST_ROWS), self._reading)

    def points(self, distances: Distances) -> Xyp:
        if self.workbook and self.workbook.holds(Kind.DISTANCES):
            distances = "matrix"
        survey = survey_points(self._grid(Kind.POINTS), self._reading, distances, self._depot())
        self._surveys[Kind.POINTS] = survey
        return read_points(survey)

    def distances(self, points: Xyp | None) -> Floats:
        grid = self._grid(Kind.DISTANCES)
        surveyor = survey_pairs if is_list_of_pairs(grid, self._reading) else survey_matrix
        survey = self._surveys[Kind.DISTANCES] = surveyor(grid, self._reading, points)
        return read_distances(survey)

    def fleet(self) -> Frota:
        survey = survey_fleet(self._grid(Kind.FLEET), self._reading)
        self._surveys[Kind.FLEET] = survey
        return read_fleet(survey)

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
        survey = survey_depot_sheet(grid, self._reading) if grid else None
        return read_depot(survey) if survey else None
