import math
import re
import textwrap
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, pairwise

import numpy as np
import pytest

from tests import listing_1987
from tests.manual import ROOT
from tests.oracles import random_case
from wgt_classic import Frota, Fusion, Problem, Tempo, Xyp, load_fleet, load_problem, solve
from wgt_classic.cli.learn import story_from
from wgt_classic.cli.parser import parse
from wgt_classic.common.language import speaking
from wgt_classic.lesson.scenes.greed import greedy_cut
from wgt_classic.lesson.scenes.parts.changes import runner_up
from wgt_classic.lesson.scenes.parts.listing import LISTING, WIDTH, marked
from wgt_classic.lesson.scenes.what_if import WhatIfScene
from wgt_classic.lesson.slide import Sliders
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.terminal.layout import draw_slide
from wgt_classic.lesson.terminal.lesson import Lesson
from wgt_classic.pictures.canvas import Canvas

OPTION = r"^\d+ +([\d.]+) +([\d.]+) +(?:least: )?([\d.]+) *$"  # I, F(I), Cost(I,J), their sum
SMALL = Frota([10], [100], [1]), Tempo(tmax=8, tcorte=1, velocidade=20)


def lesson_for(arguments=""):
    return Lesson(story_from(parse(["learn", *arguments.split()]).options))


def every_screen(lesson, key="right", size=(80, 25)):
    screens = []
    while True:
        where = lesson.chapter, lesson.step
        screens.append(str(lesson.screen(*size)))
        lesson.press(key)
        if (lesson.chapter, lesson.step) == where:
            return screens


def scenes_of(lesson):
    return {scene.name: scene for chapter in lesson.chapters for scene in chapter.scenes}


def told(lesson, name, step=0):
    """A step's picture, and then its sentences."""
    canvas, slide = Canvas(80, 20), scenes_of(lesson)[name].slide(step)
    draw_slide(canvas, slide.answered)
    return f"{canvas}\n{slide.sentences} {slide.answered.sentences}"


def stops(lesson, step):
    """What the sliders of a what-if say at each stop."""
    (block,) = WhatIfScene(lesson.story).slide(step).blocks
    assert isinstance(block, Sliders)
    return {
        f"{slider.name} {stop.value}": stop for slider in block.sliders for stop in slider.stops
    }


@pytest.mark.parametrize("keys", ["7+t-r1", "a7+t-r1"])
def test_going_back_shows_every_screen_again(keys):
    lesson = lesson_for("--lang en")
    for key in keys:
        lesson.press(key)
    assert every_screen(lesson) == every_screen(lesson, "left")[::-1]


def test_the_short_lesson_is_under_70_screens_and_a_key_gives_them_all():
    lesson = lesson_for()
    short = every_screen(lesson)
    assert len(short) < 70
    for key in ("4", "right"):
        lesson.press(key)
    before = lesson.now
    lesson.press("a")
    assert lesson.now == before
    lesson.press("1")
    assert len(every_screen(lesson)) > len(short) + 40


