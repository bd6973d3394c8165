"""The 1987 generator, against what the interpreter drew, and its seeds in every command."""

from itertools import islice
from pathlib import Path

import pytest

from tests import listing_1987
from tests.screens.test_recording import RUN
from tests.test_procedures import assert_equals_the_listing
from wgt_classic import WgtError, load_fleet, load_problem, solve
from wgt_classic.methods.solving import METHODS
from wgt_classic.rotaleatoria import Rnd, next_seed, rotaleatoria, successive_seeds
from wgt_classic.tuned.rotaleatoria import rotaleatoria as tuned_rotaleatoria


def test_the_first_draws_are_the_interpreters():
    rnd = Rnd()
    assert [rnd.random() * 65536 for _ in range(4)] == [41, 51235, 6334, 59268]


@pytest.mark.parametrize("draw", [rotaleatoria, tuned_rotaleatoria])
@pytest.mark.parametrize(
    ("points", "seed", "start", "after"),
    [
        (13, "original", "1 11 2 12 4 3 6 10 9 7 8 13 5", "original+32"),
        (21, "original+32", "16 4 1 7 9 19 6 14 10 21 12 13 20", "original+87"),
        (76, "original+299", "20 24 37 41 72 63 13 4 58 9 50 73 59", "original+680"),
    ],
)
def test_the_tours_are_the_interpreters(draw, points, seed, start, after):
    assert (draw(points, seed)[:13] + 1).tolist() == list(map(int, start.split()))
    assert next_seed(seed, points) == after


@pytest.mark.parametrize("skipped", [0, 1, 2, 299, 65537])
def test_skipping_equals_drawing(skipped):
    expected = listing_1987.betterbasic_rnd(skipped)()
    assert Rnd(skipped).random() == expected
    assert Rnd(skipped + 10**9 * 2**32).random() == expected


def test_a_run_equals_the_listing_and_the_first_figure_of_table_7_2():
    assert_equals_the_listing(load_problem("CE51"), load_fleet(15), None, "original+299")
    assert solve(load_problem("CW13"), load_fleet(1), seed="original").resumo.total_cost == 642


def test_several_tours_come_in_turn_from_the_one_stream():
    case = load_problem("CE51"), load_fleet(15)
    seeds = list(islice(successive_seeds("original+5", 51), 6))
    singly = [solve(*case, seed=seed).path_cost for seed in seeds]
    for starts in range(1, 7):
        assert solve(*case, seed=seeds[0], starts=starts).path_cost == min(singly[:starts])
    assert min(singly) < singly[0]


@pytest.mark.parametrize("method", METHODS)
def test_every_method_takes_an_original_seed_and_gives_it_back_as_typed(wgt, method):
    command = f"solve CE21-51A --method {method} --seed original+032 --json"
    assert wgt(command).json["seed"] == "original+032"
    assert wgt(command).json["total_cost"] >= 961


def test_the_other_commands_take_it(wgt):
    (compared,) = wgt("compare CW13 --methods wgt --seed original --json").json
    (swept,) = wgt("sweep CW13 --vary cvv=1 --seed original --json").json
    for entry in (compared, swept):
        assert (entry["seed"], entry["total_cost"]) == ("original", 642)
    assert wgt("practice --seed original --json").json["seed"] == "original"
    assert wgt("learn CW13 --lang en --seed original --html a.html").status == 0
    assert "--seed original" in Path("a.html").read_text(encoding="utf-8")


def test_each_worksheet_names_the_seed_that_repeats_it(wgt):
    wgt("practice --seed original --count 2 --html a.html --lang en")
    sheets = Path("a.html").read_text(encoding="utf-8")
    second = "original+" + sheets.partition("original+")[2].partition("<")[0]
    assert wgt(f"practice --seed {second} --json --lang en").json["questions"][0]["text"] in sheets


def test_a_recording_keeps_it(wgt):
    run = wgt("--seed original --record run.txt", typed=RUN)
    assert "seed: original\n" in Path("run.txt").read_text("utf-8")
    assert "642.0" in run.out
    assert wgt("--replay run.txt") == run


@pytest.mark.parametrize("seed", ["original+", "original-1", "origin", "original+" + "9" * 20, ""])
def test_what_is_no_seed_is_refused(wgt, seed):
    result = wgt("solve", "CW13", f"--seed={seed}")
    assert (result.status, "is no seed" in result.err) == (2, True)
    with pytest.raises(WgtError, match="is no seed"):
        solve(load_problem("CW13"), load_fleet(1), seed=seed)
