"""A whole problem as a workbook, which reads back the same and serves as a template."""

from collections.abc import Sequence

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.distancias import Problem
from wgt_classic.files.tables.csv_out import Field, as_rows, kept_details, rows_of_fleet
from wgt_classic.files.tables.xlsx_out import Rows, workbook_bytes
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.tuned.distancias import calcula
from wgt_classic.xyp import Xyp


def problem_workbook(problem: Problem, frota: Frota | None) -> bytes:
    sheets = {say(_("Points")): _point_rows(problem.xyp)}
    if frota:
        sheets[say(_("Fleet"))] = _fleet_rows(frota)
    if needs_matrix(problem):
        sheets[say(_("Distances"))] = _matrix_rows(problem)
    return workbook_bytes(sheets)


def needs_matrix(problem: Problem) -> bool:
    """Whether the workbook needs a matrix.

    Without one, the distances follow the points when the user edits them.
    """
    xyp = problem.xyp
    return not xyp.has_coordinates or not np.array_equal(calcula(xyp), problem.dist)


def coordinate_columns(xyp: Xyp) -> dict[str, Sequence[Field]]:
    if xyp.geographic:
        return {"latitude": xyp.y.tolist(), "longitude": xyp.x.tolist()}
    return {"x": xyp.x.tolist(), "y": xyp.y.tolist()} if xyp.has_coordinates else {}


def _point_rows(xyp: Xyp) -> Rows:
    everyone = range(len(xyp))
    columns: dict[str, Sequence[Field]] = {
        say(_("point")): [point + 1 for point in everyone],
        say(_("name")): [xyp.name(point) for point in everyone],
        say(_("code")): [xyp.code(point) for point in everyone],
        **coordinate_columns(xyp),
        say(_("demand")): xyp.p.tolist(),
    }
    return as_rows(columns | kept_details(xyp))


def _fleet_rows(frota: Frota) -> Rows:
    kinds, plates, names = rows_of_fleet(frota)
    columns: dict[str, Sequence[Field]] = {
        say(_("type")): names if plates else [names[kind] or LETTERS[kind] for kind in kinds],
        say(_("capacity")): frota.capv[kinds].tolist(),
        say(_("fixed cost")): frota.cfv[kinds].tolist(),
        say(_("variable cost")): frota.cvv[kinds].tolist(),
    }
    return as_rows(
        columns | ({say(_("plate")): plates} if plates else {say(_("available")): frota.available})
    )


def _matrix_rows(problem: Problem) -> Rows:
    numbers = range(1, len(problem) + 1)
    yield [say(_("point")), *numbers]
    for number, distances in zip(numbers, problem.dist, strict=True):
        yield [number, *distances.tolist()]
