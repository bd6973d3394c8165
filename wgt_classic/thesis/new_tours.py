"""The thesis's runs again, on the tours of plain seeds that nobody chose."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wgt_classic.methods.study import Progress, Series, level, run_study
from wgt_classic.methods.trials import Totals, Trial
from wgt_classic.thesis.experiment import Run

RunAtSpeed = tuple[Run, float | None]


def at_speed(run: Run, speed: float | None) -> RunAtSpeed:
    """With no working day, every speed is the same run."""
    return run, speed if run.tmax else None


class NewTours(NamedTuple):
    seeds: int  # from 1 to this: fewer than were asked for, after Ctrl-C
    trials: dict[RunAtSpeed, list[Trial]]

    def paired(self, runs: Sequence[Run], speed: float | None) -> list[list[Totals]]:
        """List what the runs give, for each seed on which all of them have a plan."""
        by_seed = zip(*(self.trials[at_speed(run, speed)] for run in runs), strict=True)
        solved = ([trial.totals for trial in found if trial.totals] for found in by_seed)
        return [found for found in solved if len(found) == len(runs)]


def on_new_tours(wanted: Iterable[RunAtSpeed], seeds: int, progress: Progress) -> NewTours:
    """A problem's tours are drawn once, for all its runs."""
    wanted = list(dict.fromkeys(wanted))
    problems = {run.problem_name: run.problem for run, __ in wanted}
    study = [Series(problems[run.problem_name], run.variant(speed)) for run, speed in wanted]
    if not study:
        return NewTours(seeds, {})
    run_study(study, 1, seeds, progress)
    if not (finished := level(study)):
        raise KeyboardInterrupt
    return NewTours(finished, {key: each.trials for key, each in zip(wanted, study, strict=True)})
