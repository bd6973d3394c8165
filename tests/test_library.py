"""Every public entry takes what has one clear meaning, and raises WgtError for the rest."""

import inspect
import pickle
import re
import warnings
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import wgt_classic
from wgt_classic import (
    Frota,
    Fusion,
    Problem,
    Tariff,
    Tempo,
    UnsolvableError,
    WgtError,
    Xyp,
    load_fleet,
    load_problem,
    solve,
)
from wgt_classic.common.errors import ClashError
from wgt_classic.costkm import costkm
from wgt_classic.critico import critico
from wgt_classic.distancias import calcula
from wgt_classic.files.doubts import DoubtError
from wgt_classic.giro import giro
from wgt_classic.opt2 import opt2, opt2_steps
from wgt_classic.resumo import resumo
from wgt_classic.rotaleatoria import rotaleatoria
from wgt_classic.zonas import zonas

XYP = Xyp([0, 1, 5], [0, 0, 3], [0, 4, 5])
PROBLEM, FROTA = Problem(XYP), Frota([5, 9], [1, 2], [1, 1])
DAY, TARIFF = Tempo(tmax=9, velocidade=30), Tariff(FROTA)
ON_A_TOUR = {"problem": PROBLEM, "tour": [0, 1, 2], "tariff": TARIFF}
READING = dict.fromkeys(["decimal", "columns", "sheet"])

# Each entry, with sound values for all of its arguments.
ENTRIES = [
    (
        load_problem,
        {
            "name": "CW13",
            "distances": None,
            "rounded": False,
            "detour": 1,
            "symmetric": None,
            "depot": None,
            **READING,
        },
    ),
    (load_fleet, {"name": 1, **READING}),
    (Xyp, {"x": [0, 1], "y": [0, 1], "p": [0, 1], "names": (), "geographic": False, "codes": ()}),
    (Problem, {"xyp": XYP, "dist": None, "name": "", "tempo": None}),
    (
        Frota,
        {
            "capv": [5, 9],
            "cfv": [1, 2],
            "cvv": [1, 1],
            "available": None,
            "names": (),
            "plates": (),
        },
    ),
    (FROTA.replace, {"cfv": None, "cvv": None, "available": None}),
    (Tempo, {"velocidade": 30, "tmax": 9, "tcorte": 1, "tfixo": 0, "ttaxa": 0, "prize": "half"}),
    (Fusion, {"way": "pairs", "reload": 0, "seconds": 1}),
    (Tariff, {"frota": FROTA, "tempo": None}),
    (
        solve,
        {
            "problem": PROBLEM,
            "frota": FROTA,
            "tempo": DAY,
            "method": "wgt",
            "tour": None,
            **dict.fromkeys(
                ["seed", "starts", "fusion", "reprice", "progress", "interruptible", "seconds"]
            ),
        },
    ),
    (
        wgt_classic.compare,
        {
            "cases": [(PROBLEM, FROTA)],
            "methods": ["wgt"],
            "runs": 1,
            "seed": 1,
            "tempo": DAY,
            "fusion": None,
        },
    ),
    (calcula, {"xyp": XYP}),
    (rotaleatoria, {"n": 3, "seed": 1}),
    (opt2, {"dist": PROBLEM.dist, "tour": [0, 1, 2]}),
    (opt2_steps, {"dist": PROBLEM.dist, "tour": [0, 1, 2]}),
    (giro, {"tour": [1, 0, 2]}),
    (costkm, ON_A_TOUR),
    (critico, {"cost": costkm(**ON_A_TOUR)}),
    (resumo, {"problem": PROBLEM, "trips": [[1], [2]], "tariff": TARIFF, "vehicles": None}),
    (zonas, ON_A_TOUR),
]
ODD_VALUES = [
    *(None, True, -1, 1.9, float("nan"), float("inf"), 1j, "", "x", b"x", Path("x"), object()),
    *([], [None, None], ["a", "b"], [[1], [1, 2]], [1j, 2], [7, 8, 9], {1, 2}, {1: 2}),
    *(np.array([1, 2]), np.array(["a", "b"]), np.array(1.5), np.eye(2), FROTA, XYP),
]


@pytest.mark.parametrize(("entry", "sound"), ENTRIES, ids=[each.__name__ for each, _ in ENTRIES])
def test_no_argument_ends_in_an_error_of_pythons(entry, sound):
    entry(**sound)
    escaped = []
    for name in sound:
        for value in ODD_VALUES:
            try:
                with warnings.catch_warnings(action="ignore", category=UserWarning):
                    entry(**sound | {name: value})
            except WgtError:
                pass
            except Exception as error:
                escaped.append((name, value, error))
    assert escaped == []


