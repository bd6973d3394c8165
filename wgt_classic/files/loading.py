"""A whole problem or fleet from a name, the way that every command finds them."""

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from wgt_classic.distancias import Problem
from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.bundled import DEFAULT_FLEETS
from wgt_classic.files.finder import DATA, Kind, find, is_bundled, locate
from wgt_classic.files.reading import Decimal, Inquiry, Reading, Symmetric, inquiring
from wgt_classic.files.source import Source
from wgt_classic.frota import Frota
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats
from wgt_classic.xyp import Xyp

Name = str | os.PathLike[str]


@dataclass(frozen=True)
class Inputs:
    """A problem and any fleet, with the file that each part came from."""

    problem: Problem
    frota: Frota | None
    points_file: Source
    matrix_file: Source | None  # None if the distances were calculated from a table's points
    fleet_file: Source | None

    @property
    def files(self) -> list[Source]:
        return list(
            dict.fromkeys(filter(None, (self.points_file, self.matrix_file, self.fleet_file)))
        )


def load_problem(
    name: Name,
    distances: Name | None = None,
    *,
    decimal: Decimal | None = None,
    rounded: bool = False,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    detour: float = 1.0,
    symmetric: Symmetric | None = None,
    depot: str | None = None,
) -> Problem:
    """A problem from a path or a bundled name such as `CE51`. Notices come as warnings."""
    options = replace(
        _reading(decimal, columns, sheet),
        rounded=rounded,
        detour=detour,
        symmetric=symmetric,
        depot=depot,
    )
    with inquiring(options) as reading:
        matrix = None if distances is None else open_source(distances, Kind.DISTANCES, reading)
        points = open_source(name, Kind.POINTS, reading)
        check_sheets(reading, points, matrix)
        problem, _ = _problem_from(points, matrix, reading)
    return problem


