"""Tables 7.1 to 7.3: the problems, and how WGT compares with Golden's methods."""

from wgt_classic.common.language import _
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.thesis.claims import mean_gap_under
from wgt_classic.thesis.experiment import Claim, Run, ThesisRow, ThesisTable
from wgt_classic.thesis.tables.cases import CE21, CE51, CE51_76, CE76, CE101, CW13, CW31

# Each problem of Table 7.1: its points; least, greatest and mean demand; and a row that runs it.
_PROBLEMS = (
    (CW13, 13, 11, 19, 15, "7.2/1"),
    (CE21, 21, 3, 41, 17.7, "7.2/3"),
    (CW31, 31, 0, 19, 8, "7.11/3"),
    (CE51_76, 51, 5, 37, 19.5, "7.2/7"),
    (CE51, 51, 3, 41, 15.5, "7.2/9"),
    (CE76, 76, 1, 37, 18.2, "7.2/11"),
    (CE101, 101, 1, 41, 14.6, "7.2/13"),
)

TABLE_1 = ThesisTable(
    "7.1",
    _("The problems"),
    _("Which problems were solved?"),
    _("Seven, from 13 to 101 points. Our files are checked against their printed demands."),
    tuple(
        ThesisRow(
            run.name,
            run,
            dict(zip(("points", "min_demand", "max_demand", "mean_demand"), facts, strict=True)),
            follows=source,
        )
        for run, *facts, source in _PROBLEMS
    ),
)

# WGT's cost, and its percentage above Golden's SGT.
_CALIBRATION = (
    (642, 3.5),
    (736, 1.9),
    (983, 1.9),
    (7363, 6.4),
    (1050, 2.2),
    (7379, 0.0),
    (2477, 1.1),
    (9670, 0.3),
    (2756, 1.2),
    (2881, 0.9),
    (1851, 3.9),
    (2511, 1.3),
    (9349, 0.7),
)
_GOLDEN_SGT = {
    Run(*case): cost / (1 + percent / 100)
    for case, (cost, percent) in zip(BEST_KNOWN, _CALIBRATION, strict=True)
}
_NEARLY_AS_GOOD = mean_gap_under(
    _(
        "On average over the 13 problems, one random tour costs under 2% more than Golden's best "
        "of 25"
    ),
    0.02,
    _GOLDEN_SGT,
)


def _claims(run: Run) -> tuple[Claim, ...]:
    own = mean_gap_under(
        _("One random tour costs under 2% more than Golden's best of 25"),
        0.02,
        {run: _GOLDEN_SGT[run]},
    )
    return (_NEARLY_AS_GOOD, own) if run == CE101 else (own,)


TABLE_2 = ThesisTable(
    "7.2",
    _("Calibration"),
    _("Is one random giant tour nearly as good as Golden's best of 25 (SGT)?"),
    _("In 1987 it cost 1.9% more, on average."),
    tuple(
        ThesisRow(
            Run(*case).name,
            Run(*case),
            {"total_cost": cost},
            claims=_claims(Run(*case)),
            background={"golden_sgt": _GOLDEN_SGT[Run(*case)], "best_known": BEST_KNOWN[case]},
        )
        for case, (cost, _) in zip(BEST_KNOWN, _CALIBRATION, strict=True)
    ),
)

# WGT's time in seconds; then the times of SGT, of MGT, and of MGT from five starts.
_TIMES = (
    (36, "15 min", "4 min", "20 min"),
    (47, "20 min", "5 min", "25 min"),
    (80, "33 min", "8 min", "40 min"),
    (80, "33 min", "8 min", "40 min"),
    (80, "33 min", "8 min", "40 min"),
    (80, "25 min", "8 min", "40 min"),
    (600, "4 h", "1 h", "5 h"),
    (540, "3 h 30", "1 h", "5 h"),
    (540, "4 h", "1 h", "5 h 30"),
    (360, "2 h 30", "1 h", "3 h 30"),
    (1260, "8 h 30", "3 h", "16 h"),
    (1380, "9 h 30", "5 h 30", "28 h"),
    (2400, "17 h", "-", "-"),
)

TABLE_3 = ThesisTable(
    "7.3",
    _("Running times"),
    _("How long does one run take?"),
    _(
        "WGT took up to 40 minutes on a 16-bit PC with no 8087, so 1987 drew one tour a problem. "
        "SGT's times were estimated, as 25 of WGT's. MGT's were measured, and multiplied by five "
        "for MGT x5. The thesis says that its program had options for MGT and for repeated runs, "
        "but its listing has neither."
    ),
    tuple(
        ThesisRow(
            row.label,
            row.run,
            {"seconds": seconds},
            _("A time belongs to its machine, so it cannot be matched."),
            follows=key,
            comparable=False,
            as_scanned={"sgt": sgt, "mgt": mgt, "mgt_x5": mgt_x5},
        )
        for (key, row), (seconds, sgt, mgt, mgt_x5) in zip(
            TABLE_2.keyed_rows().items(), _TIMES, strict=True
        )
    ),
)