class TestTheExample:
    """What TURMA was searched for."""

    story = lesson_for().story
    case = story.problem, story.frota

    def plan(self, tempo, frota=None, fusion=None):
        return solve(
            self.case[0], frota or self.case[1], tempo, seed="original", fusion=fusion
        ).resumo

    def test_its_distances_and_costs_are_whole(self):
        for figures in (self.story.problem.dist, self.story.zoning.cost.band):
            assert np.array_equal(figures, np.rint(figures))

    def test_no_leg_of_the_tour_or_from_the_depot_runs_through_a_point(self):
        xy = np.column_stack([self.story.problem.xyp.x, self.story.problem.xyp.y])
        for a, b in [*pairwise([*self.story.tour, 0]), *((0, b) for b in range(1, len(xy)))]:
            leg = np.linspace(xy[a], xy[b], 100)
            others = np.delete(xy, [a, b], axis=0)
            assert np.linalg.norm(leg[:, None] - others, axis=2).min() > 3

    def test_filling_each_vehicle_in_turn_loses(self):
        cost = self.story.untimed.cost
        greedy = sum(cost.of(*arc) for arc in pairwise(greedy_cut(cost)))
        assert greedy > self.plan(None).total_cost

    def test_dearer_distance_changes_the_fleet(self):
        dearer = self.story.frota.replace(cvv=4 * self.story.frota.cvv)
        for tempo, fusion in ((None, None), (self.story.tempo, Fusion())):
            assert self.plan(tempo, dearer, fusion).mix != self.plan(tempo, None, fusion).mix

    def test_the_day_cuts_a_trip(self):
        no_prize = replace(self.story.tempo, tcorte=0)
        assert len(self.plan(no_prize).zones) > len(self.plan(None).zones)

    def test_the_prize_with_fusion_saves_a_vehicle_that_fusion_alone_does_not(self):
        alone = self.plan(replace(self.story.tempo, tcorte=0), fusion=Fusion())
        both = self.plan(self.story.tempo, fusion=Fusion())
        assert len(both.days) < len(alone.days) == len(alone.zones)
        assert both.total_cost < alone.total_cost

    def test_the_lesson_tells_each_of_these_and_ends_as_solve_does(self, wgt):
        text = " ".join(" ".join(every_screen(lesson_for("--lang en"))).split())
        for case in (
            *(
                "thrown away",
                "no vehicle can carry",
                "more, because it ignores",
                "overruns the day",
            ),
            *("shrinks", "The prize saves", "A modern search saves"),
        ):
            assert case in text
        day = "--tmax 8 --tcorte 4 --tfixo 30 --ttaxa 6 --velocidade 20"
        for shown, options in (("Total cost", ""), ("After fusion", f"{day} --fuse pairs")):
            total = wgt(f"solve TURMA --seed original {options} --json").json["total_cost"]
            assert f"{shown} {total:g}" in text


def test_the_history_is_computed_and_the_authors_run_is_replayed(wgt):
    lesson = lesson_for()
    assert re.search(r"In all.* 8650 +6506\n.*printed.* 8650 +6509", told(lesson, "kombi"))
    total = wgt("solve CE21-51A --seed original+32 --json").json["total_cost"]
    assert f"reach {total:.2f}, where he printed 983. His PC needed 80 s" in told(lesson, "author")


@pytest.mark.parametrize("seed", range(8))
def test_every_option_of_f_is_shown_and_the_least_is_marked(seed):
    problem, frota, _ = random_case(seed, customers=6)
    lesson = Lesson(Story(problem, frota, None, seed, Fusion()))
    n, dist, p, fleet, _ = listing_1987.inputs(problem, frota, None)
    cost = listing_1987.costkm(n, dist, p, [None, *(lesson.story.tour + 1)], fleet, None)
    f = {2: 0}
    for j in range(3, n + 2):
        options = {i: f[i] + cost[i][j] for i in range(2, j) if cost[i][j] < 9e9}
        f[j] = min(options.values())
        rows = re.findall(
            r"^(\d+) +[\d.]+ +[\d.]+ +(least: )?([\d.]+) *$",
            told(lesson, "recursion", j - 3),
            re.MULTILINE,
        )
        assert {int(i): float(x) for i, _, x in rows} == pytest.approx(options, abs=0.051)
        least = {i for i, value in options.items() if value == pytest.approx(f[j])}
        assert {int(i) for i, mark, _ in rows if mark} == least


@pytest.mark.parametrize(
    "arguments",
    [
        "AULA --seed 20 --tmax 8 --tfixo 20 --ttaxa 4 --velocidade 25 --prize proportional",
        "CE21-51A --seed 1 --cvv 0.013,1.1454,2.7,31.5,60",
    ],
)
def test_every_sum_adds_up_as_it_is_printed(arguments):
    lesson, sums = lesson_for(arguments), 0
    lesson.story.best = solve(lesson.story.problem, lesson.story.frota, seed=1)  # to save time
    lesson.press("a")
    for screen in every_screen(lesson, size=(120, 30)):
        for terms, total in re.findall(r"([\d.]+(?: [+×] +[\d.]+)+) = +([\d.]+)", screen):
            products = (math.prod(map(Decimal, term.split("×"))) for term in terms.split("+"))
            worked = sum(products)
            rounding = Decimal("0.05") if "×" in terms else 0
            assert abs(worked - Decimal(total)) <= rounding, terms
            sums += 1
        for *terms, total in re.findall(OPTION, screen, re.MULTILINE) if "F(I) " in screen else ():
            assert sum(map(Decimal, terms)) == Decimal(total)
            sums += 1
        if "loaded to" in screen:
            costs = re.findall(r" (?:[A-Z] +[\d.]+|more) +([\d.]+) *$", screen, re.MULTILINE)
            assert f"Total cost {sum(map(Decimal, costs))}" in screen
    assert sums > 100


