"""Every screen and every question has an explanation, and its figures are the run's own."""

import io
import re
from itertools import pairwise

import pytest

from tests import listing_1987
from tests.manual import page
from wgt_classic import Tempo, load_fleet, load_problem
from wgt_classic.common.language import Phrase, say, speaking
from wgt_classic.guide.layout import MenuGuide
from wgt_classic.guide.questions import meaning_of
from wgt_classic.guide.subjects import explained
from wgt_classic.screens import subjects, wording
from wgt_classic.screens.dialogue import MenuSettings
from wgt_classic.screens.program import run_menu
from wgt_classic.screens.script import Answer, Script
from wgt_classic.screens.session import Session
from wgt_classic.screens.terminal import Languages, Moment
from wgt_classic.screens.terminal.transcript import Transcript
from wgt_classic.thesis.replay import menu_runs
from wgt_classic.thesis.results import results
from wgt_classic.thesis.tables import TABLES

CW13 = "13 S CW13 N S CW13 1 1 N N"
EVERY_BRANCH = [
    # Type, correct and save the points and the matrix. Then the same for the fleet and the times.
    "3 N 0 0 3 4 1 6 8 2 S 2 3 4 1 N S a N N 5 9 5 1 1 N S 1 2 5 1 1 N N S a"
    " N N 1 9 5 1 S 1 9 5 1 N S a S S S 9 4 20 4 30 S 9 4 20 4 30 N"
    " S Title S S N S N S N N N N N",
    "3 S a S 2 3 4 1 N S a N S N S 1 a N N N N N",
    "3 N 0 0 3 4 1",
]


class Watcher(Transcript):
    """Takes every answer on offer, and notes what the guide could be asked about."""

    is_attended = True

    def __init__(self):
        super().__init__(io.StringIO(), io.StringIO())
        self.seen, self.heads = [], {}

    def cls(self, subject):
        self.describe(subject)

    def describe(self, subject):
        self.subject = subject
        self.seen.append((subject, None))

    def write(self, text, colour=None):
        is_a_head = re.fullmatch(r"( +[A-Z][\w(),]*)+ *", text) and "   " in text
        if is_a_head and not isinstance(self.subject, subjects.TitlePage | subjects.ReplayCard):
            self.heads.setdefault(type(self.subject), set()).update(text.split())

    def print_table(self, table):
        rows = (table.lines_through(row) - 1 for row in range(table.rows))
        self.seen += [(table.subject_at(line), None) for line in rows]
        self.heads.setdefault(type(table.subject_at(0)), set()).update(table.line(0).split())

    def play(self, animation, controls):
        for frame in range(animation.frames):
            animation.draw(frame)

    def read(self, question, controls):
        self.seen.append((self.subject, question))
        if question.needs_a_person:
            return "S"
        if question.offer is None:
            raise KeyboardInterrupt
        return question.offer


def watched(answers, disk, seed="original", watcher=None):
    watcher, script = watcher or Watcher(), Script(list(map(Answer, answers.split())))
    run_menu(Session(watcher, script=script), MenuSettings(disk), seed)
    assert not script.unused
    return watcher


def told(watcher, kind):
    """Each subject of this kind, with what the guide says of its figures."""
    found = [subject for subject, question in watcher.seen if type(subject) is kind]
    words = ([*explained(each).figures, *explained(each).details] for each in found)
    return [(each, " ".join(map(say, said))) for each, said in zip(found, words, strict=True)]


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    watcher, disk = Watcher(), tmp_path_factory.mktemp("disk")
    for answers in EVERY_BRANCH:
        watched(answers, disk, watcher=watcher)
    ((seed, script),) = menu_runs(results(TABLES["7.2"])[:1])
    run_menu(Session(watcher, script=script), MenuSettings(disk), seed)
    return watcher


def test_the_walk_meets_every_kind_of_screen_and_every_question(everything):
    assert {type(subject) for subject, __ in everything.seen} == set(
        subjects.Subject.__subclasses__()
    )
    topics = {question.topic for __, question in everything.seen if question}
    assert {each for each in vars(wording).values() if isinstance(each, wording.Fork)} <= topics
    source = "".join(
        page(f"wgt_classic/screens/{name}.py")
        for name in ("xyp", "distancias", "disk", "frota", "resumo")
    )
    assert set(re.findall(r'd\.(?:ask|real|whole)\(\s*"(\w+)"', source)) <= topics


def test_every_screen_and_question_is_explained_in_both_languages(everything):
    for subject, question in everything.seen:
        explanation = explained(subject)
        words = [explanation.procedure.job, explanation.idea]
        words += [term.meaning for term in explanation.terms]
        if question:
            meaning = meaning_of(question, explanation.procedure.name)
            assert meaning, question.text
            words += [meaning] if isinstance(meaning, Phrase) else meaning
        assert all(each.en and each.pt != each.en for each in words), subject


