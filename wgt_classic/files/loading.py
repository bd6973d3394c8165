"""The commands, the menu and the library all load a problem or a fleet through this module."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar, cast

import numpy as np

from wgt_classic.common.arguments import as_flag, as_whole, is_one_of, refusal
from wgt_classic.common.errors import WgtError, errors_at, quoted
from wgt_classic.common.language import Phrase, _, joined
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import DEFAULT_FLEETS
from wgt_classic.files.finder import DATA, Kind, find, is_bundled, locate, passed_over
from wgt_classic.files.read_options import (
    DETOUR,
    FLEET_ROLES,
    PAIR_ROLES,
    POINT_ROLES,
    ROLES,
    Decimal,
    DoubtCollector,
    ReadAgain,
    ReadOptions,
    Symmetric,
)
from wgt_classic.files.sanity_checks import sanity_warnings, zeroed_formulas
from wgt_classic.files.source import Source
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp

if TYPE_CHECKING:
    from wgt_classic.files.tables.schema.table_schema import TableSchema

Name = str | os.PathLike[str]
Loaded = TypeVar("Loaded")

_MARKS: dict[str, Decimal] = {".": "point", ",": "comma"}  # as pandas takes them
_ROLES_OF = {Kind.POINTS: POINT_ROLES, Kind.FLEET: FLEET_ROLES, Kind.DISTANCES: PAIR_ROLES}


@dataclass(frozen=True)
class Inputs:
    """These are a problem and any fleet, with the file that each part came from."""

    problem: Problem
    frota: Frota | None
    points_file: Source
    matrix_file: Source | None  # None if the distances were calculated from a table's points
    fleet_file: Source | None
    warnings: tuple[Phrase, ...] = ()  # of what cannot well be right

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
    """Read a problem. Whatever is assumed or left out is told as a warning.

    Args:
        name: A file's path, or a bundled name such as "CE51".
        distances: A file of distances. Without it they are the problem's own, or are calculated.
        rounded: Whether calculated distances are rounded to whole numbers, as TSPLIB does.
        detour: Multiplies calculated distances, since roads are not straight.
        symmetric: "mean" or "max", for a matrix whose two directions differ.
        depot: The depot's name, code, place or "line=N", if it is not a table's first row.
        decimal: "point" or "comma", or "." or ",", where a number such as 1.234 leaves it in doubt.
        columns: The heading of the column that has each role, as in {"demand": "Peso"}.
        sheet: The sheet to read, if a workbook has several that could serve.
    """
    options = replace(
        _library_options(decimal, columns, sheet),
        rounded=as_flag(rounded, "rounded"),
        detour=DETOUR.check(detour),
        symmetric=symmetric,
        depot=depot,
    )
    matrix = None if distances is None else _file_name(distances, "distances")
    return Loader(options).load(_file_name(name, "name"), matrix, with_fleet=False).problem


def load_fleet(
    name: Name | int,
    *,
    decimal: Decimal | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Frota:
    """Read a fleet. Whatever is assumed or left out is told as a warning.

    Args:
        name: A file's path, a bundled name such as "FROTA15", or its number.
        decimal: "point" or "comma", or "." or ",", where a number such as 1.234 leaves it in doubt.
        columns: The heading of the column that has each role, as in {"capacity": "Carga"}.
        sheet: The sheet to read, if a workbook has several that could serve.
    """
    options = _library_options(decimal, columns, sheet)
    file = str(as_whole(name, "name")) if isinstance(name, Real) else _file_name(name, "name")
    return Loader(options).load_part(file, Kind.FLEET, Source.fleet)


def _library_options(
    decimal: Decimal | None, columns: Mapping[str, str] | None, sheet: str | None
) -> ReadOptions:
    mark = _MARKS.get(decimal, decimal) if isinstance(decimal, str) else decimal
    if not isinstance(columns, Mapping | None):
        raise refusal("columns", _("a dictionary from roles to headings"), columns)
    is_any_sheet = sheet is None or is_one_of(sheet, [""])
    return ReadOptions(
        mark, columns=columns or {}, sheets=() if is_any_sheet else (cast(str, sheet),)
    )


def _file_name(value: object, argument: str) -> str:
    if not isinstance(value, str | bytes | os.PathLike):
        raise refusal(argument, _("a file's name or path"), value)
    return os.fsdecode(value)


class Loader:
    """The loader reads all that a run needs, and refuses once for all that is wrong with it.

    The menu asks for each part in turn, so each of its loaders `is_one_of_several`, and an option
    that it has no use for may be meant for another.
    """

    def __init__(
        self, options: ReadOptions, disk: Path = Path(), is_one_of_several: bool = False
    ) -> None:
        self._disk, self._is_one_of_several = disk, is_one_of_several
        self._start(options)

    def _start(self, options: ReadOptions) -> None:
        self._given_options, self._doubts = options, DoubtCollector(options)
        self._options = self._doubts.options
        self._opened: dict[Path, Source] = {}

    @property
    def files(self) -> list[Source]:
        """List the files opened so far, even those that were refused."""
        return list(self._opened.values())

    def load(
        self,
        name: Name,
        distances: Name | None = None,
        fleet: Name | None = None,
        with_fleet: bool = True,
    ) -> Inputs:
        while True:
            try:
                return self._load(name, distances, fleet, with_fleet)
            except ReadAgain as misread:
                self._start(misread.corrected(self._given_options))

    def _load(
        self, name: Name, distances: Name | None, fleet: Name | None, with_fleet: bool
    ) -> Inputs:
        points = self.open(name, Kind.POINTS)
        matrix = None if distances is None else self.open(distances, Kind.DISTANCES)
        vehicles = None
        if with_fleet:
            vehicles = self._own_fleet(points) if fleet is None else self.open(fleet, Kind.FLEET)
        self._check_sheets()
        problem, matrix = self._problem(points, matrix)
        frota = None
        with self._doubts.part():
            if vehicles:
                frota = vehicles.fleet()
        if self._schemas:
            from wgt_classic.files.tables.schema.leftovers import question_the_loads

            question_the_loads(self._schemas, self._options)
        self._doubts.raise_if_any()
        assert problem
        self._refuse_unread_sheets()
        self._refuse_unused_columns(ROLES if with_fleet else (*POINT_ROLES, *PAIR_ROLES))
        if with_fleet:
            self._notify_of_what_is_unused()
        found = sanity_warnings(
            problem.xyp,
            problem.dist,
            self._is_depot_placed(points),
            "tfixo" in self._options.supplied,
        )
        if matrix:
            matrix.warn_of_misfit(problem.xyp, problem.dist)
        for warning in (*found, *self._zeroed_formulas()):
            self._options.caution(warning)
        self._doubts.conclude()
        return Inputs(problem, frota, points, matrix, vehicles, self._doubts.cautions)

    def load_part(self, name: Name, kind: Kind, read: Callable[[Source], Loaded]) -> Loaded:
        """Read points, distances or a fleet alone."""
        source = self.open(name, kind)
        with self._doubts.part():
            if source.workbook or not self._is_one_of_several:
                self._check_sheets()
            try:
                part = read(source)
            except ReadAgain as misread:
                raise WgtError(misread.reason.at(source.name)) from None
        self._doubts.raise_if_any()
        if not self._is_one_of_several:
            self._refuse_unread_sheets()
            self._refuse_unused_columns(_ROLES_OF[kind])
        for warning in self._zeroed_formulas():
            self._options.caution(warning)
        self._doubts.conclude()
        return part

    def _problem(
        self, points: Source, matrix: Source | None
    ) -> tuple[Problem | None, Source | None]:
        """Read the problem, or give None where something is in doubt.

        A matrix is then read only for its own doubts.
        """
        xyp = problem = beside = None
        has_own = matrix is None and points.brings(Kind.DISTANCES)
        if matrix is None and not has_own:
            beside = locate(
                points.path.absolute().with_suffix(Kind.DISTANCES.value), Kind.DISTANCES
            )
        with self._doubts.part():
            xyp = points.points("matrix" if matrix else "either" if beside else "coordinates")
        if has_own:
            matrix = points
        elif xyp and beside and _prefers(beside, xyp, self._options):
            matrix = Source(beside, self._options)
        with self._doubts.part(is_provisional=self._doubts.is_unsettled):
            if matrix:
                dist = _read_distances(matrix, xyp, has_own)
            elif xyp:
                dist = _calculated(points, xyp, beside, self._options)
            if xyp:
                tempo = points.instance.tempo if points.instance else None
                problem = Problem(xyp, dist, points.path.stem, tempo)
        return problem, matrix

    def open(self, name: Name, kind: Kind) -> Source:
        path = find(name, kind, self._disk)
        if notice := passed_over(name, kind, self._disk, path):
            self._options.notify(notice)
        return self._opened.setdefault(path, Source(path, self._options))

    def _own_fleet(self, points: Source) -> Source | None:
        """Find a problem's fleet: that of its file, or for a bundled one that of Table 7.1."""
        if "capacity" in self._options.supplied:
            return None
        if points.brings(Kind.FLEET):
            return points
        if is_bundled(points.path) and (fleet := DEFAULT_FLEETS.get(points.path.stem.upper())):
            return Source(find(fleet, Kind.FLEET, points.path.parent), self._options)
        return None

    @property
    def _schemas(self) -> "dict[Kind, TableSchema]":
        return {kind: each for file in self.files for kind, each in file.schemas.items()}

    def _check_sheets(self) -> None:
        """A sheet that is asked for must exist, or another would be read in its place."""
        for name in self._options.sheets:
            from wgt_classic.files.tables.cells import key

            known = [sheet for file in self.files if file.workbook for sheet in file.workbook.names]
            if key(name) not in map(key, known):
                there = (
                    _("there are {names}", names=joined(map(quoted, known)))
                    if known
                    else _("no workbook is being read")
                )
                raise WgtError(
                    _("--sheet: no sheet is called {name}; {there}", name=quoted(name), there=there)
                )

    def _refuse_unread_sheets(self) -> None:
        for file in self.files:
            if workbook := file.workbook:
                with errors_at(file.name):
                    workbook.refuse_an_unread_choice()

    def _refuse_unused_columns(self, roles: Sequence[str]) -> None:
        chosen = {role for schema in self._schemas.values() for role in schema.chosen}
        for role, heading in self._options.columns.items():
            if heading and role in roles and role not in chosen:
                raise WgtError(
                    _(
                        "--columns {role}: no table that was read has a column {heading}",
                        role=role,
                        heading=quoted(heading),
                    )
                )

    def _notify_of_what_is_unused(self) -> None:
        for file in self.files:
            if file.workbook:
                file.workbook.notify_of_unused_sheets()
        if self._schemas:
            from wgt_classic.files.tables.unit_clashes import unit_clashes

            for notice in unit_clashes(self._schemas):
                self._options.caution(notice)

    def _is_depot_placed(self, points: Source) -> bool:
        schema = points.schemas.get(Kind.POINTS)
        return bool(schema and schema.depot not in schema.rows)

    def _zeroed_formulas(self) -> Iterator[Phrase]:
        for file in self.files:
            for schema in file.schemas.values():
                yield from (warning.at(file.name) for warning in zeroed_formulas(schema))


