"""This summary says how the files were understood. `solve` opens with it, and `check` ends so."""

import math
import textwrap

from wgt_classic.cli.console import Styled
from wgt_classic.cli.options import FileOptions
from wgt_classic.common.errors import printable
from wgt_classic.common.language import Phrase, _, joined, say
from wgt_classic.files.finder import Kind
from wgt_classic.files.loading import Inputs
from wgt_classic.files.text import sheet_place
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, table_lines

_FLEET_HEADS = (
    _("Type"),
    _("Capacity"),
    _("Fixed cost"),
    _("Variable cost"),
    _("Available"),
)


def input_summary(inputs: Inputs, options: FileOptions) -> list[Styled]:
    lines: list[Styled] = [say(each) for each in problem_facts(inputs, options)]
    if inputs.frota:
        lines += table_lines(_fleet_table(inputs.frota), ANY_WIDTH)
    return lines


def problem_facts(inputs: Inputs, options: FileOptions) -> list[Phrase]:
    xyp = inputs.problem.xyp
    schema = inputs.points_file.schemas.get(Kind.POINTS)
    unit = schema.unit("demand") if schema else None
    suffix = joined(["", unit.name], " ") if unit and unit.symbol else ""
    facts = [
        _(
            "Customers: {count}, with a total demand of {demand:.10g}{unit}",
            count=len(xyp) - 1,
            demand=math.fsum(xyp.p),
            unit=suffix,
        )
    ]
    if xyp.label(0):
        facts.append(_("Depot: {label}", label=xyp.label(0)))
    return [*facts, _("Distances: {origin}", origin=origin_of_distances(inputs, options))]


def origin_of_distances(inputs: Inputs, options: FileOptions) -> Phrase:
    matrix = inputs.matrix_file
    if matrix and not (matrix.instance and matrix.instance.is_calculated):
        parts = [_("the matrix read from {file}", file=matrix.name)]
        if (schema := matrix.schemas.get(Kind.DISTANCES)) and schema.grid.sheet:
            parts.append(sheet_place(schema.grid.sheet))
        return joined(parts)
    if matrix and matrix.instance:
        parts = [
            _("{metric} distances", metric=matrix.instance.metric),
            _("calculated from the coordinates"),
        ]
    else:
        parts = [
            _("great-circle km") if inputs.problem.xyp.geographic else _("straight lines"),
            _("calculated from the coordinates"),
        ]
    if options.detour != 1:
        parts.append(_("times {detour:g}", detour=options.detour))
    if options.round:
        parts.append(_("rounded"))
    return joined(parts)


def _fleet_table(frota: Frota) -> Table:
    rows = [[say(head) for head in _FLEET_HEADS]]
    for kind, limit in enumerate(frota.available):
        figures = (f"{each[kind]:.10g}" for each in (frota.capv, frota.cfv, frota.cvv))
        available = say(_("no limit")) if limit is None else str(limit)
        rows.append([f"{LETTERS[kind]} {frota.names[kind]}", *figures, available])
    return Table.of_rows(rows)


def warning_lines(inputs: Inputs) -> list[Styled]:
    """Give the warnings that stand beside a result, which is only as right as its problem."""
    warnings = (
        printable(say(_("Warning: {warning}", warning=warning))) for warning in inputs.warnings
    )
    return [(line, "bold") for warning in warnings for line in textwrap.wrap(warning, 79)]
