"""Tables 7.4 to 7.8: what the fixed and the variable costs change."""

from dataclasses import replace

from wgt_classic.common.language import _
from wgt_classic.thesis.claims import beats_repricing, between_rows, higher, lower, same_plan
from wgt_classic.thesis.experiment import Costs, Run, ThesisRow, ThesisTable
from wgt_classic.thesis.tables.cases import (
    CE21,
    CE51,
    CE51_76,
    CE76,
    CE101,
    CW13,
    CW31,
    both,
    slashed,
)


def _at_one_cvv(cvv: float) -> Run:
    return replace(CW13, cvv=(cvv,) * 3)


# Each row's Cvv, its fleet as it scans, and its distance.
_ROWS_4 = (
    (0.05, "A+ B+", 508),
    (0.2, "B+ C", 314),
    (1, "B+ C", 314),
    (5, "B+ C", 300),
    (10, "B+ C", 300),
    (100, "B+ C", 300),
    (1000, "B+ C", 300),
)
_CLAIMS_4 = (
    higher(
        _("Dearer distance favours larger vehicles"),
        "mean_capacity",
        between_rows([_at_one_cvv(cvv) for cvv, *__ in _ROWS_4], 1, 7),
    ),
    same_plan(
        _("From some point on the plan stops responding: it is the same at 100 and at 1000"),
        _at_one_cvv(100),
        _at_one_cvv(1000),
    ),
)

TABLE_4 = ThesisTable(
    "7.4",
    _("One variable cost for all vehicles (CW13 #1)"),
    _("What changes as distance gets dearer?"),
    _("Larger vehicles drive less distance, until the plan stops responding."),
    tuple(
        ThesisRow(
            f"Cvv {cvv}",
            _at_one_cvv(cvv),
            {"distance": distance},
            claims=_CLAIMS_4 if cvv == 1000 else (),
            as_scanned={"fleet": fleet},
        )
        for cvv, fleet, distance in _ROWS_4
    ),
)


TRUE_COSTS_PAY = _("True variable costs beat repricing")

_REPRICED_TO_PLANNED = _("from each repriced row to the planned one after it")

Printed = tuple[str, int, int]  # the fleet as it scans, the distance and the cost


def _true_costs(
    run: Run, cvv: Costs, repriced: Printed, planned: Printed
) -> tuple[ThesisRow, ThesisRow]:
    blind, informed = replace(run, reprice=cvv), replace(run, cvv=cvv)
    first = ThesisRow(
        _("{name} repriced", name=run.name),
        blind,
        both(*repriced[1:]),
        as_scanned={"fleet": repriced[0]},
    )
    if run is CW13:
        note = _(
            "The author's tour has the distance. The printed cost is probably a slip: he repriced "
            "the routes afterwards, outside the program."
        )
        first = replace(first, note=note, follows="7.5/2")
    return first, ThesisRow(
        _("{name} planned", name=run.name),
        informed,
        both(*planned[1:]),
        claims=(beats_repricing(TRUE_COSTS_PAY, informed, _REPRICED_TO_PLANNED),),
        as_scanned={"fleet": planned[0]},
    )


TABLE_5 = ThesisTable(
    "7.5",
    _("Variable costs by vehicle"),
    _("Does it pay to plan with each vehicle's own variable cost?"),
    _("A plan made with Cvv = 1 and then repriced costs more than one made with the true costs."),
    (
        *_true_costs(CW13, (0.5, 1, 2), ("A1 B2 C2", 322, 823), ("A2 B2", 454, 700)),
        *_true_costs(CE21, (0.5, 1, 2, 3, 6), ("A1 B1 C2 E2", 378, 2166), ("A2 B2 D1", 728, 1103)),
        *_true_costs(CW31, (1, 5, 8, 12, 20), ("A2 B2", 754, 4062), ("A2", 1382, 2582)),
        *_true_costs(
            CE51_76,
            (0.49, 0.87, 1.24, 3.18, 6.36, 11.3),
            ("A1 B2 C2 D1 E2 F2", 685, 6483),
            ("A12 B14 C2", 1849, 2729),
        ),
        *_true_costs(CE76, (0.5, 1, 1.5, 2), ("A2 B2 C2", 886, 2034), ("A23 B1", 1741, 1743)),
        *_true_costs(CE101, (10, 12, 15), ("A1", 1349, 21490), ("A2 B2", 1029, 20588)),
    ),
)

_ROWS_6 = (
    ((1, 1, 1), "A1 B2 C2", 734),
    ((1, 1.2, 1.5), "A1 B2 C1 C1", 876),
    ((2, 3, 4), "A1 B1", 1100),
    ((2, 4, 6), "A1 B1", 1100),
)
_SMALL_ONES_GAIN = lower(
    _("Large vehicles that are dearer to drive favour small ones"),
    "mean_capacity",
    between_rows([replace(CE51, cvv=cvv) for cvv, *__ in _ROWS_6], 1, 4),
)

