"""Zonas's screens: the cut and its Resumo, then each zone stop by stop."""

from itertools import chain, pairwise

from wgt_classic.common.language import say
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.files.sanity_checks import sanity_warnings
from wgt_classic.methods.obstacles import refuse_obstacles
from wgt_classic.screens import wording
from wgt_classic.screens.costkm import costkm_screen
from wgt_classic.screens.critico import critico_screens
from wgt_classic.screens.dialogue import Dialogue, ShownResumo
from wgt_classic.screens.printing import Columns, Items, number
from wgt_classic.screens.resumo import banner, resumo_screens
from wgt_classic.screens.run_details import run_details
from wgt_classic.screens.subjects import ZonedTour, ZoneListed
from wgt_classic.tuned.by_size import zonas


def zonas_screens(d: Dialogue, problem: Problem, seed: Seed, tour: Ints, tariff: Tariff) -> None:
    """Run the screens of Zonas, lines 190-1270."""
    refuse_obstacles(problem, tariff)
    zoned = ZonedTour(problem, seed, tour, tariff, zonas(problem, tour, tariff))
    is_depot_placed = d.settings.read_options.depot is not None
    warnings = [
        *chain(*d.cautions.values()),
        *sanity_warnings(problem.xyp, problem.dist, is_depot_placed),
    ]
    shown = d.last_resumo = ShownResumo(zoned, [*run_details(d, tariff.tempo, seed), *warnings])
    d.session.worth_seeing()
    costkm_screen(d, zoned)
    critico_screens(d, zoned)
    d.notices += warnings
    resumo_screens(d, shown)
    if d.yes(wording.ASK_BY_ZONE):
        for index in range(len(zoned.zoning.resumo.zones)):
            _stop_by_stop(d, zoned, index)
        if d.yes(wording.ASK_SUMMARY_AGAIN):
            resumo_screens(d, shown)


def _stop_by_stop(d: Dialogue, zoned: ZonedTour, index: int) -> None:
    """Show each zone stop by stop, lines 680-1180."""
    problem, zone = zoned.problem, zoned.zoning.resumo.zones[index]
    # TAB(2) starts each row in the second column.
    legs = [
        (f" {number(seq)}", leg) for seq, leg in enumerate(pairwise((0, *zone.points, 0)), start=1)
    ]
    rows: list[Items] = [
        (seq, j + 1, problem.xyp.p[j], i + 1, j + 1, problem.dist[i, j])
        if j
        else (seq, " -", " -", i + 1, j + 1, problem.dist[i, j])
        for seq, (i, j) in legs
    ]
    columns = Columns(("Seq", say(wording.POINT), say(wording.LOAD), "I", "J", "Dist"), rows)
    *stops, way_back = (columns.row(*row) for row in rows)
    for later, page in enumerate(d.pages(stops, 8, 9)):
        d.cls(ZoneListed(zoned, index))
        d.print() if later else banner(d, wording.ZONING, wording.RESULTS)
        d.label(f"{say(wording.ZONE)} = {number(index + 1):4}")
        d.print("", "")
        d.print(*columns.heading, *page)
    d.print(way_back)
    for left, right in (
        ((wording.ZONE_LOAD, zone.load), (wording.ZONE_DISTANCE, zone.distance)),
        ((wording.ZONE_CAPACITY, zone.capacity), (wording.ZONE_VARIABLE, zone.variable_cost)),
        ((wording.ZONE_FIXED, zone.fixed_cost), (wording.TOTAL_COST, zone.total_cost)),
    ):
        d.print()
        for words, figure in (left, right):
            d.value(words, number(figure).ljust(14), 14)
        d.print()
    d.pause()
