"""`wgt check` shows how the files were understood, and solves nothing."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from wgt_classic.cli.case import fusion_from, inputs_from, loader_for, notify_of_own_day, tempo_from
from wgt_classic.cli.console import Styled, notify_of_unused, show, show_json
from wgt_classic.cli.input_summary import input_summary, origin_of_distances
from wgt_classic.cli.options import CheckOptions, FileOptions
from wgt_classic.cli.provenance import Provenance
from wgt_classic.cli.schemas import schema_json, schema_lines
from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.costkm import Tariff
from wgt_classic.files.loading import Inputs
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.methods.fusion import working_day
from wgt_classic.methods.obstacles import obstacles, unsolvable
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, StyledLine, table_lines
from wgt_classic.tempo import Tempo

_FIRST_ROWS = 5

_HEADS = {
    "point": _("point"),
    "demand": _("demand"),
    "from_depot": _("from depot"),
    "name": _("name"),
    "code": _("code"),
}


def run(options: CheckOptions) -> None:
    # It takes these two, so that a line for solve can be checked as it is.
    for name, value in (
        ("--seed", options.case.seed),
        ("--reprice", options.case.vehicles.reprice),
    ):
        if value is not None:
            notify_of_unused("check", name)
    notices: list[Phrase] = []
    loader = loader_for(options.case, notices.append)
    try:
        inputs = inputs_from(options.case, loader, notices.append)
    except WgtError:
        if not options.json:
            show(schema_lines(loader.files))
        raise
    notify_of_own_day(options.case.day, inputs, notices.append)
    problem, frota = inputs.problem, inputs.frota
    tempo, fusion = tempo_from(options.case.day, problem), fusion_from(options.case.day)
    if fusion:
        working_day(tempo)
    faults = obstacles(problem, Tariff(frota, tempo), fusion) if frota else []
    if options.json:
        document = _document(inputs, options.case.files, tempo, notices, faults)
        show_json(document | Provenance.of(options.typed).as_json())
    else:
        show(_lines(inputs, options.case.files, tempo, notices, faults))
    if faults:
        raise unsolvable(faults)


def _document(
    inputs: Inputs,
    files: FileOptions,
    tempo: Tempo | None,
    notices: Sequence[Phrase],
    faults: Sequence[Phrase],
) -> dict[str, Any]:
    problem = inputs.problem
    return {
        "problem": problem.name,
        "tables": schema_json(inputs.files),
        "points": len(problem),
        "first_rows": _first_rows(inputs),
        "total_demand": math.fsum(problem.xyp.p),
        "fleet": _fleet_json(inputs.frota) if inputs.frota else None,
        "distances": origin_of_distances(inputs, files).en,
        "longest_distance": float(problem.dist.max()),
        "working_day": tempo and tempo.stated(),
        "notices": [printable(say(notice)) for notice in notices],
        "unsolvable": [printable(fault.en) for fault in faults],
    }


def _lines(
    inputs: Inputs,
    files: FileOptions,
    tempo: Tempo | None,
    notices: Sequence[Phrase],
    faults: Sequence[Phrase],
) -> Iterator[Styled]:
    yield from schema_lines(inputs.files)
    first_rows = _first_rows(inputs)
    yield (
        say(
            _(
                "The first {shown} of {count} points",
                shown=len(first_rows),
                count=len(inputs.problem),
            )
        ),
        "bold",
    )
    yield from _as_table(first_rows)
    yield ""
    yield from input_summary(inputs, files)
    if inputs.frota is None:
        yield say(_("No fleet: give --fleet to check one"))
    yield ""
    yield say(_("Longest distance: {distance:.8g}", distance=inputs.problem.dist.max()))
    if tempo:
        yield say(_("Working day: {times}", times=tempo.listed().lower()))
    for notice in notices:
        yield printable(say(_("Note: {notice}", notice=notice)))
    for fault in faults:
        yield say(_("Unsolvable: {fault}", fault=fault)), "bold"
    if inputs.frota and not faults:
        yield say(_("Nothing was found that makes it unsolvable."))


def _first_rows(inputs: Inputs) -> list[dict[str, Any]]:
    xyp = inputs.problem.xyp
    values: dict[str, Sequence[Any]] = {"point": range(1, len(xyp) + 1)}
    if xyp.geographic:
        values |= {"lat": xyp.y.tolist(), "lon": xyp.x.tolist()}
    elif xyp.has_coordinates:
        values |= {"x": xyp.x.tolist(), "y": xyp.y.tolist()}
    values |= {"demand": xyp.p.tolist(), "from_depot": inputs.problem.dist[0].tolist()}
    values |= {"name": xyp.names, "code": xyp.codes}
    return [
        {key: column[point] for key, column in values.items() if column}
        for point in range(min(_FIRST_ROWS, len(xyp)))
    ]


def _fleet_json(frota: Frota) -> list[dict[str, Any]]:
    types = []
    for kind, limit in enumerate(frota.available):
        figures = {
            "vehicle": LETTERS[kind],
            "capacity": frota.capv.item(kind),
            "fixed_cost": frota.cfv.item(kind),
            "variable_cost": frota.cvv.item(kind),
            "available": limit,
        }
        names = {"name": frota.names[kind], "plates": frota.plates[kind]}
        types.append(figures | {key: value for key, value in names.items() if value})
    return types


def _as_table(records: list[dict[str, Any]]) -> list[StyledLine]:
    rows = [[say(_HEADS.get(key, key)) for key in records[0]]]
    for record in records:
        rows.append([each if isinstance(each, str) else f"{each:.10g}" for each in record.values()])
    sides = "".join("<" if isinstance(each, str) else ">" for each in records[0].values())
    return [
        [("  ", ""), *line] for line in table_lines(Table.of_rows(rows, sides=sides), ANY_WIDTH)
    ]