TABLE_6 = ThesisTable(
    "7.6",
    _("Relative variable costs (CE51 #15)"),
    _("What if the large vehicles are dearer to drive than the small ones?"),
    _("The fleet moves to small vehicles, and drives further."),
    tuple(
        ThesisRow(
            f"Cvv {slashed(cvv)}",
            replace(CE51, cvv=cvv),
            {"distance": distance},
            claims=(_SMALL_ONES_GAIN,) if cvv == (2, 4, 6) else (),
            as_scanned={"fleet": fleet},
        )
        for cvv, fleet, distance in _ROWS_6
    ),
)

_FIXED_COSTS = [
    replace(CE76, capv=(20, 89, 304), cfv=cfv, cvv=(0.67, 1.15, 1.56))
    for cfv in ((80, 355, 1216), (104, 355, 851), (160, 355, 604), (216, 355, 434))
]
_CLAIMS_7 = (
    higher(
        _("The fleet tends to the vehicle with the lowest fixed cost per unit of capacity"),
        "mean_capacity",
        between_rows(_FIXED_COSTS, 1, 4),  # in the last, C has the lowest
    ),
    same_plan(
        _("The plan is not very sensitive: it is the same in rows 1 and 2"),
        *_FIXED_COSTS[:2],
    ),
    same_plan(
        _("It is the same in rows 3 and 4"),
        *_FIXED_COSTS[2:],
    ),
)

TABLE_7 = ThesisTable(
    "7.7",
    _("Fixed costs (CE76)"),
    _("What if the fixed costs change and the variable costs do not?"),
    _(
        "The choice tends to the vehicle with the lowest fixed cost per unit of capacity, but "
        "small changes leave the plan as it is."
    ),
    tuple(
        ThesisRow(
            f"Cfv {slashed(run.cfv or ())}",
            run,
            {"distance": distance},
            _(
                "Inferred: the problem and the capacities, 20, 89 and 304, which the scan has "
                "lost. They are the first row's fixed costs over the 4 that it prints for a unit "
                "of capacity. Any B from 86 to 93, and any C from 301 to 304, gives the same."
            ),
            _CLAIMS_7 if run is _FIXED_COSTS[-1] else (),
        )
        for run, distance in zip(_FIXED_COSTS, (786, 786, 721, 721), strict=True)
    ),
)

_SHARES = [
    replace(CW13, cfv=(20, 40, 60), cvv=cvv)
    for cvv in ((0.07, 0.13, 0.2), (0.26, 0.53, 0.79), (1.06, 2.12, 3.18))
]
# The thesis prints no costs for CE21-51A. Each of these factors gives a share of 20, 50 or 80% on
# the author's tour: times Cfv, as CW13's variable costs are; or as one Cvv for every vehicle.
_TIMES_CFV, _FOR_EVERY_VEHICLE = (0.005, 0.0225, 0.091), (0.2, 1.6, 8.4)
_CE21_CFV = 20, 35, 50, 120, 225
_CLAIMS_8 = (
    same_plan(
        _("The plan does not respond between the shares of 50% and 80%"),
        *_SHARES[1:],
    ),
    same_plan(
        _(
            "CE21-51A does not respond at all from 20% to 80%. Its costs are not printed, so we "
            "infer a Cvv in proportion to Cfv, as CW13 has"
        ),
        *(replace(CE21, cvv=tuple(k * cfv for cfv in _CE21_CFV)) for k in _TIMES_CFV),
    ),
    same_plan(
        _("The same of CE21-51A, with one Cvv for every vehicle"),
        *(replace(CE21, cvv=(cvv,) * 5) for cvv in _FOR_EVERY_VEHICLE),
    ),
)

TABLE_8 = ThesisTable(
    "7.8",
    _("The share of variable costs (CW13 #1, Cfv 20/40/60)"),
    _("Does the plan depend on how much of the cost is variable?"),
    _("It changes between a share of 20% and one of 50%, and not from there to 80%."),
    tuple(
        ThesisRow(
            f"Cvv {slashed(run.cvv or ())}",
            run,
            dict(zip(("distance", "variable_cost", "total_cost", "share"), figures, strict=True)),
            claims=_CLAIMS_8 if run is _SHARES[-1] else (),
            as_scanned={"fleet": fleet},
        )
        for run, fleet, figures in (
            (_SHARES[0], "B+ C", (392, 55, 275, 20)),
            (_SHARES[1], "A+ B+ C", (332, 218, 438, 50)),
            (_SHARES[2], "A+ B+ C", (332, 878, 1098, 80)),
        )
    ),
)
