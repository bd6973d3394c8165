import wgt_classic
from wgt_classic import Frota, Tariff, solve, thesis_cases


def test_the_cases_are_those_of_the_commands(wgt):
    compared = wgt("compare --thesis --methods wgt --seed 3 --json").json
    printed = wgt("thesis 7.2 --json").json
    for case, entry, row in zip(thesis_cases(), compared, printed, strict=True):
        cost = solve(case.problem, case.fleet, seed=3).resumo.total_cost
        assert (case.name, cost) == (entry["problem"], entry["total_cost"])
        assert (case.cost_1987, case.best_known) == (
            row["printed"]["total_cost"],
            row["best_known"],
        )


def test_a_notebook_shows_figures_and_never_an_address():
    case = thesis_cases()[0]
    solution = solve(case.problem, case.fleet, seed="original")
    assert repr(case.problem) == "<Problem 'CW13': 13 points with the depot, total demand 182>"
    assert "fleet A1 B2 C2, distance 322.00, total cost 642.00" in repr(solution)
    shown = case, case.problem.xyp, Tariff(case.fleet), solution.resumo
    assert " at 0x" not in repr(shown)


def test_a_fleet_is_shown_as_the_call_that_makes_it():
    frota = Frota([2, 1], [5, 3], [1, 0.5], [None, 4], names=["Van", "Bike"])
    again = eval(repr(frota), vars(wgt_classic))
    assert (again.rows(), again.available, again.names) == (
        frota.rows(),
        (4, None),
        ("Bike", "Van"),
    )
