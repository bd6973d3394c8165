"""A sentence is true of the teacher's own problem, or it is left out."""

import re
from collections import defaultdict
from pathlib import Path

import pytest

from tests.lesson.test_lesson import lesson_for, scenes_of, stops, told

MILL = "name,x,y,demand\nMill,0,0,0\nOak,30,0,1\nElm,0,40,1\nAsh,-30,0,1\n"


@pytest.fixture(autouse=True)
def folder(wgt):
    """Each test works in an empty folder."""


def test_the_fleet_that_is_promised_is_the_one_that_the_lesson_ends_with(wgt):
    Path("p.csv").write_text(MILL)
    case = "p.csv --tmax 2.5 --velocidade 50 --capacity 10 --cfv 50 --seed 1"
    assert wgt(f"solve {case} --fuse pairs --json").json["fleet"] == {"A": 2}
    answer = told(lesson_for(case), "fleet")
    assert "With no clock, the method will choose 1 × A" in answer
    assert "it will end with 2 × A" in answer


def test_a_tour_with_no_swap_is_not_called_tangled():
    Path("p.csv").write_text("x,y,demand\n0,0,0\n3,4,1\n9,0,1\n")
    lesson = lesson_for("p.csv --capacity 10 --seed 1")
    scenes = scenes_of(lesson)
    text = " ".join(
        f"{scenes[name].heading(step)} {told(lesson, name, step)}"
        for name in ("rotaleatoria", "opt2")
        for step in scenes[name].shown
    )
    assert "stays as it was drawn" in text
    assert not any(word in text for word in ("tangl", "cross", "went from"))


def test_her_numbers_have_a_column_of_their_own_and_her_units_stay():
    Path("p.csv").write_text("customer,x (km),y (km),demand (kg)\n0,0,0,0\n1,3,4,5\n2,6,8,4\n")
    lesson = lesson_for("p.csv --capacity 10 --seed 1")
    slide = scenes_of(lesson)["problem"].slide(0)
    table = slide.blocks[0]
    assert table.rows == [("2", "1", "5"), ("3", "2", "4")]
    assert table.columns[-1].head == "Demand (kg)"
    assert "need 9 kg in all" in slide.sentences
    assert all(each in told(lesson, "fleet") for each in ("Capacity (kg)", "for each km"))


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("", "The tour is not to blame"),  # with B at 180, the same tour is cut for 1248
        ("VILA --seed original", "No cut of our tour could reach it"),
    ],
)
def test_what_best_saves_is_put_down_to_its_cause(case, cause):
    assert cause in told(lesson_for(case), "best")


def test_a_cost_is_printed_one_way_on_its_arc_and_in_every_table():
    lesson = lesson_for("CE51 --seed 1")
    scenes, printed = scenes_of(lesson), defaultdict(set)
    for step in range(50):
        slide = scenes["recursion"].slide(step).answered
        for arc in slide.pictures[0].arcs:
            printed[arc.start + 2, arc.end + 2].add(arc.label)
        for i, _, cost, _ in slide.blocks[1].rows:
            printed[int(i), step + 3].add(cost)
    matrix = scenes["costkm"].slide(scenes["costkm"].steps - 1).blocks[1]
    for column in matrix.columns:
        for k, cell in zip(matrix.keys[0].cells, column.cells, strict=True):
            printed[int(k), int(column.head)].add(cell)
    assert len(printed) > 300
    for (k, m), texts in printed.items():
        (text,) = texts
        if text not in ("", "∞"):
            assert float(text) == pytest.approx(
                lesson.story.untimed.cost.of(k - 2, m - 2), abs=0.0101
            )


def test_each_word_of_the_program_and_of_the_field_is_explained_where_it_first_stands(wgt):
    wgt("learn --lang en --html a.html")
    text = re.sub("<[^>]*>", " ", Path("a.html").read_text("utf-8").partition("<main")[2])
    for name in ("Xyp", "Costkm", "Critico"):
        assert text.index(name) == text.index(f"the routine {name} (") + len("the routine ")
    assert text.index("from a position K to just before a position M") < text.index("Cost(2,")
    assert all(
        words in text
        for words in ("heuristic", "dynamic programming", "Route first", "Cluster second")
    )
    assert not any(words in text for words in ("1987 listing", "RND ×", "seed", "A-B", "A="))


def test_fused_trips_show_their_vehicle_and_the_hours_that_the_homework_needs(wgt):
    day = "--tmax 8 --tcorte 4 --tfixo 30 --ttaxa 6 --velocidade 20 --fuse pairs --json"
    lesson = lesson_for()

    def days(change=""):
        plan = wgt(f"solve TURMA --seed original {day} {change}").json
        hours = [[plan["zones"][z - 1]["hours"] for z in v["zones"]] for v in plan["vehicles"]]
        return [" + ".join(f"{round(each, 2):g}" for each in own) for own in hours]

    shown = told(lesson, "fusion")
    assert all(hours in shown for hours in days())
    assert [shown.count(tag) for tag in ("A1", "A2", "B1")] == [3, 3, 2]  # on the map, and listed
    assert all(hours in stops(lesson, 3)["Tcorte, h 6"].hours for hours in days("--tcorte 6"))
    assert "point 9 alone takes 4.1 h" in stops(lesson, 2)["Tmax, h 4"].sentences
    assert "own sum is 1293" in told(lesson, "prize", 1)
    assert "is 1293" in stops(lesson, 1)["Cfv B 160"].sentences