def load_fleet(
    name: Name | int,
    *,
    decimal: Decimal | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Frota:
    """A fleet from a path, a bundled name such as `FROTA15`, or its number."""
    with inquiring(_reading(decimal, columns, sheet)) as reading:
        source = open_source(str(name) if isinstance(name, int) else name, Kind.FLEET, reading)
        check_sheets(reading, source)
        frota = source.fleet()
    return frota  # noqa: RET504 (a fault inside is raised only as the inquiry ends)


class Loader:
    """Reads everything that a command needs, and refuses once for all that is wrong with it."""

    def __init__(self, reading: Reading, disk: Path = Path()) -> None:
        self._inquiry, self._disk = Inquiry(reading), disk
        self._reading = self._inquiry.reading
        self._opened: dict[Path, Source] = {}

    @property
    def files(self) -> list[Source]:
        """Those opened so far, even if they were refused."""
        return list(self._opened.values())

    def load(self, name: Name, distances: Name | None, fleet: Name | None) -> Inputs:
        points = self._open(name, Kind.POINTS)
        matrix = None if distances is None else self._open(distances, Kind.DISTANCES)
        vehicles = self._own_fleet(points) if fleet is None else self._open(fleet, Kind.FLEET)
        check_sheets(self._reading, points, matrix, vehicles)
        frota = None
        with self._inquiry.part():
            problem, matrix = _problem_from(points, matrix, self._reading)
        with self._inquiry.part():
            if vehicles:
                survey = points.surveys.get(Kind.POINTS)
                frota = vehicles.fleet(survey.unit("demand") if survey else None)
        self._inquiry.refuse_if_need_be()
        self._report_what_is_unused()
        self._inquiry.conclude()
        return Inputs(problem, frota, points, matrix, vehicles)

    def _open(self, name: Name, kind: Kind) -> Source:
        found = open_source(name, kind, self._reading, self._disk)
        return self._opened.setdefault(found.path, found)

    def _own_fleet(self, points: Source) -> Source | None:
        """The fleet that comes with a problem: its file's own, or a bundled one's of Table 7.1."""
        if "capacity" in self._reading.supplied:
            return None
        if points.brings(Kind.FLEET):
            return points
        if is_bundled(points.path) and (fleet := DEFAULT_FLEETS.get(points.path.stem.upper())):
            return open_source(fleet, Kind.FLEET, self._reading, disk=points.path.parent)
        return None

    def _report_what_is_unused(self) -> None:
        surveys = {kind: each for file in self.files for kind, each in file.surveys.items()}
        for role, heading in self._reading.columns.items():
            if heading and not any(role in survey.chosen for survey in surveys.values()):
                raise WgtError(
                    f"--columns {role}: no table that was read has a column {quoted(heading)}",
                    f"--columns {role}: nenhuma tabela lida tem a coluna {quoted(heading)}",
                )
        for file in self.files:
            if file.workbook:
                file.workbook.notify_of_unused_sheets()
        if surveys:
            from wgt_classic.files.tables.unit_clashes import unit_clashes

            for notice in unit_clashes(surveys):
                self._reading.notify(notice)


def load_inputs(
    name: Name, distances: Name | None, fleet: Name | None, reading: Reading, disk: Path = Path()
) -> Inputs:
    return Loader(reading, disk).load(name, distances, fleet)


def bundled_case(problem: str, fleet: int) -> tuple[Problem, Frota]:
    """The thesis's own files, whatever the current folder holds."""
    return load_problem(DATA / f"{problem}.XYP"), load_fleet(DATA / f"FROTA{fleet}.FRT")


def open_source(name: Name, kind: Kind, reading: Reading, disk: Path = Path()) -> Source:
    return Source(find(name, kind, disk), reading)


def check_sheets(reading: Reading, *sources: Source | None) -> None:
    """A sheet that is asked for must exist, or another would be read in its place."""
    for name in reading.sheets:
        from wgt_classic.files.tables.cells import key

        known = [
            sheet for each in sources if each and each.workbook for sheet in each.workbook.names
        ]
        if key(name) not in map(key, known):
            there = ", ".join(map(quoted, known)) or "-"
            raise WgtError(
                f"--sheet: no sheet is called {quoted(name)}; "
                + (f"there are {there}" if known else "no workbook is being read"),
                f"--sheet: não há planilha {quoted(name)}; existem: {there}",
            )


def _reading(
    decimal: Decimal | None, columns: Mapping[str, str] | None, sheet: str | None
) -> Reading:
    return Reading(decimal, columns=columns or {}, sheets=(sheet,) if sheet else ())


def _problem_from(
    points: Source, matrix: Source | None, reading: Reading
) -> tuple[Problem, Source | None]:
    beside = None
    if matrix is None and not points.brings(Kind.DISTANCES):
        beside = locate(points.path.absolute().with_suffix(Kind.DISTANCES.value), Kind.DISTANCES)
    xyp = points.points("matrix" if matrix else "either" if beside else "coordinates")
    if matrix is None and points.brings(Kind.DISTANCES):
        matrix = points
        if points.workbook and xyp.has_coordinates:
            notice = Phrase(
                "distances are read from its matrix, not calculated from the coordinates",
                "as distâncias foram lidas de sua matriz, e não calculadas pelas coordenadas",
            )
            points.reading.notify(notice)
    if beside and (not xyp.has_coordinates or (is_bundled(beside) and not reading.adjusts)):
        matrix = Source(beside, reading)
    dist = matrix.distances(xyp) if matrix else _calculated(points, xyp, beside, reading)
    if matrix and reading.adjusts and not (matrix.instance and matrix.instance.is_calculated):
        notice = Phrase(
            "these distances are read, so --detour and --round do not change them",
            "estas distâncias são lidas, e --detour e --round não as alteram",
        )
        matrix.reading.notify(notice)
    tempo = points.instance.tempo if points.instance else None
    return Problem(xyp, dist, points.path.stem, tempo), matrix


def _calculated(points: Source, xyp: Xyp, beside: Path | None, reading: Reading) -> Floats:
    try:
        if not xyp.has_coordinates:
            raise WgtError(
                "every coordinate is zero or missing, so the matrix must be read: use --distances, "
                "or name the coordinates with --columns",
                "as coordenadas são todas zero, e a matriz deve ser lida: use --distances ARQUIVO",
            )
        dist = reading.calculated(xyp)
    except WgtError as error:
        raise error.at(points.name) from None
    # A matrix beside the points may be older than they are, so it is used only when asked for.
    with suppress(WgtError):
        if beside and not reading.adjusts:
            stored = Source(beside, Reading(notify=reading.notify)).distances(xyp)
            if not np.array_equal(dist, stored):
                reading.notify(
                    Phrase(
                        f"distances are calculated; to use {beside.name}, give --distances",
                        f"distâncias calculadas; para usar {beside.name}, use --distances",
                    )
                )
    return dist
