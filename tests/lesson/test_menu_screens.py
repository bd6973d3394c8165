"""The screens that the lesson shows are the menu's own."""

import re
from html import unescape
from pathlib import Path

import pytest
from prompt_toolkit.output import ColorDepth

from tests.lesson.test_lesson import every_screen, lesson_for
from wgt_classic.lesson.web import STYLE
from wgt_classic.screens.terminal.palette import menu_style


def on_the_slides(wgt, arguments):
    wgt(f"learn {arguments} --html a.html")
    screens = re.findall(
        '<pre class="screen".*?>(.*?)</pre>', Path("a.html").read_text("utf-8"), re.S
    )
    return [unescape(re.sub("<[^>]*>", "", screen)) for screen in screens]


def words(text):
    return " ".join(text.split())


# The points, the distances, the tours, the fleet, no times, and then the way out.
ANSWERS = ",9,S,TURMA,N,S,TURMA,1,1,,N,N,,,,S,3,TURMA,N,N,N,N,N"


@pytest.mark.parametrize(("language", "seed"), [("en", "original"), ("pt", "7")])
def test_each_screen_is_a_stretch_of_the_menus_own_transcript(wgt, language, seed):
    menu = wgt(f"--seed {seed}", typed=ANSWERS.replace(",", "\n") + "\n")
    assert menu.status == 0
    screens = on_the_slides(wgt, f"TURMA --seed {seed} --lang {language}")
    marks = ["W G T", "Somaflag", "Matriz de Custos", "F(K,J)", "Taxa de utilizacao"]
    for mark, screen in zip(marks, screens, strict=True):
        assert mark in screen
        assert words(screen) in words(menu.out)


def test_a_long_table_ends_at_the_cost_of_the_best_cut_and_no_screen_outgrows_a_monitor(wgt):
    screens = on_the_slides(wgt, "CE51 --seed 1")
    total = wgt("solve CE51 --seed 1 --json").json["total_cost"]
    assert float(screens[3].split()[-1]) == pytest.approx(total)
    assert f"{total:.1f}" in screens[4]
    for lines in map(str.splitlines, screens):
        assert len(lines) <= 24
        assert max(map(len, lines)) <= 80


def test_the_pages_have_the_menus_colours():
    menu = dict(menu_style(ColorDepth.DEPTH_24_BIT).style_rules)
    rules = re.findall(
        r"\.cga-(\w+) { color: (#\w+); background: (#\w+); }", STYLE.read_text("utf-8")
    )
    assert {name: f"{ink} bg:{paper}" for name, ink, paper in rules} == {
        name: menu[name] for name in ("text", "label", "value")
    }


def test_the_terminal_shows_each_screen_with_its_idea():
    screens = every_screen(lesson_for())
    for idea, mark in (
        ("a BASIC program", "W G T"),
        ("heuristic", "Dist2opt ="),
        ("dynamic", "F(K,J)"),
    ):
        at = next(index for index, screen in enumerate(screens) if idea in words(screen))
        assert mark in screens[at] + screens[at + 1]
