"""The schema of each table, as `wgt check` shows it."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from wgt_classic.cli.console import Styled
from wgt_classic.common.errors import printable, quoted
from wgt_classic.common.language import Phrase, Words, _, joined, say
from wgt_classic.files.finder import Kind
from wgt_classic.files.source import Source
from wgt_classic.files.text import line_place, sheet_place
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, table_lines

if TYPE_CHECKING:
    from wgt_classic.files.tables.schema.table_schema import TableSchema
    from wgt_classic.files.tables.units import Unit

_HOLDS = {
    Kind.POINTS: _("points"),
    Kind.DISTANCES: _("distances"),
    Kind.FLEET: _("fleet, a row for each type"),
}
_MARKS = {
    "point": _("decimal point"),
    "comma": _("decimal comma"),
}
# In English, a role that --columns takes is shown as it is typed.
_ROLES = {
    "name": _("name"),
    "code": _("code"),
    "demand": _("demand"),
    "vehicle": _("vehicle"),
    "plate": _("plate"),
    "capacity": _("capacity"),
    "fixed": _("fixed"),
    "variable": _("variable"),
    "available": _("available"),
    "active": _("active"),
    "from": _("from"),
    "to": _("to"),
    "distance": _("distance"),
    "none": _("not used"),
    "label": _("label"),
    "header": _("header"),
    "title": _("title"),
    "title or labels": _("title or labels"),
    "remark": _("remark"),
    "units": _("units"),
    "totals": _("totals"),
    "out of service": _("out of service"),
}
_SHAPES = {
    "full": _("a full matrix"),
    "no diagonal": _("a matrix with no diagonal"),
    "lower": _("a lower triangle"),
    "upper": _("an upper triangle"),
}


def schema_lines(files: Sequence[Source]) -> Iterator[Styled]:
    for file in files:
        for kind, schema in file.schemas.items():
            place: list[Words] = [file.name]
            if schema.grid.sheet:
                place.append(sheet_place(schema.grid.sheet))
            holds = _("fleet, a row for each vehicle") if schema.by_vehicle else _HOLDS[kind]
            yield printable(say(holds.at(joined(place)))), "bold"
            rows = [[f"  {say(what)}", printable(say(role))] for what, role in _findings(schema)]
            yield from table_lines(Table.of_rows([["", ""], *rows], sides="<<"), ANY_WIDTH)
            yield ""


def schema_json(files: Sequence[Source]) -> list[dict[str, Any]]:
    return [
        {
            "file": file.name,
            "sheet": schema.grid.sheet or None,
            "holds": kind.name.lower(),
            "columns": [
                {
                    "heading": column.heading,
                    "role": column.role,
                    "unit": column.unit.name.en if column.unit else None,
                    "decimal": column.decimal,
                }
                for column in schema.columns
            ],
            "other_rows": [{"line": line, "role": role} for line, role in schema.other_rows],
            "by_vehicle": schema.by_vehicle,
        }
        for file in files
        for kind, schema in file.schemas.items()
    ]


def _findings(schema: "TableSchema") -> Iterator[tuple[Phrase, Words]]:
    for column in schema.columns:
        role = _ROLES.get(column.role, column.role)
        heading = _("column {heading}", heading=quoted(column.heading))
        yield heading, _described(role, column.unit, column.decimal)
    if matrix := schema.matrix:
        yield _("figures"), _described(_SHAPES[matrix.shape], matrix.unit, matrix.decimal)
    for line, what in schema.other_rows:
        yield line_place(line), _ROLES[what]


def _described(role: Words, unit: "Unit | None", decimal: str | None) -> Phrase:
    parts = [role]
    if unit:
        parts.append(_("unit: {name}", name=unit.name))
    if decimal:
        parts.append(_MARKS[decimal])
    return joined(parts, "; ")
