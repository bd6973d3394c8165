"""The algorithm moves on its slides, and every step is held against plain arithmetic."""

import re
from itertools import combinations, pairwise

import pytest

from tests import listing_1987
from tests.browser import UPRIGHT, opened
from tests.lesson.web.slides import shown
from wgt_classic import load_fleet, load_problem

DRAWN, IMPROVED = [1, 8, 9, 3, 2, 5, 4, 7, 6], [1, 3, 4, 7, 6, 5, 8, 9, 2]

CORNERS = """(line) => [...line.points].map((point) => {
    const { x, y } = point.matrixTransform(line.closest("svg").getScreenCTM());
    return [x, y];
})"""


def corners(page, selector):
    return [tuple(each) for each in shown(page).locator(f"{selector} polyline").evaluate(CORNERS)]


def tour_on_the_map(page):
    places = corners(page, "[data-places]")
    return [places.index(corner) + 1 for corner in corners(page, ".tour")]


def legs(ring):
    return {frozenset(leg) for leg in pairwise(ring)}


@pytest.mark.parametrize("name", ["TURMA", "CE21-51A"])
def test_every_swap_changes_two_legs_and_says_the_new_length(browser, wgt, name):
    wgt(f"learn {name} --seed 5 --lang en --html a.html")
    dist = load_problem(name).dist
    with opened(browser, "a.html", link="#opt2-1") as page:
        tours = [tour_on_the_map(page)]
        while "No swap helps" not in shown(page).inner_text():
            page.keyboard.press(".")
            tours.append(tour := tour_on_the_map(page))
            told = page.inner_text(".now .told")
            named = [frozenset(map(int, leg)) for leg in re.findall(r"(\d+)-(\d+)", told)]
            assert legs(tours[-2]) - legs(tour) == set(named[:2])
            assert legs(tour) - legs(tours[-2]) == set(named[2:])
            length = sum(dist[i - 1, j - 1] for i, j in pairwise(tour))
            assert f"to {round(length, 1):g}." in told
        trips = wgt(f"solve {name} --seed 5 --json").json["zones"]
        assert legs(tours[-1]) == legs([1, *(p for trip in trips for p in trip["points"]), 1])
        for earlier in reversed(tours[:-1]):
            page.click(".now .step-back")
            assert tour_on_the_map(page) == earlier


def test_two_tapped_legs_give_what_their_swap_would_gain(browser, example):
    dist = load_problem("TURMA").dist
    with opened(browser, example, UPRIGHT, "#opt2-1") as page:
        assert tour_on_the_map(page) == [*DRAWN, 1]
        ring = list(pairwise(corners(page, ".tour")))
        for pair in combinations((0, 2, 3, 7), 2):
            page.tap(".now .step-back")
            for (x0, y0), (x1, y1) in (ring[leg] for leg in pair):
                page.touchscreen.tap(x0 + 0.3 * (x1 - x0), y0 + 0.3 * (y1 - y0))
            a, b, c, d = (DRAWN[leg + end] - 1 for leg in pair for end in (0, 1))
            gain = dist[a, b] + dist[c, d] - dist[a, c] - dist[b, d]
            expected = f"would save {gain:g}:" if gain > 0 else f"would add {abs(gain):g}:"
            assert ("share a point" if b == c else expected) in page.inner_text(".now .tried")


def test_running_goes_on_by_itself_and_stops_when_the_slide_is_turned(browser, example):
    with opened(browser, example, link="#opt2-1") as page:
        page.clock.install()
        page.keyboard.press("Space")
        page.clock.run_for(3100)
        assert page.inner_text(".now .run") == "Pause"
        page.keyboard.press("ArrowRight")
        page.keyboard.press("ArrowLeft")
        stopped_at = page.inner_text(".now output")
        page.clock.run_for(60_000)
        assert page.inner_text(".now output") == stopped_at != "1/7"
        page.click(".now .run")
        page.clock.run_for(60_000)
        assert (page.inner_text(".now output"), page.inner_text(".now .run")) == ("7/7", "Run")


def lit_trips(page):
    return page.locator(".now [data-lights][display=inline]").evaluate_all(
        "(trips) => trips.map((trip) => trip.dataset.route)"
    )


def trip(k, m):
    return "-".join(map(str, [1, *IMPROVED[k - 1 : m - 1], 1]))


def test_every_f_names_the_i_that_won_and_lights_its_trip_and_then_we_walk_back(browser, example):
    n, dist, p, fleet, _ = listing_1987.inputs(load_problem("TURMA"), load_fleet("TURMA"), None)
    cost, f = listing_1987.costkm(n, dist, p, [None, *IMPROVED], fleet, None), {2: 0}
    with opened(browser, example, link="#recursion-11") as page:
        for j in range(3, 11):
            f[j], i = min((f[i] + cost[i][j], i) for i in range(2, j))
            assert f"F({j}) = {f[j]:g}, by I = {i}." in shown(page).inner_text()
            assert trip(i, j) in lit_trips(page)
            page.click(".now .step-on")
        found = set()
        for arc in ((6, 10), (4, 6), (2, 4)):
            found.add(trip(*arc))
            assert set(lit_trips(page)) == found
            page.click(".now .step-on")


def test_a_tap_on_any_arc_lights_its_trip(browser, example):
    with opened(browser, example, UPRIGHT, "#critico-1") as page:
        for k, m in ((2, 4), (2, 7), (3, 4), (3, 8)):
            arc = corners(page, f'[data-arc="{k - 2}-{m - 2}"]')
            page.touchscreen.tap(*arc[2 * len(arc) // 3])
            assert lit_trips(page) == [trip(k, m)] == [page.inner_text(".now .route")]
