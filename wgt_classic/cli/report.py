"""The Resumo of `wgt solve`, with its routes and each vehicle's day."""

import textwrap
from collections.abc import Iterator

from wgt_classic.cli.case import Case
from wgt_classic.cli.console import Styled
from wgt_classic.cli.input_summary import input_summary, warning_lines
from wgt_classic.common.language import Language, _, say, speaking
from wgt_classic.common.reals import half_up
from wgt_classic.files.resumo_columns import COLUMNS
from wgt_classic.methods.fusion import Fusion, working_day
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import METHODS
from wgt_classic.methods.vehicle_names import Vehicle, named_mix, vehicles_of_zones
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, table_lines
from wgt_classic.pictures.formatting import bar
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.screens import wording
from wgt_classic.xyp import Xyp

_DAY_BAR = 24
_INDENT = " " * 8


def report(case: Case, solution: Solution, lang: Language | None) -> list[Styled]:
    summary, tempo, fusion = solution.resumo, case.tempo, case.fusion
    heading = say(
        _(
            "{case}, method {method}, seed {seed}",
            case=case.heading,
            method=solution.method,
            seed=solution.seed,
        )
    )
    lines = [heading, *input_summary(case.inputs, case.options.files), ""]
    # With no language chosen, the table has its 1987 words.
    with speaking(lang or "pt", as_in_1987=lang is None):
        lines += _table(summary)
    lines.append(say(_("Fleet: {mix}", mix=named_mix(summary, case.frota))))
    if tempo and tempo.tcorte and solution.path_cost is not None:
        lines.append(say(_("Critico's cost, with the prize: {cost:.2f}", cost=solution.path_cost)))
    if solution.optimal:
        lines.append(say(_("This plan is proved optimal: none is cheaper.")))
    lines += warning_lines(case.inputs)
    if case.reprice:
        lines.append(say(_("Variable costs are repriced: the plan was made with other ones.")))
    vehicles = vehicles_of_zones(summary, case.frota)
    lines += ["", (say(_("Routes")), "bold"), *_routes(summary, vehicles, case.problem.xyp)]
    if fusion:
        lines += ["", *_days(solution, vehicles, working_day(tempo), fusion)]
    return lines


def _routes(summary: Resumo, vehicles: list[Vehicle], xyp: Xyp) -> Iterator[str]:
    """List the routes in the numbers of 1987, and then in the user's own words."""
    for index, zone in enumerate(summary.zones):
        stops = " ".join(str(point + 1) for point in (0, *zone.points, 0))
        yield from textwrap.wrap(
            f"{index + 1:4} {zone.letter}  {stops}", 79, subsequent_indent=_INDENT
        )
        labels = [xyp.label(point) or str(point + 1) for point in zone.points]
        words = [vehicles[index].label, " > ".join(labels) if xyp.names or xyp.codes else ""]
        yield from textwrap.wrap(
            ": ".join(filter(None, words)),
            79,
            initial_indent=_INDENT,
            subsequent_indent=_INDENT,
            break_on_hyphens=False,
        )


def _table(summary: Resumo) -> list[Styled]:
    def figures(row: Zone | Resumo) -> list[str]:
        return [
            half_up(column.of(row), 2) if column.is_rounded else f"{column.of(row):.8g}"
            for column in COLUMNS
        ]

    heads = [wording.ZONE, wording.VEHICLE, *(column.head for column in COLUMNS)]
    rows = [
        [str(number), zone.letter, *figures(zone)]
        for number, zone in enumerate(summary.charged_zones, start=1)
    ]
    totals = [say(wording.TOTALS), "", *figures(summary)]
    table = Table.of_rows([[*map(say, heads)], *rows, totals], {len(rows) + 1: "bold"}, sides=">")
    utilisation = f"{say(wording.UTILISATION)}: {half_up(summary.utilisation, 2)} %"
    title = say(wording.SUMMARY), "bold"
    return [title, *table_lines(table, ANY_WIDTH), "", utilisation]


def _days(solution: Solution, vehicles: list[Vehicle], tmax: float, fusion: Fusion) -> list[Styled]:
    summary = solution.resumo
    rows = [[""] * 4]  # there is no head
    for number, day in enumerate(summary.days or (), start=1):
        trips = [summary.zones[zone] for zone in day]
        hours = fusion.day_hours(trips)
        vehicle = f"{number:4} {trips[0].letter} {vehicles[day[0]].label}".rstrip()
        zones = " + ".join(f"{zone + 1} ({summary.zones[zone].hours:.2f})" for zone in day)
        listed = say(_("zones {zones}", zones=zones))
        rows.append([vehicle, f"{hours:.2f} h", bar(hours / tmax, _DAY_BAR), listed])
    before = solution.unfused
    lines: list[Styled] = [
        (say(_("Each vehicle's day, of {tmax:g} h", tmax=tmax)), "bold"),
        *table_lines(Table.of_rows(rows, sides="<><<"), ANY_WIDTH),
    ]
    if METHODS[solution.method].plans_days:  # there is no fusion step to report
        return lines
    lines.append(
        say(_("Before fusion: {mix}, cost {cost:.2f}", mix=before.mix, cost=before.total_cost))
    )
    if solution.fusion_optimal is not None:
        lines.append(
            say(
                _("This fusion is proved optimal.")
                if solution.fusion_optimal
                else _("Optimality of this fusion is not proved.")
            )
        )
    return lines
