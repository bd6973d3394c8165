"""`wgt check`: what was understood, with no solving."""

import math
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from wgt_classic.cli.case import fusion_from, inputs_from, tempo_from
from wgt_classic.cli.output import Styled, columns, notify, show, show_json
from wgt_classic.costkm import Tariff
from wgt_classic.errors import WgtError, printable, quoted
from wgt_classic.files.finder import Kind
from wgt_classic.files.loading import Inputs
from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase
from wgt_classic.methods.fusion import working_day
from wgt_classic.methods.obstacles import obstacles

_FIRST_ROWS = 5


def run(args: Namespace) -> None:
    notices: list[Phrase] = []
    try:
        inputs = inputs_from(args, notices.append)
    except WgtError:
        for notice in notices:
            notify(notice)
        raise
    problem, frota = inputs.problem, inputs.frota
    tempo, fusion = tempo_from(args, problem), fusion_from(args)
    if fusion:
        working_day(tempo)
    faults = list(obstacles(problem, Tariff(frota, tempo), fusion)) if frota else []
    document = {
        "problem": problem.name,
        "tables": _tables(inputs),
        "points": len(problem),
        "first_rows": _first_rows(inputs),
        "total_demand": math.fsum(problem.xyp.p),
        "fleet": _fleet(inputs),
        "distances": _origin(inputs, args),
        "longest_distance": float(problem.dist.max()),
        "working_day": tempo and tempo.stated(),
        "notices": [printable(notice.en) for notice in notices],
        "unsolvable": [str(fault) for fault in faults],
    }
    if args.json:
        show_json(document)
    else:
        show(_lines(document))
    if faults:
        raise faults[0]


def _tables(inputs: Inputs) -> list[dict[str, Any]]:
    return [
        {
            "file": source.name,
            "sheet": survey.grid.sheet or None,
            "holds": kind.name.lower(),
            "columns": [
                {"heading": heading, "role": role} for _, heading, role, *_ in survey.columns
            ],
            "other_rows": [{"line": line, "role": role} for line, role in survey.other_rows],
        }
        for source in inputs.files
        for kind, survey in source.surveys.items()
    ]


def _first_rows(inputs: Inputs) -> list[dict[str, Any]]:
    xyp = inputs.problem.xyp
    figures = {"lat": xyp.y, "lon": xyp.x} if xyp.geographic else {"x": xyp.x, "y": xyp.y}
    figures = figures if xyp.has_coordinates else {}
    figures |= {"demand": xyp.p, "from_depot": inputs.problem.dist[0]}
    return [
        {"point": i + 1}
        | {name: values.item(i) for name, values in figures.items()}
        | ({"name": xyp.names[i]} if xyp.names else {})
        for i in range(min(_FIRST_ROWS, len(xyp)))
    ]


def _fleet(inputs: Inputs) -> list[dict[str, Any]] | None:
    if (frota := inputs.frota) is None:
        return None
    keys = "vehicle", "capacity", "fixed_cost", "variable_cost", "available"
    figures = frota.capv.tolist(), frota.cfv.tolist(), frota.cvv.tolist(), frota.available
    return [dict(zip(keys, row, strict=True)) for row in zip(LETTERS, *figures, strict=False)]


def _origin(inputs: Inputs, args: Namespace) -> str:
    matrix = inputs.matrix_file
    if matrix and not (matrix.instance and matrix.instance.is_calculated):
        survey = matrix.surveys.get(Kind.DISTANCES)
        sheet = f", sheet {quoted(survey.grid.sheet)}" if survey and survey.grid.sheet else ""
        return f"the matrix read from {matrix.name}{sheet}"
    how = "great-circle km" if inputs.problem.xyp.geographic else "straight lines"
    how = f"{matrix.instance.metric} distances" if matrix and matrix.instance else how
    detour = f", times {args.detour:g}" * bool(args.detour != 1)
    return f"{how}, calculated from the coordinates{detour}" + ", rounded" * bool(args.round)


def _lines(document: dict[str, Any]) -> Iterator[Styled]:
    for table in document["tables"]:
        sheet = f", sheet {quoted(printable(table['sheet']))}" if table["sheet"] else ""
        yield f"{table['file']}{sheet}: {table['holds']}", "bold"
        roles = [[f"  column {quoted(c['heading'])}", c["role"]] for c in table["columns"]]
        roles += [[f"  line {row['line']}", row["role"]] for row in table["other_rows"]]
        yield from columns(roles, "<<") if roles else ()
    if document["tables"]:
        yield ""
    yield f"{document['points']} points, total demand {document['total_demand']:.10g}", "bold"
    yield from _records(document["first_rows"])
    yield "Fleet" if document["fleet"] else "No fleet: give --fleet to check one", "bold"
    yield from _records(document["fleet"] or [])
    yield ""
    yield f"Distances: {document['distances']}; the longest is {document['longest_distance']:.8g}"
    if day := document["working_day"]:
        yield "Working day: " + ", ".join(f"{name} {value:g}" for name, value in day.items())
    yield from (f"Note: {notice}" for notice in document["notices"])
    yield from ((f"Unsolvable: {fault}", "bold") for fault in document["unsolvable"])
    if document["fleet"] and not document["unsolvable"]:
        yield "Nothing was found that makes it unsolvable."


def _records(records: list[dict[str, Any]]) -> list[str]:
    def shown(value: object) -> str:
        return (
            f"{value:.10g}" if isinstance(value, float) else "any" if value is None else str(value)
        )

    if not records:
        return []
    rows = [[name.replace("_", " ") for name in records[0]]]
    rows += [list(map(shown, record.values())) for record in records]
    sides = "".join("<" if name == "name" else ">" for name in records[0])
    return [f"  {line}" for line in columns(rows, sides)]