@pytest.mark.parametrize("seed", [2.0, np.int64(2), Fraction(2), "2"])
def test_a_seed_that_is_plainly_two_is_two(seed):
    assert solve(PROBLEM, FROTA, seed=seed).seed == 2
    assert rotaleatoria(9, seed).tolist() == rotaleatoria(9, 2).tolist()


@pytest.mark.parametrize(
    "call",
    [
        lambda: solve(PROBLEM, FROTA, seed=1.9),
        lambda: solve(PROBLEM, FROTA, starts=1.5),
        lambda: rotaleatoria(9, 1.9),
        lambda: Frota([5, 9], [1, 2], [1, 1], names="AB"),
        lambda: Frota([5], [1], [1], plates=["ABC1234"]),
        lambda: load_problem("CW13", sheet=0),
        lambda: load_problem("CE51", rounded="no"),
        lambda: zonas(PROBLEM, [1, 0, 2], TARIFF),
        lambda: opt2(PROBLEM.dist, [0, 1, 1]),
        lambda: resumo(PROBLEM, [[1, 2]], Tariff(Frota([5], [1], [1]))),
    ],
)
def test_what_would_be_misread_is_refused(call):
    with pytest.raises(WgtError):
        call()


def test_what_has_one_clear_meaning_is_taken():
    by_name, by_class = (solve(PROBLEM, FROTA, DAY, seed=1, fusion=f) for f in ("pairs", Fusion()))
    assert by_name == by_class
    frota = Frota(
        [9, 5], [2, 1], (1 for _ in "ab"), [np.inf, 2.0], names=np.array(["VUC", "Kombi"])
    )
    assert (frota.names, frota.available) == (("Kombi", "VUC"), (2, None))
    assert (
        Xyp([0, 1], [0, 1], [0, 1], [None, "Mill"], codes=np.array([7, 8])).label(1) == "Mill (8)"
    )
    assert load_fleet(np.int64(15)).rows() == load_fleet("FROTA15").rows()
    assert giro([2, 0, 1]).tolist() == [0, 1, 2]


@pytest.mark.parametrize("prize", ["half", "proportional"])
def test_a_prize_that_is_asked_for_applies_as_in_the_command(wgt, prize):
    day = "--velocidade 30 --tmax 10 --tfixo 20 --ttaxa 1.5 --fuse pairs"
    command = wgt(f"solve CE51 --seed 1 {day} --prize {prize} --json").json["total_cost"]
    times = {"velocidade": 30, "tmax": 10, "tfixo": 20, "ttaxa": 1.5}
    plain = Tempo(**times)

    def cost(tempo):
        found = solve(load_problem("CE51"), load_fleet(15), tempo, seed=1, fusion="pairs")
        return found.resumo.total_cost

    copied = pickle.loads(pickle.dumps(plain))
    assert cost(Tempo(**times, prize=prize)) == cost(replace(copied, prize=prize)) == command
    assert command < 2500
    for unprized in (plain, replace(plain, tmax=10), Tempo(**times, tcorte=0, prize=prize)):
        assert cost(unprized) == pytest.approx(2507.12, abs=0.005)
    assert (plain.tcorte, plain.prize) == (0, "half")


def test_every_error_comes_back_whole_from_another_process(tmp_path):
    (tmp_path / "a.csv").write_text("loja;leste;norte;peso\nCD;0;0;0\nCentro;5;7;1.200\n")
    with pytest.raises(DoubtError) as doubt:
        load_problem(tmp_path / "a.csv")
    errors = [doubt.value, WgtError("one", "um"), UnsolvableError("none", "nenhum")]
    errors.append(ClashError("both", "ambos"))
    assert {type(error) for error in errors} == {WgtError, *WgtError.__subclasses__()}
    for error in errors:
        copy = pickle.loads(pickle.dumps(error))
        assert (type(copy), str(copy), copy.phrase) == (type(error), str(error), error.phrase)
    assert pickle.loads(pickle.dumps(doubt.value)).doubts == doubt.value.doubts


PUBLIC = [getattr(wgt_classic, name) for name in wgt_classic.__all__ if name != "UnsolvableError"]


@pytest.mark.parametrize("entry", [*PUBLIC, *(e for e, _ in ENTRIES)], ids=lambda e: e.__name__)
def test_a_docstring_explains_every_parameter(entry):
    names = inspect.signature(entry).parameters
    assert [name for name in names if not re.search(rf"`{name}`|\b{name}: ", entry.__doc__)] == []
