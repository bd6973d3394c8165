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
from wgt_classic.files.source import Source
from wgt_classic.files.text import Decimal, Reading, Symmetric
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
) -> Problem:
    """A problem from a path or a bundled name such as `CE51`. Notices come as warnings."""
    reading = replace(
        _reading(decimal, columns, sheet), rounded=rounded, detour=detour, symmetric=symmetric
    )
    matrix = None if distances is None else open_source(distances, Kind.DISTANCES, reading)
    points = open_source(name, Kind.POINTS, reading)
    check_sheets(reading, points, matrix)
    return _problem_from(points, matrix, reading)[0]


def load_fleet(
    name: Name | int,
    *,
    decimal: Decimal | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Frota:
    """A fleet from a path, a bundled name such as `FROTA15`, or its number."""
    reading = _reading(decimal, columns, sheet)
    source = open_source(str(name) if isinstance(name, int) else name, Kind.FLEET, reading)
    check_sheets(reading, source)
    return source.fleet()


def load_inputs(
    name: Name, distances: Name | None, fleet: Name | None, reading: Reading, disk: Path = Path()
) -> Inputs:
    """Everything that a command reads, with a word on whatever was given and not used."""
    opened: dict[Path, Source] = {}

    def source(name: Name, kind: Kind) -> Source:
        found = open_source(name, kind, reading, disk)
        return opened.setdefault(found.path, found)

    points = source(name, Kind.POINTS)
    matrix = None if distances is None else source(distances, Kind.DISTANCES)
    vehicles = _own_fleet(points, reading) if fleet is None else source(fleet, Kind.FLEET)
    check_sheets(reading, points, matrix, vehicles)
    problem, matrix = _problem_from(points, matrix, reading)
    inputs = Inputs(problem, vehicles.fleet() if vehicles else None, points, matrix, vehicles)
    _report_what_is_unused(inputs, reading)
    return inputs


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
            sheet for each in sources if each and each.workbook for sheet in each.workbook.kinds
        ]
        if key(name) not in map(key, known):
            there = ", ".join(map(quoted, known)) or "-"
            raise WgtError(
                f"--sheet: no sheet is called {quoted(name)}; "
                + (f"there are {there}" if known else "no workbook is being read"),
                f"--sheet: nao ha planilha {quoted(name)}; existem: {there}",
            )


def _reading(
    decimal: Decimal | None, columns: Mapping[str, str] | None, sheet: str | None
) -> Reading:
    return Reading(decimal, columns=columns or {}, sheets=(sheet,) if sheet else ())


def _own_fleet(points: Source, reading: Reading) -> Source | None:
    """The fleet that comes with a problem: its file's own, or a bundled one's of Table 7.1."""
    if points.brings(Kind.FLEET):
        return points
    if is_bundled(points.path) and (fleet := DEFAULT_FLEETS.get(points.path.stem.upper())):
        return open_source(fleet, Kind.FLEET, reading, disk=points.path.parent)
    return None


def _problem_from(
    points: Source, matrix: Source | None, reading: Reading
) -> tuple[Problem, Source | None]:
    xyp = points.points(has_matrix=matrix is not None)
    beside = None
    if matrix is None and points.brings(Kind.DISTANCES):
        matrix = points
        if points.workbook and xyp.has_coordinates:
            notice = Phrase(
                "distances are read from its matrix, not calculated from the coordinates",
                "as distancias foram lidas de sua matriz, e nao calculadas pelas coordenadas",
            )
            points.reading.notify(notice)
    elif matrix is None:
        beside = locate(points.path.absolute().with_suffix(Kind.DISTANCES.value), Kind.DISTANCES)
    if beside and (not xyp.has_coordinates or (is_bundled(beside) and not reading.adjusts)):
        matrix = Source(beside, reading)
    dist = matrix.distances(xyp) if matrix else _calculated(points, xyp, beside, reading)
    if matrix and reading.adjusts and not (matrix.instance and matrix.instance.is_calculated):
        notice = Phrase(
            "these distances are read, so --detour and --round do not change them",
            "estas distancias sao lidas, e --detour e --round nao as alteram",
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
                "as coordenadas sao todas zero, e a matriz deve ser lida: use --distances ARQUIVO",
            )
        dist = reading.calculated(xyp)
    except WgtError as error:
        raise error.at(points.name) from None
    # A matrix beside the points may be older than they are, so it is used only when asked for.
    with suppress(WgtError):
        if beside and not reading.adjusts:
            stored = Source(beside, reading).distances(xyp)
            if not np.array_equal(dist, stored):
                reading.notify(
                    Phrase(
                        f"distances are calculated; to use {beside.name}, give --distances",
                        f"distancias calculadas; para usar {beside.name}, use --distances",
                    )
                )
    return dist


def _report_what_is_unused(inputs: Inputs, reading: Reading) -> None:
    accounts = [account for source in inputs.files for account in source.accounts.values()]
    for role, heading in reading.columns.items():
        if heading and not any(role in account.chosen for account in accounts):
            raise WgtError(
                f"--columns {role}: no table that was read has a column {quoted(heading)}",
                f"--columns {role}: nenhuma tabela lida tem a coluna {quoted(heading)}",
            )
    for source in inputs.files:
        read = {account.sheet for account in source.accounts.values()}
        for sheet in source.workbook.kinds if source.workbook else ():
            if sheet not in read:
                name = quoted(sheet)
                source.reading.notify(
                    Phrase(f"sheet {name} plays no part", f"a planilha {name} nao entra no calculo")
                )
    units = [account.unit for account in accounts if account.unit]
    if len(set(units)) > 1:
        reading.notify(
            Phrase(
                f"demands are in {units[0]} and capacities in {units[1]}: no unit is converted",
                f"pesos em {units[0]} e capacidades em {units[1]}: nenhuma unidade e convertida",
            )
        )
