"""A plan as several scenes show it: its fleet and its cost, alone or beside another."""

from typing import NamedTuple

from wgt_classic.language import Words, _, say
from wgt_classic.lesson.sums import CENTS
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import figure, with_decimal_mark
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.places import Places
from wgt_classic.resumo import Resumo


class Side(NamedTuple):
    heading: Words
    plan: Resumo


def money(cost: float) -> str:
    """For a table or a total."""
    return with_decimal_mark(f"{cost:.{CENTS}f}")


def price(plan: Resumo) -> str:
    """For a sentence."""
    return figure(plan.total_cost, CENTS)


def fleet_line(plan: Resumo) -> str:
    if len(plan.first_trips) == len(plan.zones):
        return say(_("Fleet {mix}", mix=plan.mix))
    return say(
        _("Fleet {mix}", mix=_("{mix}, for {trips} trips", mix=plan.mix, trips=len(plan.zones)))
    )


def cost_line(plan: Resumo) -> str:
    is_fused = len(plan.first_trips) < len(plan.zones)
    return say(
        _("After fusion {cost}") if is_fused else _("Total cost {cost}"),
        cost=money(plan.total_cost),
    )


def side_by_side(canvas: Canvas, places: Places, left: Side, right: Side) -> None:
    half = canvas.width // 2
    for columns, (heading, plan) in ((slice(half - 1), left), (slice(half, None), right)):
        pane = canvas.pane(columns=columns)
        pane.lines([(say(heading), "bold"), fleet_line(plan), cost_line(plan)])
        Map(pane.part(slice(3, None)), places).routes(plan)


def same_trips(one: Resumo, other: Resumo) -> bool:
    return [zone.points for zone in one.zones] == [zone.points for zone in other.zones]
