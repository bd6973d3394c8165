"""One trip's figures put into Costkm's formula, as they would be written on a board."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.lesson.scenes.parts.plans import vehicle_name
from wgt_classic.lesson.scenes.parts.sums import (
    CENTS,
    places_apart,
    places_for_product,
    written_sum,
)
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.resumo import measure

_MOST_SPELLED_OUT = 5  # stops of a trip whose legs and loads are added in view


class Workings(NamedTuple):
    lines: list[Paragraph]
    outcome: str


def trip_workings(problem: Problem, tariff: Tariff, trip: list[int]) -> Workings:
    frota, tempo = tariff.frota, tariff.tempo
    distance, load = measure(problem, trip)
    legs = [problem.dist.item(leg) for leg in pairwise([0, *trip, 0])]
    loads = problem.xyp.p[trip].tolist()
    if len(trip) > _MOST_SPELLED_OUT:
        legs, loads = [distance], [load]
    v = int(tariff.vehicle(np.array(load)))
    capv = frota.capv.item(min(v, len(frota) - 1))
    weighed = written_sum(loads, places_apart(load, capv))
    if v == len(frota):
        too_heavy = _("Load: {load} > {capacity}", load=weighed, capacity=exact(capv))
        outcome = _(
            "No vehicle carries its load, so its cost is infinite, and so is the rest of the row."
        )
        return Workings([Paragraph(say(too_heavy), "bold")], say(outcome))

    places = places_of_distance(tariff, distance, load)
    lines = [
        Paragraph(say(_("Distance: {sum}", sum=written_sum(legs, places)))),
        Paragraph(say(_("Load: {load} ≤ {capacity}", load=weighed, capacity=exact(capv)))),
    ]
    cvv, cfv = frota.cvv.item(v), frota.cfv.item(v)
    hours = tempo.hours(distance, load, len(trip)) if tempo else 0.0
    if tempo and tariff.overruns(hours):
        outcome = _(
            "It takes {hours} h, over the working day of {tmax} h. So its cost is infinite, and so "
            "is the rest of the row.",
            hours=figure_text(hours, places_apart(hours, tempo.tmax)),
            tmax=exact(tempo.tmax),
        )
        return Workings(lines, say(outcome))
    if tempo and tariff.wins_prize(hours):
        cfv *= float(tempo.prized_share(hours))
        prize = _(
            "The prize: it takes only {hours} h, so its Cfv counts as {cfv}",
            hours=figure_text(hours),
            cfv=exact(cfv),
        )
        lines.append(Paragraph(say(prize)))
    cost = figure_text(distance * cvv + cfv, CENTS)
    filled = f"{figure_text(distance, places)} × {exact(cvv)} + {exact(cfv)} = {cost}"
    lines.append(Paragraph(say(_("Distance × Cvv + Cfv: {sum}", sum=filled)), "bold"))
    outcome = _(
        "It takes {vehicle}, the smallest vehicle that carries its load, and costs {cost}.",
        vehicle=vehicle_name(frota, v),
        cost=cost,
    )
    return Workings(lines, say(outcome))


def places_of_distance(tariff: Tariff, distance: float, load: float) -> int:
    """Count the decimals that the distance needs for the formula to add up as it is printed."""
    vehicle = int(tariff.vehicle(np.array(load)))
    return places_for_product(distance, tariff.cvv.item(vehicle), tariff.cfv.item(vehicle))