def test_every_column_is_explained(everything):
    samples = {type(subject): subject for subject, __ in everything.seen}
    assert len(everything.heads) >= 9
    for kind, heads in everything.heads.items():
        with speaking("pt", as_in_1987=True):
            terms = " ".join(say(term.shown) for term in explained(samples[kind]).terms)
        assert heads <= set(terms.replace(", ", " ").split()), kind


def test_each_explanation_points_at_a_function_that_exists(everything):
    for python in {explained(subject).procedure.python for subject, __ in everything.seen}:
        file, name = python.split(": ")
        assert f"def {name}(" in page(f"wgt_classic/{file}")


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_guide_keeps_within_its_room_and_the_caption_holds_each_question(everything, language):
    guide = MenuGuide()
    for subject, question in [each for each in everything.seen if each[1]] + everything.seen[::7]:
        moment = Moment(subject, question, Languages("pt", language))
        with speaking(language):
            caption, panel = guide.caption(moment, 78, 4), guide.panel(moment, 37, 24)
            in_full = guide.in_full(moment, 37)
        assert 2 <= len(caption) <= 4 and len(panel) <= 24
        assert max(row.cell_len for row in caption) <= 78
        assert max(row.cell_len for row in panel + in_full) <= 37
        assert not question or not question.is_fork or "N: " in "".join(map(str, caption))


def test_the_figures_of_costkm_and_critico_are_those_of_the_listing(tmp_path):
    watcher = watched(f"{CW13} S 3 1 N S S S 9 8 20 4 20 N N N N", tmp_path)
    tempo = Tempo(tmax=9, tcorte=8, tfixo=20, ttaxa=4, velocidade=20)
    n, dist, p, fleet, times = listing_1987.inputs(load_problem("CW13"), load_fleet(1), tempo)
    rota = [None, *listing_1987.run(n, dist, p, fleet, times, "original")[0]]
    cost = listing_1987.costkm(n, dist, p, rota, fleet, times)

    def trip(k, m):
        return "-".join(map(str, [1, *rota[k:m], 1]))

    for subject, words in told(watcher, subjects.TripCosted):
        k, m = subject.k + 2, subject.m + 2
        outcome = "infinite" if cost[k][m] >= 9e9 else f"costs {cost[k][m]:g}."
        assert k == m or (f": {trip(k, m)}." in words and outcome in words)
    sums = " ".join(words for __, words in told(watcher, subjects.StageComputed))
    found = re.findall(
        r"Cost\((\d+),(\d+)\) = (\S+) \+ (\S+) = (\S+)\. The last trip is (\S+),", sums
    )
    assert len(found) > 30
    for i, j, before, last, total, route in found:
        assert (float(last), route) == (cost[int(i)][int(j)], trip(int(i), int(j)))
        assert float(before) + float(last) == float(total)
    bounds, __ = listing_1987.critico(n, cost)
    walk = " ".join(words for __, words in told(watcher, subjects.ArcTried))
    trips = [trip(k, m) for k, m in pairwise(bounds)]
    assert re.findall(r"trip (\S+) is in the plan", walk) == trips[::-1]
    listed = told(watcher, subjects.CutListed)[-1][1]
    for k, m in pairwise(bounds):
        assert f"{k} to {m} serves {' '.join(map(str, rota[k:m]))}" in listed
    assert "counts the prize" in listed


@pytest.mark.parametrize("table", ["7.2", "7.5", "7.7", "7.11", "7.13"])
def test_a_resumo_of_the_thesis_is_told_as_its_row(tmp_path, table):
    watcher, rows = Watcher(), results(TABLES[table])
    for seed, script in menu_runs(rows):
        run_menu(Session(watcher, script=script), MenuSettings(tmp_path, shows_tables=False), seed)
    said = " ".join(words for __, words in told(watcher, subjects.ResumoListed))
    for result in rows:
        (printed,) = set(
            re.findall(
                rf"row {result.number} of the thesis's Table {table}\. Printed in 1987: (.*?)\. ",
                said,
            )
        )
        assert all(f"{figure:g}" in printed for figure in result.row.printed.values())


@pytest.mark.parametrize(
    ("answers", "seed"),
    [
        (f"{CW13} S 3 1 N N", 7),
        (f"{CW13} S 3 1 S 1 15 21 1 N N N", "original"),
        (f"{CW13} S 3 1 N S S S 99 0 0 0 99 N", "original"),
        ("13 S CW13 N S CW13 1 1 N S 1 2 10 1 1 N N N S 3 1 N N", "original"),
    ],
)
def test_a_run_that_differs_in_anything_is_no_row(tmp_path, answers, seed):
    ((__, words), *__) = told(watched(answers, tmp_path, seed), subjects.ResumoListed)
    assert words.startswith("This plan needs") and "thesis" not in words


def test_a_problem_is_told_with_its_fleets(tmp_path):
    watcher = watched(f"{CW13} S", tmp_path)
    assert "has no map" in told(watcher, subjects.PointsListed)[0][1]
    assert "FROTA1 (3 types), FROTA2 (3 types)." in told(watcher, subjects.FleetListed)[0][1]
