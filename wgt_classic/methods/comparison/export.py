"""These exports list every run of a comparison, for another program."""

from collections.abc import Iterator, Sequence
from typing import Any

from wgt_classic.files.tables.csv_out import Field
from wgt_classic.methods.comparison.study_case import StudyCase
from wgt_classic.methods.study import Series
from wgt_classic.methods.study_wording import FIGURES
from wgt_classic.methods.trials import Totals


def compare_json(cases: Sequence[StudyCase]) -> list[dict[str, Any]]:
    return [
        _entry(case, series, index)
        for case in cases
        for series in case.methods
        for index in range(len(series.trials))
    ]


def _name(series: Series) -> str:
    return series.method.own_label or series.method.name


def _entry(case: StudyCase, series: Series, index: int) -> dict[str, Any]:
    trial = series.trials[index]
    entry: dict[str, Any] = {
        "problem": case.name,
        "method": _name(series),
        "starts": series.method.starts,
        "seed": trial.seed,
        "seconds": trial.seconds,
    }
    if isinstance(trial.result, Totals):
        entry |= {name: getattr(trial.result, name) for name in ("fleet", *FIGURES)}
        entry["gap_percent"] = case.gap_percent(trial.cost)
        entry |= {"notes": [note.en for note in trial.notes], "optimal": trial.optimal}
    entry |= {"total_cost": trial.cost, "error": trial.error}
    prizes = case.prizes if series.method.is_wgt else {}
    if prizes and all(index < len(each.trials) for each in prizes.values()):
        entry["prizes"] = {prize: each.trials[index].cost for prize, each in prizes.items()}
    return entry


def compare_csv(cases: Sequence[StudyCase]) -> Iterator[list[Field]]:
    heads = "problem", "method", "starts", "seed", "fleet", *FIGURES
    yield [*heads, "best_known", "gap_percent", "seconds", "error"]
    for case in cases:
        for series in case.methods:
            for trial in series.trials:
                run = case.name, _name(series), series.method.starts, str(trial.seed)
                figures = (getattr(trial.result, name, None) for name in ("mix", *FIGURES))
                gap = case.best_known, case.gap_percent(trial.cost)
                yield [*run, *figures, *gap, trial.seconds, trial.error]