def bundled_case(problem: str, fleet: int) -> tuple[Problem, Frota]:
    """Read the thesis's own files, whatever the current folder holds."""
    return load_problem(DATA / f"{problem}.XYP"), load_fleet(DATA / f"FROTA{fleet}.FRT")


def _prefers(beside: Path, xyp: Xyp, options: ReadOptions) -> bool:
    return not xyp.has_coordinates or (is_bundled(beside) and not options.adjusts)


def _read_distances(matrix: Source, xyp: Xyp | None, is_own: bool) -> Floats:
    if is_own and matrix.workbook and xyp and xyp.has_coordinates:
        matrix.options.notify(
            _("distances are read from its matrix, not calculated from the coordinates")
        )
    dist = matrix.distances(xyp)
    if matrix.options.adjusts and not (matrix.instance and matrix.instance.is_calculated):
        matrix.options.notify(
            _("these distances are read, so --detour and --round do not change them")
        )
    return dist


def _calculated(points: Source, xyp: Xyp, beside: Path | None, options: ReadOptions) -> Floats:
    with errors_at(points.name):
        if not xyp.has_coordinates:
            raise WgtError(
                _(
                    "every coordinate is zero or missing, so the matrix must be read: use "
                    "--distances, or name the coordinates with --columns"
                )
            )
        dist = options.calculated(xyp)
    # A matrix beside the points may be older than they are, so it is used only when asked for.
    with suppress(WgtError):
        if beside and not options.adjusts:
            stored = Source(beside, ReadOptions(notify=options.notify)).distances(xyp)
            if not np.array_equal(dist, stored):
                options.notify(
                    _("distances are calculated; to use {name}, give --distances", name=beside.name)
                )
    return dist
