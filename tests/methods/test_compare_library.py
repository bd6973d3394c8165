"""`compare` in the library, against the command, and with methods that cheat."""

import re
from dataclasses import replace

import pytest

from wgt_classic import (
    Problem,
    Resumo,
    Solution,
    Tariff,
    Tempo,
    UnsolvableError,
    WgtError,
    compare,
    solve,
    thesis_cases,
)
from wgt_classic.resumo import summary_of

CASES = thesis_cases()
CW13 = CASES[0]
DAY = Tempo(tmax=9, tfixo=20, ttaxa=4, velocidade=30)
ALONE = [[customer] for customer in range(1, 13)]


def timeless(entries):
    return [entry | {"seconds": 0} for entry in entries]


def as_1987(problem, frota, tempo, seed):
    return solve(problem, frota, tempo, seed=seed)


def planning(trips, vehicles=None, days=None):
    def method(problem, frota, tempo, seed):
        plan = Resumo(summary_of(problem, trips, Tariff(frota), vehicles).zones, days)
        return Solution("mine", seed, plan, plan, optimal=True)

    return method


def test_it_gives_what_the_command_gives(wgt):
    result = compare(CASES, ["wgt", "cw", "mgt"], runs=2, seed=5)
    command = "compare --thesis --methods wgt,cw,mgt --runs 2 --seed 5"
    assert timeless(result.as_json()) == timeless(wgt(f"{command} --json").json)
    for ours, option in ((result.as_csv(), "--csv"), (result.as_latex(), "--latex")):
        theirs = wgt(f"{command} {option}").out
        seconds = r"(?m),[\d.e-]+,$|^(Seconds|% WGT).*"
        assert re.sub(seconds, "", ours).splitlines() == re.sub(seconds, "", theirs).splitlines()


@pytest.mark.parametrize("fusion", [None, "pairs", "mixed"])
def test_a_function_is_fused_as_our_methods_are(fusion):
    def fusing(problem, frota, tempo, seed):
        return solve(problem, frota, tempo, seed=seed, fusion=fusion)

    methods = {"1987": "wgt", "plain": as_1987, "fusing": fusing}
    entries = compare([CW13], methods, runs=4, tempo=replace(DAY, tcorte=4.5), fusion=fusion)
    costs = [(entry["method"], entry["total_cost"]) for entry in entries.as_json()]
    assert costs == [(label, cost) for label in methods for _, cost in costs[:4]]


@pytest.mark.parametrize(
    ("method", "options", "cause"),
    [
        (lambda *_: None, {}, "result must be of the class Solution"),
        (planning(ALONE[:-2]), {}, "no trip serves the customers 11, 12"),
        (planning([*ALONE, [3]]), {}, "customer 3 is in more than one trip"),
        (planning([[1, 2], *ALONE[2:]], [0] * 11), {}, "can carry it"),
        (planning(ALONE), {"tempo": replace(DAY, tmax=3)}, "more than the working day"),
        (planning(ALONE, days=[range(12)]), {"tempo": DAY}, "the study has no fusion"),
        (planning(ALONE, days=[[0]]), {}, "every trip once"),
        (
            planning(ALONE, [2] * 12, [range(12)]),
            {"tempo": DAY, "fusion": "exact"},
            "day 0 is more",
        ),
        (
            lambda problem, frota, *_: solve(problem, frota.replace(cfv=[0, 0, 0]), seed=1),
            {},
            "but on this fleet it costs",
        ),
    ],
)
def test_a_plan_that_breaks_a_rule_ends_the_study(method, options, cause):
    with pytest.raises(WgtError, match=f"the plan of mine for CW13, seed 1: .*{cause}") as refused:
        compare([CW13], {"mine": method}, **options)
    assert not isinstance(refused.value, UnsolvableError)


@pytest.mark.parametrize(
    ("vehicles", "first_day", "fusion", "is_allowed"),
    [
        ([2] * 12, [0, 1, 2], "exact", True),
        ([2] * 12, [0, 1, 2], "pairs", False),
        ([1] + [2] * 11, [0, 1, 2], "mixed", False),
    ],
)
def test_own_days_keep_to_the_fusion(vehicles, first_day, fusion, is_allowed):
    method = planning(ALONE, vehicles, [first_day, *([trip] for trip in range(3, 12))])
    options = {"tempo": replace(DAY, tmax=99), "fusion": fusion}
    if is_allowed:
        assert compare([CW13], {"mine": method}, **options).as_json()[0]["fleet"] == {"C": 10}
    else:
        with pytest.raises(WgtError, match="day 0"):
            compare([CW13], {"mine": method}, **options)


def test_a_plan_keeps_to_the_vehicles_available_and_proves_nothing():
    (entry,) = compare([CW13], {"mine": planning(ALONE, [2] * 12)}).as_json()
    assert (entry["fleet"], entry["optimal"]) == ({"C": 12}, False)
    limited = CW13.problem, CW13.fleet.replace(available=[0, 0, 11])
    with pytest.raises(WgtError, match="more vehicles C than there are"):
        compare([limited], {"mine": planning(ALONE, [2] * 12)})


def test_a_function_may_find_no_plan():
    def odd_seeds_only(problem, frota, tempo, seed):
        if seed % 2 == 0:
            raise UnsolvableError("not today")
        return as_1987(problem, frota, tempo, seed)

    entries = compare([CW13], {"mine": odd_seeds_only}, runs=2).as_json()
    assert [entry["error"] for entry in entries] == [None, "not today"]


def test_a_notebook_shows_a_table_in_which_labels_stay_text():
    nameless = Problem(CW13.problem.xyp, CW13.problem.dist), CW13.fleet
    result = compare([nameless, nameless], {"<b>&": "wgt", "cw": "cw"})
    cost = result.as_json()[0]["total_cost"]
    assert all(each in result._repr_html_() for each in ("<table", "&lt;b&gt;&amp;", f"{cost:.2f}"))
    assert re.search(rf"Problem \(2\) +602.00 +{cost:.2f}", repr(result))
