"""What several scenes show: a fleet in words, a plan on its map, and the tour as a line."""

from collections.abc import Iterable, Sequence

import numpy as np

from wgt_classic.common.language import Words, _, first_few, say
from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.distancias import Problem
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.lesson.scenes.parts.sums import CENTS, written_sum
from wgt_classic.lesson.story import Story
from wgt_classic.opt2 import Swap
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.canvas import CUSTOMER, POSITION, Ink, zone_ink
from wgt_classic.pictures.formatting import exact, figure_text, numbers, window
from wgt_classic.pictures.kinds import MOST_POSITIONS, MapPicture, Mark, Stroke
from wgt_classic.pictures.maps import tagged_days
from wgt_classic.pictures.places import Places
from wgt_classic.resumo import Resumo

_MOST_DAYS = 8  # that a line has room for


def price(plan: Resumo) -> str:
    return figure_text(plan.total_cost, CENTS)


def vehicle_name(frota: Frota, vehicle: int) -> str:
    """Give a vehicle's letter, with the teacher's own name for it."""
    letter, name = LETTERS[vehicle], frota.names[vehicle]
    return f"{letter} ({name})" if name and name != letter else letter


def fleet_in_words(plan: Resumo, frota: Frota) -> str:
    """Write a fleet as "2 × A + 1 × C"."""
    counts = plan.fleet.items()
    return " + ".join(f"{n} × {vehicle_name(frota, LETTERS.index(each))}" for each, n in counts)


def route(points: Iterable[int]) -> str:
    """Write a trip as "1-3-4-1"."""
    return numbers([0, *points, 0]).replace(" ", "-")


def plan_map(story: Story, plan: Resumo, heading: Words = "") -> MapPicture:
    """Draw a plan. With a heading, the map has a caption of its own, to stand beside another."""
    fleet = say(_("Fleet: {mix}", mix=fleet_in_words(plan, story.frota)))
    cost = say(_("Total cost {cost}", cost=price(plan)))
    name = say(_("Map of the trips. {fleet}. {cost}.", fleet=fleet, cost=cost))
    caption = [say(heading), fleet, cost] if heading else []
    return MapPicture(name, story.places, plan=plan, caption=caption)


def days_table(story: Story, fused: Resumo, most: int) -> Table:
    """Tabulate each vehicle's day, in its colour on the map. Those with several trips lead."""
    days = sorted(enumerate(tagged_days(fused)), key=lambda each: -len(each[1][1]))
    rows = [[say(_("vehicle")), say(_("its trips")), say(_("hours"))]]
    inks: CellInks = {}
    for colour, (tag, day) in days[:most]:
        trips, name = (
            [fused.zones[zone] for zone in day],
            story.frota.names[fused.zones[day[0]].vehicle],
        )
        reloads = [story.fusion.reload / 60 * (len(trips) - 1)] if story.fusion.reload else []
        hours = [*(trip.hours for trip in trips), *filter(None, reloads)]
        inks[len(rows)] = zone_ink(colour)
        routes = " + ".join(route(trip.points) for trip in trips)
        rows.append([f"{tag} ({name})" if name else tag, routes, written_sum(hours, CENTS)])
    if len(days) > most:
        rows.append([say(_("{count} more", count=len(days) - most)), "", ""])
    return Table.of_rows(rows, inks)


def hours_in_a_line(fused: Resumo) -> str:
    """Write each vehicle's trips in hours, as "A1: 3.5 + 3.9 h; B1: 6.2 h"."""
    if not fused.days:
        return ""
    days = [
        f"{tag}: {' + '.join(figure_text(fused.zones[zone].hours, CENTS) for zone in day)} h"
        for tag, day in tagged_days(fused)
    ]
    return say(first_few(days)) if len(days) > _MOST_DAYS else "; ".join(days)


def points_map(story: Story) -> MapPicture:
    return MapPicture(say(_("Map of the depot and its customers")), story.places)


def tour_map(story: Story, tour: Sequence[int], ink: Ink = "", dashed: bool = False) -> MapPicture:
    name = say(_("Map of the tour {tour}", tour=numbers(list(tour))))
    return MapPicture(name, story.places, [Stroke([*tour, tour[0]], ink, dashed)])


def swap_map(name: str, places: Places, tour: Sequence[int], swap: Swap) -> MapPicture:
    """Draw the `tour` after a swap, with the legs that left dashed and those that entered bold."""
    paths = [
        Stroke([*tour, tour[0]], "dim"),
        *(Stroke(leg, "bold red", dashed=True) for leg in ((swap.a, swap.b), (swap.c, swap.d))),
        *(Stroke(leg, "bold green") for leg in ((swap.a, swap.c), (swap.b, swap.d))),
    ]
    marks = [
        Mark(point, str(point + 1), "bold") for point in (swap.a, swap.b, swap.c, swap.d) if point
    ]
    return MapPicture(name, places, paths, marks=marks)


def with_unit(figure: str, unit: Words) -> str:
    return f"{figure} {say(unit)}".strip()


def head_with_unit(head: Words, unit: Words) -> str:
    return f"{say(head)} ({say(unit)})" if unit else say(head)


def fleet_table(story: Story) -> Table:
    frota, capacity = story.frota, head_with_unit(_("Capacity"), story.units.load)
    rows = [[vehicle_name(frota, v), *map(exact, row)] for v, row in enumerate(frota.rows())]
    return Table.of_rows([[say(_("Vehicle")), capacity, "Cfv", "Cvv"], *rows])


def distances_table(problem: Problem) -> Table:
    """Tabulate each point's demand, and its distances."""
    points = [str(point + 1) for point in range(len(problem))]
    figures = np.column_stack([problem.xyp.p, problem.dist])
    rows = [[point, *map(exact, row)] for point, row in zip(points, figures, strict=True)]
    return Table.of_rows([[say(_("Point")), say(_("Demand")), *points], *rows], is_matrix=True)


def positions_table(story: Story, marked: range = range(0), known: int = 0) -> Table:
    """Tabulate the point at each position, and F(J) for the first `known` positions.

    A long line is cut short.
    """
    points = [*(str(point + 1) for point in story.tour[1:]), say(_("end"))]
    columns = story.printed.columns if known else MOST_POSITIONS
    shown = window(len(points), marked.start + min(len(marked) // 2, 5), columns)
    rows = [
        [say(_("position")), *(str(j + FIRST_POSITION) for j in shown)],
        [say(_("point")), *(points[j] for j in shown)],
    ]
    if known:
        rows.append(["F(J)", *(story.printed.f_text(j) if j < known else "" for j in shown)])
    stressed = [1 + j - shown.start for j in marked if j in shown]
    inks: CellInks = {}
    for column, j in enumerate(shown, start=1):
        inks[0, column], inks[1, column] = POSITION, CUSTOMER if j < len(points) - 1 else ""
    for column in stressed:
        inks[len(rows) - 1, column] = "reverse" if known else f"{CUSTOMER} reverse"
    return Table.of_rows(rows, inks, (0, min(stressed, default=0)), is_matrix=True)


def position_heads(rows: Sequence[Sequence[str]]) -> CellInks:
    """Ink a matrix whose rows and columns are headed by positions."""
    across = [(0, column) for column in range(1, len(rows[0]))]
    return dict.fromkeys([*across, *((row, 0) for row in range(1, len(rows)))], POSITION)


def same_trips(one: Resumo, other: Resumo) -> bool:
    return [zone.points for zone in one.zones] == [zone.points for zone in other.zones]
