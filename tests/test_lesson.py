import math
import re
import textwrap
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.oracles import random_case
from wgt_classic import Frota, Fusion, Problem, Xyp, load_fleet, load_problem, solve
from wgt_classic.cli.learn import story_from
from wgt_classic.cli.parser import parse
from wgt_classic.language import speaking
from wgt_classic.lesson.lesson import TEXT_ROWS, Lesson
from wgt_classic.lesson.listing import LISTING, WIDTH, marked
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.places import places
from wgt_classic.pictures.svg import svg_map

SVG = "{http://www.w3.org/2000/svg}"


def lesson_for(arguments=""):
    return Lesson(story_from(parse(["learn", *arguments.split()])))


def every_screen(lesson, key="right", size=(80, 25)):
    screens = []
    while True:
        where = lesson.chapter, lesson.step
        screens.append(str(lesson.screen(*size)))
        lesson.press(key)
        if (lesson.chapter, lesson.step) == where:
            return screens


def test_going_back_shows_every_screen_again():
    lesson = lesson_for("--lang en")
    for key in "8+t-r1":
        lesson.press(key)
    assert every_screen(lesson) == every_screen(lesson, "left")[::-1]


def test_the_example_shows_every_case_and_ends_as_solve_does(wgt):
    told = " ".join(" ".join(every_screen(lesson_for("--lang en"))).split())
    for case in ("thrown away", "wins the prize (*)", "No vehicle carries", "overruns", "shrinks"):
        assert case in told
    assert "more, because it ignores" in told
    command = "solve AULA --seed 20 --tmax 8 --tcorte 4 --tfixo 20 --ttaxa 4 --velocidade 25 --json"
    assert f"Total cost {wgt(command).json['total_cost']:.2f}" in told
    assert f"After fusion {wgt(command + ' --fuse pairs').json['total_cost']:.2f}" in told


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("arguments", ["", "CW13 --seed 2", "CE21-51A --fleet 4 --seed 1"])
def test_each_step_has_two_or_three_sentences_that_fit(arguments, language):
    for chapter in lesson_for(arguments).chapters:
        for step in range(chapter.steps):
            with speaking(language):
                sentences = chapter.draw(Canvas(80, 16), step)
            assert len(textwrap.wrap(sentences, 80)) <= TEXT_ROWS
            assert len(re.findall(r"[.?](?: |$)", sentences)) in (2, 3), sentences


@pytest.mark.parametrize("seed", range(12))
def test_any_small_problem_can_be_told_at_any_size(seed):
    problem, frota, tempo = random_case(seed, customers=1 + seed % 5)
    if seed % 3 == 0:
        problem = Problem(
            Xyp(*np.zeros((2, len(problem))), problem.xyp.p), problem.dist * (seed > 0)
        )
    lesson = Lesson(Story(problem, frota, tempo, seed, Fusion()))
    size = [(80, 24), (60, 16), (200, 60), (20, 5)][seed % 4]
    assert all(len(screen.split("\n")) == size[1] for screen in every_screen(lesson, size=size))
    for key in ["8", "up", *"-" * 30, "up", *"-" * 30, *"+t", "up", *"-" * 30, "r", "+"]:
        lesson.press(key)
    assert every_screen(lesson, "left", size)[-1] == str(lesson.screen(*size))


def test_what_if_cuts_the_same_tour_at_the_new_figures():
    lesson, problem, frota = (
        lesson_for("CE51 --seed 3 --lang en"),
        load_problem("CE51"),
        load_fleet(15),
    )

    def shows(keys, frota, seed):
        for key in keys:
            lesson.press(key)
        total = solve(problem, frota, seed=seed).resumo.total_cost
        return f"Total cost {total:.2f}" in str(lesson.screen(80, 25))

    assert shows("8++", frota.replace(cfv=[150, 250, 450]), 3)
    assert shows(["down"] * 5 + ["-"], frota.replace(cfv=[150, 250, 450], cvv=[1, 1, 0.8]), 3)
    assert shows("rt", frota, 4)
    shows(["down", "-"], frota, 4)
    assert re.search("Tmax +10 h", str(lesson.screen(80, 25)))


def test_the_pseudocode_is_the_guides_and_a_step_marks_one_line_of_it():
    guide = (Path(__file__).parent.parent / "LEGACY_LISTING.md").read_text(encoding="utf-8")
    assert list(LISTING) == ["Rotaleatoria", "Opt2", "Giro", "Costkm", "Critico"]
    for listing in LISTING.values():
        assert f"```text\n{listing.en}\n" in guide
        assert [s[:9] for s in listing.en.splitlines()] == [s[:9] for s in listing.pt.splitlines()]
        assert max(map(len, f"{listing.en}\n{listing.pt}".splitlines())) + 3 <= WIDTH
    for chapter in lesson_for().chapters:
        for step in range(chapter.steps):
            if line := chapter.line_at(step):
                lines = marked(chapter.procedure_at(step), line)
                assert sum(is_running for _, is_running in lines) == 1


