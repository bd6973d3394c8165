"""Tables 7.9 to 7.13: the working day, fusion and the prize."""

import re
from dataclasses import replace

from wgt_classic.common.language import Words, _
from wgt_classic.frota import LETTERS
from wgt_classic.thesis.claims import Contrast, beats_repricing, higher, lower, same_plan
from wgt_classic.thesis.day import TTAXA
from wgt_classic.thesis.experiment import Claim, Run, ThesisRow, ThesisTable
from wgt_classic.thesis.tables.calibration import TABLE_1
from wgt_classic.thesis.tables.cases import CE21, CE51, CE51_76, CE76, CE101, CW13, CW31, both

TABLE_9 = ThesisTable(
    "7.9",
    _("The times"),
    _("Which times does the working day use?"),
    _(
        "Tmax is 9 or 10 h, Tcorte is half of that, and Ttaxa unloads the largest vehicle in four "
        "hours. The speed is printed nowhere. Tfixo scans as 20 min, but the author ran some "
        "problems at 60."
    ),
    tuple(
        ThesisRow(
            _("Fleet {fleet}", fleet=row.run.fleet),
            row.run,
            {"ttaxa": TTAXA[row.run.fleet]},
            _("The scan heads this column #2; its rate is fleet 3's.") if row.run is CE21 else "",
            follows=row.follows,
        )
        for row in TABLE_1.rows
    ),
)

# The run; distance and cost with no limit; Tmax; distance and cost within it.
_DAYS = (
    (replace(CW13, cvv=(0.5, 1, 2)), (454, 700), 9, (672, 924)),
    (CW31, (600, 2050), 10, (1377, 2427)),
    (CE51_76, (685, 2470), 10, (790, 2495)),
    (CE51, (734, 2734), 10, (1130, 2930)),
    (replace(CE51, cvv=(1, 1.2, 1.5)), (876, 2865), 10, (1130, 2930)),
    (replace(CE51, cvv=(2, 4, 6)), (1100, 4000), 9, (1269, 4637)),
    (CE76, (886, 1851), 10, (1652, 2577)),
    (replace(CE101, cvv=(10, 12, 15)), (1029, 20588), 10, (1952, 33523)),
)

TABLE_10 = ThesisTable(
    "7.10",
    _("The cases of Table 7.11"),
    _("On which problems, at which variable costs, is the working day tried?"),
    _("Eight cases. These are inputs: ours are read back from the runs of Table 7.11."),
    tuple(
        ThesisRow(
            f"{case} {run.name}",
            run,
            {f"cvv_{LETTERS[v]}": cvv for v, cvv in enumerate(run.frota.cvv.tolist())},
            follows=f"7.11/{2 * case - 1}",
        )
        for case, (run, *_) in enumerate(_DAYS, start=1)
    ),
)


# Each case's fleets as they scan: with no limit, and within it.
_FLEETS_11 = (
    ("A2 B2", "A4 B4"),
    ("A1 B1 C1", "A6"),
    ("A1 B2 C2 D1 E2 F2", "A2 B2 C2 D1 E2 F2"),
    ("A4 B2 C2", "A1 B"),
    ("A1 B1 C1", "A1 B"),
    ("A1 B", "A21"),
    ("A2 B2 C2", "A21 B2"),
    ("A4 B4", "A2 B"),
)


THE_DAY_COSTS = _("A limit on the day raises the cost")
TRUE_COSTS_PAY_IN_A_DAY = _("Within a working day, true variable costs still beat repricing")


def _claims_of_the_day(limited: Run, free: Run) -> tuple[Claim, ...]:
    reason = _("the limit only takes trips away from an optimal cut's choice")
    contrast = Contrast(free, limited, _("from each row with no limit to the one after it"))
    claims = [
        higher(THE_DAY_COSTS, "total_cost", contrast, reason),
        higher(_("It adds distance"), "distance", contrast),
        lower(_("It favours smaller vehicles"), "mean_capacity", contrast),
    ]
    if limited.cvv:
        rows = _("from a row's run planned at Cvv 1 and repriced, to the row itself")
        claims.append(beats_repricing(TRUE_COSTS_PAY_IN_A_DAY, limited, rows))
    return tuple(claims)


def _working_day(case: int) -> tuple[ThesisRow, ThesisRow]:
    run, free, tmax, limited = _DAYS[case - 1]
    free_fleet, limited_fleet = _FLEETS_11[case - 1]
    within_a_day, is_fused = replace(run, tmax=tmax), run is CW31
    return (
        ThesisRow(
            _("{case} {name} no limit", case=case, name=run.name),
            run,
            both(*free),
            as_scanned={"fleet": free_fleet},
        ),
        ThesisRow(
            f"{case} {run.name} {tmax} h",
            replace(within_a_day, fuse=is_fused),
            both(*limited),
            _(
                "Inferred: this cost is after fusion, eight trips on the seven vehicles of Table "
                "7.12."
            )
            if is_fused
            else "",
            _claims_of_the_day(within_a_day, run),
            as_scanned={"fleet": limited_fleet},
        ),
    )


