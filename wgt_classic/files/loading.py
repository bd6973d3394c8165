"""A whole problem or fleet from a name, the way that every command finds them."""

import os
from contextlib import suppress
from pathlib import Path

import numpy as np

from wgt_classic.distancias import Problem, straight_lines
from wgt_classic.errors import Phrase, WgtError
from wgt_classic.files.bundled import DEFAULT_FLEETS
from wgt_classic.files.finder import DATA, Kind, find, is_bundled, locate
from wgt_classic.files.source import Source
from wgt_classic.files.text import Decimal, Reading
from wgt_classic.frota import Frota
from wgt_classic.reals import Floats
from wgt_classic.xyp import Xyp

Name = str | os.PathLike[str]


def load_problem(
    name: Name,
    distances: Name | None = None,
    *,
    decimal: Decimal | None = None,
    rounded: bool = False,
) -> Problem:
    """A problem from a path or a bundled name such as `CE51`. Notices come as warnings."""
    reading = Reading(decimal, rounded)
    matrix = None if distances is None else open_source(distances, Kind.DISTANCES, reading)
    return problem_from(open_source(name, Kind.POINTS, reading), matrix, reading)


def load_fleet(name: Name | int, *, decimal: Decimal | None = None) -> Frota:
    """A fleet from a path, a bundled name such as `FROTA15`, or its number."""
    name = str(name) if isinstance(name, int) else name
    return open_source(name, Kind.FLEET, Reading(decimal)).fleet()


def bundled_case(problem: str, fleet: int) -> tuple[Problem, Frota]:
    """The thesis's own files, whatever the current folder holds."""
    return load_problem(DATA / f"{problem}.XYP"), load_fleet(DATA / f"FROTA{fleet}.FRT")


def open_source(name: Name, kind: Kind, reading: Reading, disk: Path = Path()) -> Source:
    return Source(find(name, kind, disk), reading)


def problem_from(points: Source, matrix: Source | None, reading: Reading) -> Problem:
    xyp = points.points()
    dist = matrix.distances(xyp) if matrix else _own_distances(points, xyp, reading)
    return Problem(xyp, dist, points.path.stem)


def own_fleet(points: Source, reading: Reading) -> Source | None:
    """The fleet that comes with a problem: a VRPLIB file's own, or a bundled one's of Table 7.1."""
    if points.instance and points.instance.has_fleet:
        return points
    if is_bundled(points.path) and (fleet := DEFAULT_FLEETS.get(points.path.stem.upper())):
        return open_source(fleet, Kind.FLEET, reading, disk=points.path.parent)
    return None


def _own_distances(points: Source, xyp: Xyp, reading: Reading) -> Floats:
    if points.instance:
        return points.distances(xyp)
    beside = locate(points.path.absolute().with_suffix(Kind.DISTANCES.value), Kind.DISTANCES)
    if beside and (not xyp.has_coordinates or (is_bundled(beside) and not reading.rounded)):
        return Source(beside, reading).distances(xyp)
    if not xyp.has_coordinates:
        raise WgtError(
            "every coordinate is zero or missing, so the matrix must be read: use --distances",
            "as coordenadas sao todas zero, e a matriz deve ser lida: use --distances ARQUIVO",
        ).at(points.name)
    try:
        dist = straight_lines(xyp, reading.rounded)
    except WgtError as error:
        raise error.at(points.name) from None
    # A matrix beside the points may be older than they are, so it is used only when asked for.
    with suppress(WgtError):
        if beside and not reading.rounded:
            stored = Source(beside, reading).distances(xyp)
            if not np.array_equal(dist, stored):
                reading.notify(
                    Phrase(
                        f"distances are calculated; to use {beside.name}, give --distances",
                        f"distancias calculadas; para usar {beside.name}, use --distances",
                    )
                )
    return dist