@pytest.mark.parametrize(
    ("frota", "reason"),
    [(Frota([10, 20], [150, 0], [2, 1]), "takes a vehicle B"), (Frota([9], [1], [1]), "nothing")],
)
def test_the_ending_says_why_the_cut_fell_short(frota, reason):
    story = Story(Problem(Xyp([0, 30], [0, 40], [0, 5])), frota, None, 1, Fusion())
    assert reason in Lesson(story).chapters[-1].draw(Canvas(80, 16), 0)


def test_the_lesson_says_that_it_does_not_count_vehicles():
    problem, frota = load_problem("CW13"), load_fleet(1).replace(available=[1, 1, 1])
    lesson = Lesson(Story(problem, frota, None, 1, Fusion()))
    assert all("ignores this fleet's limit" in screen for screen in every_screen(lesson))


def test_a_matrix_is_laid_out_true_to_its_distances():
    real = load_problem("CE51")
    laid = places(Problem(Xyp(*np.zeros((2, 51)), real.xyp.p), real.dist))
    assert laid.approximate
    assert np.allclose(np.linalg.norm(laid.xy[:, None] - laid.xy, axis=2), real.dist, atol=1e-4)


def test_the_svg_has_true_proportions_and_keeps_names_as_text():
    names = ["</title><script>x</script>", "a&b\x00", "c"]
    problem = Problem(Xyp([0, 40, 0], [0, 0, 10], [0, 1, 1], names))
    summary = solve(problem, Frota([2], [5], [1]), seed=1).resumo
    root = ElementTree.fromstring(svg_map(problem, load_fleet(15), summary, "<b>\x1b"))
    east, north = ({k: float(c.get(k)) for k in ("cx", "cy")} for c in root.iter(f"{SVG}circle"))
    assert east["cx"] - north["cx"] == pytest.approx(4 * (east["cy"] - north["cy"]), abs=0.005)
    assert not list(root.iter(f"{SVG}script"))
    assert {names[0], "<b>?", "1", "2", "3", "A", f"{summary.total_cost:.1f}"} <= set(
        root.itertext()
    )


@pytest.mark.parametrize("language", ["en", "pt"])
def test_costkm_and_critico_keep_the_positions_and_their_points_in_view(language):
    lesson = lesson_for()
    tour = [str(point) for point in (3, 6, 5, 8, 4, 7, 2, 9)]
    with speaking(language):
        for chapter in lesson.chapters[4:6]:
            for step in range(chapter.steps):
                canvas = Canvas(80, 16)
                chapter.draw(canvas, step)
                rows = [re.findall(r"\w+", row)[1:] for row in str(canvas).splitlines()]
                at = rows.index([str(position) for position in range(2, 11)])
                assert rows[at + 1][:-1] == tour


def test_the_trip_that_is_priced_is_marked_on_the_line():
    screens = every_screen(lesson_for())
    (screen,) = [each for each in screens if "Cost(5,6) prices" in each]
    assert re.search(r"K━+M", screen)
    assert re.search(r"point +3 +6 +5 +\(8\) +4 ", screen)


def drawn(name, seed):
    problem, frota = load_problem(name), load_fleet({"CW31": 7, "CE101": 19}.get(name, name))
    summary = solve(problem, frota, seed=seed).resumo
    return summary, ElementTree.fromstring(svg_map(problem, frota, summary, name))


@pytest.mark.parametrize("name", ["AULA", "CW31", "CE101"])
def test_no_number_covers_another_in_the_svg(name):
    circles = [
        [float(circle.get(key)) for key in ("cx", "cy", "r")]
        for circle in drawn(name, 2)[1].iter(f"{SVG}circle")
    ]
    numbered = [circle for circle in circles if circle[2] > 5]
    assert len(numbered) >= 0.9 * (len(load_problem(name)) - 1)
    for (x, y, radius), (other_x, other_y, _) in combinations(numbered, 2):
        assert math.hypot(x - other_x, y - other_y) >= 2 * radius - 0.2


def test_legs_that_lie_on_one_line_are_drawn_apart():
    """On a straight road, the way back would hide the way out, and one trip another."""
    problem = Problem(Xyp([0, 10, 20, 30, 40], [0] * 5, [0, 1, 1, 1, 1]))
    frota = Frota([2], [50], [1])
    summary = solve(problem, frota, seed=1).resumo
    root = ElementTree.fromstring(svg_map(problem, frota, summary, ""))
    lines = [line.get("points").split() for line in root.iter(f"{SVG}polyline")]
    trips = [np.array([each.split(",") for each in line], float) for line in lines if len(line) > 2]
    road = trips[0][0, 1]
    sideways = [reach for trip in trips for reach in (trip[:, 1].min(), trip[:, 1].max())]
    assert len(trips) == 2
    assert min(np.diff(sorted([road, *sideways]))) > 3
