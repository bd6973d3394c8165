"""The Resumo of `wgt solve`, with its routes and each vehicle's day."""

import textwrap

from wgt_classic.cli.case import Case
from wgt_classic.cli.output import Styled, columns
from wgt_classic.errors import printable
from wgt_classic.language import Language, Phrase
from wgt_classic.methods.fusion import Fusion, working_day
from wgt_classic.methods.solution import Solution
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.screens import wording
from wgt_classic.tempo import Tempo

HEADING = Phrase(
    "{problem} ({points} points), fleet {fleet}, method {method}, seed {seed}",
    "{problem} ({points} pontos), frota {fleet}, metodo {method}, semente {seed}",
)
VEHICLE = Phrase("Vehicle", "Veic")
MIX = Phrase("Fleet: {mix}", "Frota: {mix}")
PATH_COST = Phrase(
    "Critico's cost, with the prize: {cost:.2f}", "Custo no Critico, com premio: {cost:.2f}"
)
REPRICED = Phrase(
    "Variable costs are repriced: the plan was made with other ones.",
    "Custos variaveis recalculados: o plano foi feito com outros.",
)
ROUTES = Phrase("Routes", "Roteiros")
DAYS = Phrase("Each vehicle's day, of {tmax:g} h", "Jornada de cada veiculo, de {tmax:g} h")
DAY_ZONES = Phrase("zones {zones}", "zonas {zones}")
BEFORE_FUSION = Phrase(
    "Before fusion: {mix}, cost {cost:.2f}", "Antes da fusao: {mix}, custo {cost:.2f}"
)
PROVED = Phrase("This fusion is proved optimal.", "Esta fusao e comprovadamente otima.")
NOT_PROVED = Phrase(
    "Optimality of this fusion is not proved.", "Nao se provou que esta fusao e otima."
)

OPTIMAL = Phrase(
    "This plan is proved optimal: none is cheaper.",
    "Este plano e comprovadamente otimo: nao ha outro mais barato.",
)

_DAY_BAR = 24
_INDENT = " " * 8


def report(
    case: Case,
    solution: Solution,
    tempo: Tempo | None,
    fusion: Fusion | None,
    chosen: Language | None,
    repriced: bool,
) -> list[Styled]:
    """With no language chosen, the table has its 1987 words and the rest is English."""
    language, summary = chosen or "en", solution.resumo
    heading = HEADING.say(
        language,
        problem=case.problem.name,
        points=len(case.problem),
        fleet=printable(case.fleet_file.path.stem),
        method=solution.method,
        seed=solution.seed,
    )
    lines = [heading, "", *_table(summary, chosen or "pt"), MIX.say(language, mix=summary.mix)]
    if tempo and tempo.tcorte and solution.path_cost is not None:
        lines.append(PATH_COST.say(language, cost=solution.path_cost))
    if solution.optimal:
        lines.append(OPTIMAL.say(language))
    if repriced:
        lines.append(REPRICED.say(language))
    lines += ["", (ROUTES.say(language), "bold")]
    for number, zone in enumerate(summary.zones, start=1):
        stops = " ".join(str(point + 1) for point in (0, *zone.points, 0))
        lines += textwrap.wrap(f"{number:4} {zone.letter}  {stops}", 79, subsequent_indent=_INDENT)
        if names := case.problem.xyp.names:
            named = " > ".join(names[point] for point in zone.points)
            lines += textwrap.wrap(named, 79, initial_indent=_INDENT, subsequent_indent=_INDENT)
    if fusion:
        lines += ["", *_days(solution, working_day(tempo), fusion, language)]
    return lines


def _table(summary: Resumo, language: Language) -> list[Styled]:
    def figures(of: Zone | Resumo, fixed: float) -> list[str]:
        exact = of.distance, of.hours, fixed, of.variable_cost, fixed + of.variable_cost
        return [f"{of.load:.8g}", f"{of.capacity:.8g}", *(f"{each:.2f}" for each in exact)]

    zone_head, *heads = wording.SUMMARY_HEADS.say(language).split()
    charged = summary.charged_fixed_costs
    rows = [
        [str(index + 1), zone.letter, *figures(zone, charged[index])]
        for index, zone in enumerate(summary.zones)
    ]
    totals = [wording.TOTALS.say(language), "", *figures(summary, summary.fixed_cost)]
    head, *body, foot = columns(
        [[zone_head, VEHICLE.say(language), *heads], *rows, totals], ">" * 9
    )
    utilisation = f"{wording.UTILISATION.say(language)}: {summary.utilisation:.2f} %"
    title = wording.SUMMARY.say(language), "bold"
    return [title, (head, "underline"), *body, (foot, "bold"), "", utilisation]


def _days(solution: Solution, tmax: float, fusion: Fusion, language: Language) -> list[Styled]:
    summary, rows = solution.resumo, []
    for number, day in enumerate(summary.days or (), start=1):
        trips = [summary.zones[zone] for zone in day]
        hours = fusion.day_hours(trips)
        bar = ("█" * round(_DAY_BAR * hours / tmax)).ljust(_DAY_BAR, "·")
        zones = " + ".join(f"{zone + 1} ({summary.zones[zone].hours:.2f})" for zone in day)
        listed = DAY_ZONES.say(language, zones=zones)
        rows.append([f"{number:4} {trips[0].letter}", f"{hours:.2f} h", bar, listed])
    before = solution.unfused
    lines: list[Styled] = [(DAYS.say(language, tmax=tmax), "bold"), *columns(rows, "<><<")]
    if solution.method == "best":  # it plans whole days: there is no fusion step to report
        return lines
    lines.append(BEFORE_FUSION.say(language, mix=before.mix, cost=before.total_cost))
    if solution.fusion_optimal is not None:
        lines.append((PROVED if solution.fusion_optimal else NOT_PROVED).say(language))
    return lines