TABLE_11 = ThesisTable(
    "7.11",
    _("The working day"),
    _("What does a limit on the working day cost?"),
    _("As a rule: more trips, on smaller vehicles, over more distance, at a higher cost."),
    tuple(row for case in range(1, 9) for row in _working_day(case)),
)


def _fusion(
    run: Run, before: str, after: str, follows: str | None = None, note: Words = ""
) -> ThesisRow:
    printed = {
        f"{moment}_{letter}": float(dict(re.findall(r"([A-Z])(\d+)", mix)).get(letter, 0))
        for moment, mix in (("before", before), ("after", after))
        for letter in LETTERS[: len(run.frota)]
    }
    claim = lower(
        _("Fusion, two trips a day on one vehicle, lowers the cost"),
        "total_cost",
        Contrast(
            replace(run, fuse=False), replace(run, fuse=True), _("from before fusion to after it")
        ),
        never_fails=_("fusion keeps the trips, and only spares vehicles"),
    )
    return ThesisRow(run.name, replace(run, fuse=True), printed, note, (claim,), follows)


def _limited(case: int) -> Run:
    return TABLE_11.rows[2 * case - 1].run


_PRIZED_CE21 = 775
_TOO_SMALL = _("The scan garbled the counts: the fleet that it shows cannot carry the demand.")

TABLE_12 = ThesisTable(
    "7.12",
    _("Fusion"),
    _("How many vehicles does it save to make two trips a day?"),
    _("From one vehicle to half of them. The counts are as scanned, and the scan garbles them."),
    (
        replace(
            _fusion(replace(CE21, tmax=10, prize="half"), "B2 C2 D4", "B1 C1 D2"),
            note=_("Inferred: this run has the prize, since Table 7.13 shows its fleet."),
            cost_in_table_13=_PRIZED_CE21,
        ),
        _fusion(replace(CW31, tmax=10, prize="half"), "A4 B4", "A2 B2"),
        _fusion(
            _limited(2),
            "A6",
            "A7",
            "7.11/4",
            _("{garbled} Its A6 is surely an A8.", garbled=_TOO_SMALL),
        ),
        _fusion(_limited(3), "A2 B2 C2 D1 E2 F2", "A1 B1 C1 D1 E1 F2", "7.11/6", _TOO_SMALL),
        _fusion(_limited(6), "A21", "A20"),
        _fusion(replace(CE51, tmax=10), "A4 B2 C2", "A2 B2 C1", None, _TOO_SMALL),
        _fusion(_limited(7), "A21 B2", "A14 B2", "7.11/14", _TOO_SMALL),
    ),
)


PRIZE_AND_FUSION_PAY = _("Prize and fusion together lower the cost")
THE_PRIZE_ITSELF_PAYS = _("In most cases, the prize lowers the cost beyond what fusion alone does")


_PAIRED_BY_HAND = _(
    "It takes a speed of 15.1, since at 15 two trips that share a vehicle last 10.01 hours. The "
    "Resumo prints them as 6.2 and 3.8, so the author probably paired them by hand."
)


def _prize(
    run: Run, before: tuple[str, int], after: tuple[str, int]
) -> tuple[ThesisRow, ThesisRow]:
    """`before` and `after` each have the fleet as it scans, and the cost."""
    fused = replace(run, fuse=True)
    prized = replace(fused, prize="half")
    with_both = Contrast(
        run, prized, _("from each row with no prize, unfused, to the one after it")
    )
    with_the_prize = Contrast(fused, prized, _("from each row with no prize to the one after it"))
    claims = [
        lower(PRIZE_AND_FUSION_PAY, "total_cost", with_both),
        lower(THE_PRIZE_ITSELF_PAYS, "total_cost", with_the_prize),
    ]
    if run.problem_name in ("CE76", "CE101"):
        proportional = replace(fused, prize="proportional")
        claims.append(
            same_plan(
                _(
                    "On CE76 and CE101, a prize in proportion to the trip's time gives the same "
                    "plan"
                ),
                prized,
                proportional,
            )
        )
    return (
        ThesisRow(
            _("{name} no prize", name=run.name),
            fused,
            {"total_cost": before[1]},
            as_scanned={"fleet": before[0]},
        ),
        ThesisRow(
            _("{name} prize", name=run.name),
            prized,
            {"total_cost": after[1]},
            claims=tuple(claims),
            as_scanned={"fleet": after[0]},
        ),
    )


_CE76_FUSED, _CE76_PRIZED = _prize(_limited(7), ("A14 B6", 2527), ("A21 B2", 2477))

TABLE_13 = ThesisTable(
    "7.13",
    _("The prize"),
    _("Does halving the fixed cost of short trips, while planning, lower the real cost?"),
    _(
        "In 1987 it did, on these three. We infer that both rows are after fusion: CE76's 2527 is "
        "Table 7.11's 2577 less two vehicles A."
    ),
    (
        *_prize(replace(CE21, tmax=10), ("B1 C1 D1 E2", 1000), ("B1 C1 D2", _PRIZED_CE21)),
        _CE76_FUSED,
        replace(_CE76_PRIZED, velocidade=15.1, note=_PAIRED_BY_HAND),
        *_prize(_limited(8), ("A26", 33523), ("A27", 33105)),
    ),
)