def test_a_what_if_that_changes_nothing_says_so_and_why():
    story = Story(Problem(Xyp([0, 30, 30], [0, 40, 41], [0, 5, 5])), *SMALL, 1, Fusion())
    lesson = Lesson(story)
    apart, together = (2 * 100 + 2 * (50 + math.hypot(30, 41))), story.plan.total_cost
    assert "The plan does not change" in stops(lesson, 0)["Cvv × 2"].sentences
    margin = apart - 100 - (together - 50)
    assert (
        f"every other cut at least {round(margin, 2)} dearer"
        in stops(lesson, 1)["Cfv A 50"].sentences
    )
    lesson.press("7")
    lesson.press("t")
    assert "here luck changes nothing" in " ".join(str(lesson.screen(80, 25)).split())
    assert "changes nothing, because the cheapest cut used none" in told(lesson, "day", 1)
    assert "the prize changes nothing" in told(lesson, "prize", 1)
    assert "saves nothing, because no two trips" in told(lesson, "fusion", 0)


@pytest.mark.parametrize("seed", range(8))
def test_the_runner_up_is_the_second_cheapest_of_all_cuts(seed):
    problem, frota, tempo = random_case(seed, customers=6)
    cost, cut, _ = Story(problem, frota, tempo, seed, Fusion()).zoning
    cuts = ([0, *inner, 6] for size in range(6) for inner in combinations(range(1, 6), size))
    prices = sorted(sum(cost.of(*arc) for arc in pairwise(each)) for each in cuts)
    assert runner_up(cost, cut) == pytest.approx(prices[1])


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("arguments", ["", "CW13 --seed 2", "CE21-51A --fleet 4 --seed 1"])
def test_each_step_has_a_few_sentences_that_fit_in_the_words_of_its_language(arguments, language):
    for name, scene in scenes_of(lesson_for(arguments)).items():
        for step in range(scene.steps):
            canvas = Canvas(80, 16)
            with speaking(language):
                slide = scene.slide(step)
                draw_slide(canvas, slide.answered)
            sentences = max(slide.sentences, slide.answered.sentences, key=len)
            assert len(textwrap.wrap(sentences, 80)) <= 4
            assert not re.search(r"\w\((s|ns|ões)\)", sentences)
            if language == "pt" and name != "author":  # whose tables are 7.2 and 7.3
                assert not re.search(r"\d\.\d", f"{canvas} {sentences}")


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
    for key in ["7", "up", *"-" * 30, "up", *"-" * 30, *"+t", "up", *"-" * 30, "r", "+"]:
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

    assert shows("7++", frota.replace(cfv=[150, 250, 450]), 3)
    assert shows(["down"] * 5 + ["-"], frota.replace(cfv=[150, 250, 450], cvv=[1, 1, 0.8]), 3)
    assert shows("rt", frota, 4)
    shows(["down", "-"], frota, 4)
    assert re.search("Tmax +10 h", str(lesson.screen(80, 25)))


def test_the_pseudocode_is_the_guides_and_a_step_marks_one_line_of_it():
    guide = (ROOT / "LEGACY_LISTING.md").read_text(encoding="utf-8")
    assert list(LISTING) == ["Rotaleatoria", "Opt2", "Giro", "Costkm", "Critico"]
    for listing in LISTING.values():
        assert f"```text\n{listing.en}\n" in guide
        assert [s[:9] for s in listing.en.splitlines()] == [s[:9] for s in listing.pt.splitlines()]
        assert max(map(len, f"{listing.en}\n{listing.pt}".splitlines())) + 3 <= WIDTH
    for scene in scenes_of(lesson_for()).values():
        for step in range(scene.steps):
            if line := scene.line_at(step):
                lines = marked(scene.procedure, line)
                assert sum(is_running for _, is_running in lines) == 1


@pytest.mark.parametrize(
    ("frota", "reason"),
    [
        (Frota([10, 20], [150, 0], [2, 1]), "always takes the smallest"),
        (Frota([9], [1], [1]), "nothing"),
    ],
)
def test_the_lesson_says_why_the_cut_fell_short_of_best(frota, reason):
    story = Story(Problem(Xyp([0, 30], [0, 40], [0, 5])), frota, None, 1, Fusion())
    assert reason in told(Lesson(story), "best")


