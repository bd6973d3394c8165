import csv
import io
from statistics import fmean, stdev
from types import SimpleNamespace

import pytest

from wgt_classic.methods.statistics import Sample
from wgt_classic.thesis.conclusions import Effect
from wgt_classic.thesis.day import STATED_SPEEDS
from wgt_classic.thesis.verdicts import TriedClaim, Verdict

T_FOR_TEN_TOURS = 2.262  # from a table of Student's t
DAY = "--tmax 10 --tfixo 20 --ttaxa 0.8 --velocidade 30"
HIS_DAY = "--tmax 10 --tfixo 60 --ttaxa 0.69 --velocidade 15"


@pytest.mark.parametrize(
    ("table", "row", "speed", "changed", "base"),
    [
        ("7.5", "7.5/2", None, "CW13 --cvv 0.5,1,2", "CW13 --reprice 0.5,1,2"),
        (
            "7.13",
            "7.13/4",
            15,
            f"CE76 {HIS_DAY} --tcorte 5 --fuse pairs",
            f"CE76 {HIS_DAY}",
        ),
        ("7.11", "7.11/4", 30, f"CW31 --fleet 7 {DAY}", "CW31 --fleet 7"),
    ],
)
def test_an_effect_equals_that_of_single_runs(wgt, table, row, speed, changed, base):
    def cost(words, seed):
        return wgt(f"solve {words} --seed {seed} --json").json["total_cost"]

    changes = [100 * (cost(changed, seed) / cost(base, seed) - 1) for seed in range(1, 11)]
    mean, margin = fmean(changes), T_FOR_TEN_TOURS * stdev(changes) / 10**0.5
    (conclusion,) = wgt(f"thesis {table} --conclusions --runs 10 --json").json["conclusions"]
    effect = next(e for e in conclusion["effects"] if (e["row"], e["velocidade"]) == (row, speed))
    assert effect["change_percent"] == pytest.approx(mean)
    assert effect["interval_95"] == pytest.approx([mean - margin, mean + margin], abs=0.001)
    assert effect["clear"]
    assert f"{mean:+.2f}%" in wgt(f"thesis {table} --conclusions --runs 10").out


def test_on_ce101_at_his_day_the_prize_mostly_ties_and_holds_more_than_it_fails(wgt):
    document = wgt("thesis 7.13 --conclusions --json").json
    (conclusion,) = document["conclusions"]
    assert (document["runs"], conclusion["verdict"]) == (200, "in part")
    beyond_fusion = {
        effect["velocidade"]: effect
        for effect in conclusion["effects"]
        if effect["case"] == "CE101 #19" and "beyond" in effect["claim"]
    }
    assert list(beyond_fusion) == [15, *STATED_SPEEDS]
    assert [beyond_fusion[15][name] for name in ("holds", "ties", "fails")] == [53, 110, 37]
    assert [speed for speed, effect in beyond_fusion.items() if effect["clear"]] == [80]
    assert beyond_fusion[10.25]["change_percent"] is None  # a customer is out of reach


def test_one_tour_proves_nothing(wgt):
    conclusions = wgt("thesis --conclusions --runs 1 --json").json["conclusions"]
    assert [each["verdict"] for each in conclusions] == ["not shown"] * 3
    assert "Not shown" in wgt("thesis --conclusions --runs 1").out


def test_the_csv_has_a_line_for_each_effect(wgt):
    lines = list(csv.DictReader(io.StringIO(wgt("thesis --conclusions --runs 4 --csv").out)))
    conclusions = wgt("thesis --conclusions --runs 4 --json").json["conclusions"]
    effects = [effect for each in conclusions for effect in each["effects"]]
    for line, effect in zip(lines, effects, strict=True):
        interval = [float(x) for x in (line["interval_95_low"], line["interval_95_high"]) if x]
        assert (line["row"], interval or None) == (effect["row"], effect["interval_95"])


@pytest.mark.parametrize(
    ("words", "cause"),
    [("7.4", "7.5, 7.13, 7.11"), ("7.5/2", "whole table"), ("--step", "replays")],
)
def test_what_does_not_go_with_the_conclusions_is_refused(wgt, words, cause):
    refused = wgt(f"thesis --conclusions {words}")
    assert (refused.status, cause in refused.err) == (2, True)


def test_a_conclusion_holds_only_if_every_effect_is_clear(wgt):
    standings = set()
    for each in wgt("thesis --conclusions --runs 12 --json").json["conclusions"]:
        clear = {e["clear"] for e in each["effects"] if e["day"] or not e["velocidade"]}
        assert each["verdict"] == ("holds" if clear == {True} else "in part")
        standings.add(each["verdict"])
        assert each["can_fail"] == (each["number"] == 2)
    assert standings == {"holds", "in part"}


@pytest.mark.parametrize(
    ("holds", "changes", "is_clear"),
    [(3, [-5, -6, -5, -6], True), (2, [-5, -6, -5, -6], False), (3, [0, 0, 0, 0], False)],
    ids=["most tours", "only half of the tours", "an interval that ends at 0"],
)
def test_an_effect_is_clear_only_on_most_tours_and_wholly_below_0(holds, changes, is_clear):
    case = TriedClaim(SimpleNamespace(direction=-1), result=None, own=None, by_speed=[])
    verdict = Verdict(None, holds, ties=0, fails=4 - holds, change=Sample(changes))
    assert Effect(case, verdict).is_clear == is_clear


def test_an_effect_with_no_working_day_is_not_marked_as_fitted(wgt):
    told = wgt("thesis --conclusions --runs 1 --json").json
    effects = [effect for each in told["conclusions"] for effect in each["effects"]]
    assert {each["fitted"] for each in effects if each["row"].startswith("7.5/")} == {False}
