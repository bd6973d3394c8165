"""The thesis's cases, for a notebook."""

from wgt_classic.files.bundled import ThesisCase
from wgt_classic.files.loading import bundled_case


def thesis_cases() -> list[ThesisCase]:
    """List the 13 cases of Table 7.2, in its order. They are those of `wgt compare --thesis`."""
    from wgt_classic.thesis.tables.calibration import TABLE_2  # a plain run starts sooner without

    return [
        ThesisCase(
            row.run.name,
            *bundled_case(row.run.problem_name, row.run.fleet),
            row.printed["total_cost"],
            row.background["best_known"],
        )
        for row in TABLE_2.rows
    ]