def test_the_lesson_says_that_it_does_not_count_vehicles():
    problem, frota = load_problem("CW13"), load_fleet(1).replace(available=[1, 1, 1])
    lesson = Lesson(Story(problem, frota, None, 1, Fusion()))
    assert all("ignores this fleet's limit" in screen for screen in every_screen(lesson))


@pytest.mark.parametrize("language", ["en", "pt"])
def test_costkm_and_critico_keep_the_positions_and_their_points_in_view(language):
    scenes = scenes_of(lesson_for("AULA --seed 20"))
    tour = [str(point) for point in (3, 6, 5, 8, 4, 7, 2, 9)]
    with speaking(language):
        for name in ("costkm", "critico", "recursion"):
            for step in range(scenes[name].steps):
                canvas = Canvas(80, 16)
                draw_slide(canvas, scenes[name].slide(step).answered)
                rows = [re.findall(r"\w+", row)[1:] for row in str(canvas).splitlines()]
                at = rows.index([str(position) for position in range(2, 11)])
                assert rows[at + 1][:-1] == tour


def test_the_trip_that_is_priced_is_given_by_its_positions_and_its_points():
    lesson = lesson_for("AULA --seed 20")
    lesson.press("a")
    (screen,) = [each for each in every_screen(lesson) if "Cost(5,6) is the cost" in each]
    assert "starts at position 5 and ends before position 6: 1-8-1" in " ".join(screen.split())


def test_a_question_comes_before_its_answer():
    lesson = lesson_for()
    screens = every_screen(lesson)
    asking = [
        name for name, scene in scenes_of(lesson).items() if any(map(scene.asks, scene.shown))
    ]
    assert {"kombi", "opt2", "costkm", "recursion", "resumo"} <= set(asking)
    for question, answer in (("Which would you", "6506"), ("What is F(6)?", "460")):
        at = next(i for i, screen in enumerate(screens) if question in " ".join(screen.split()))
        assert (answer in screens[at], answer in screens[at + 1]) == (False, True)


def test_a_dearer_vehicle_that_lowers_the_bill_is_explained():
    told = stops(lesson_for(), 1)["Cfv B 180"].sentences
    assert "from 1263 to 1248" in told
    assert "single trips, with any prize, before fusion" in told


def test_moving_a_customer_beats_the_best_cut_of_vila(wgt):
    cut, best = (
        wgt(f"solve VILA --seed original --method {m} --json").json for m in ("wgt", "best")
    )
    question = scenes_of(lesson_for())["one-move"].slide(0)
    shown = [each.pictures[0].plan.total_cost for each in (question, question.answered)]
    assert shown == [cut["total_cost"], best["total_cost"]] == [748, 696]
    distances, fleet = question.blocks
    assert [list(map(float, row[2:])) for row in distances.rows] == load_problem(
        "VILA"
    ).dist.tolist()
    assert fleet.rows[0] == ("A", "10", "60", "4")


@pytest.mark.parametrize(
    ("cfv", "remark"),
    [
        ([60, 160], "A (Kombi) has the lowest fixed cost, but a larger vehicle needs fewer trips"),
        ([60, 100], "B (Truck) has the lowest fixed cost, but it may not go out full"),
        ([60, 120], "every type has the same fixed cost"),
    ],
)
def test_the_remark_on_space_is_true_of_a_teachers_own_fleet(cfv, remark):
    frota = Frota([10, 20], cfv, [1, 1], names=["Kombi", "Truck"])
    lesson = Lesson(Story(load_problem("TURMA"), frota, None, 1, Fusion()))
    assert remark in told(lesson, "fleet")


def test_in_a_terminal_the_student_cuts_the_tour_with_the_keys():
    lesson = lesson_for()

    def after(*keys):
        for key in keys:
            lesson.press(key)
        return str(lesson.screen(80, 24))

    assert "A trip is too heavy" in after("4", "end")
    assert "Your total: 1516. You can do better" in after(*["down"] * 4, "x")  # 752 + 764
    assert "Your total: 1248. This is the best cut" in after("x", "up", "x", "up", "up", "x")
    assert "Your total: 1248" in after("x", "b")
    assert "Capacity" in after()


def test_in_a_terminal_a_guess_comes_before_its_table():
    lesson = lesson_for()
    lesson.press("7")
    question, answer = every_screen(lesson)[:2]
    assert ("Guess first" in question, "2260" in question, "2260" in answer) == (True, False, True)
