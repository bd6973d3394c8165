"""The survey of each table, as `wgt check` shows it."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from wgt_classic.cli.output import Styled, columns
from wgt_classic.errors import printable, quoted
from wgt_classic.files.finder import Kind
from wgt_classic.files.source import Source
from wgt_classic.files.text import line_place, sheet_place
from wgt_classic.language import Phrase, Words, joined, say

if TYPE_CHECKING:
    from wgt_classic.files.tables.survey.result import Survey
    from wgt_classic.files.tables.units import Unit

_HOLDS = {
    Kind.POINTS: Phrase("points", "pontos"),
    Kind.DISTANCES: Phrase("distances", "distâncias"),
    Kind.FLEET: Phrase("fleet, a row for each type", "frota, uma linha por tipo"),
}
_BY_VEHICLE = Phrase("fleet, a row for each vehicle", "frota, uma linha por veículo")
_COLUMN = Phrase("column {heading}", "coluna {heading}")
_FIGURES = Phrase("figures", "números")
_UNIT = Phrase("unit: {name}", "unidade: {name}")
_MARKS = {
    "point": Phrase("decimal point", "ponto decimal"),
    "comma": Phrase("decimal comma", "vírgula decimal"),
}
# In English, a role that --columns takes is shown as it is typed.
_ROLES = {
    "name": Phrase("name", "nome"),
    "code": Phrase("code", "código"),
    "demand": Phrase("demand", "demanda"),
    "vehicle": Phrase("vehicle", "veículo"),
    "plate": Phrase("plate", "placa"),
    "capacity": Phrase("capacity", "capacidade"),
    "fixed": Phrase("fixed", "custo fixo"),
    "variable": Phrase("variable", "custo variável"),
    "available": Phrase("available", "disponíveis"),
    "active": Phrase("active", "ativo"),
    "from": Phrase("from", "origem"),
    "to": Phrase("to", "destino"),
    "distance": Phrase("distance", "distância"),
    "none": Phrase("not used", "não usada"),
    "label": Phrase("label", "rótulo"),
    "header": Phrase("header", "cabeçalho"),
    "title": Phrase("title", "título"),
    "title or labels": Phrase("title or labels", "título ou rótulos"),
    "remark": Phrase("remark", "nota"),
    "units": Phrase("units", "unidades"),
    "totals": Phrase("totals", "totais"),
    "out of service": Phrase("out of service", "fora de serviço"),
}
_SHAPES = {
    "full": Phrase("a full matrix", "matriz cheia"),
    "no diagonal": Phrase("a matrix with no diagonal", "matriz sem diagonal"),
    "lower": Phrase("a lower triangle", "triângulo inferior"),
    "upper": Phrase("an upper triangle", "triângulo superior"),
}


def survey_lines(files: Sequence[Source]) -> Iterator[Styled]:
    for file in files:
        for kind, survey in file.surveys.items():
            place: list[Words] = [file.name]
            if survey.grid.sheet:
                place.append(sheet_place(survey.grid.sheet))
            holds = _BY_VEHICLE if survey.by_vehicle else _HOLDS[kind]
            yield printable(say(holds.at(joined(place)))), "bold"
            rows = [[f"  {say(what)}", printable(say(role))] for what, role in _findings(survey)]
            yield from columns(rows, "<<")
            yield ""


def survey_json(files: Sequence[Source]) -> list[dict[str, Any]]:
    return [
        {
            "file": file.name,
            "sheet": survey.grid.sheet or None,
            "holds": kind.name.lower(),
            "columns": [
                {
                    "heading": column.heading,
                    "role": column.role,
                    "unit": column.unit.name.en if column.unit else None,
                    "decimal": column.decimal,
                }
                for column in survey.columns
            ],
            "other_rows": [{"line": line, "role": role} for line, role in survey.other_rows],
            "by_vehicle": survey.by_vehicle,
        }
        for file in files
        for kind, survey in file.surveys.items()
    ]


def _findings(survey: "Survey") -> Iterator[tuple[Phrase, Words]]:
    for column in survey.columns:
        role = _ROLES.get(column.role, column.role)
        heading = _COLUMN.filled(heading=quoted(column.heading))
        yield heading, _described(role, column.unit, column.decimal)
    if matrix := survey.matrix:
        yield _FIGURES, _described(_SHAPES[matrix.shape], matrix.unit, matrix.decimal)
    for line, what in survey.other_rows:
        yield line_place(line), _ROLES[what]


def _described(role: Words, unit: "Unit | None", decimal: str | None) -> Phrase:
    parts = [role]
    if unit:
        parts.append(_UNIT.filled(name=unit.name))
    if decimal:
        parts.append(_MARKS[decimal])
    return joined(parts, "; ")
