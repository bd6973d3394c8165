"""HiGHS, for every integer program here: built from arrays, and stopped at once by Ctrl-C."""

import math
import threading
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.methods.deadline import Deadline

THREAD = "wgt-solver"
_LARGEST_EXPONENT = 17  # the largest cost is scaled to just under 2**17
_GRACE = 0.4  # seconds that HiGHS gets to stop, before it is left to finish alone


class Solved(NamedTuple):
    values: Floats | None  # the best solution found
    optimal: bool
    infeasible: bool  # HiGHS has proved that there is no solution


class Interrupted(KeyboardInterrupt):
    """This is Ctrl-C, with the best solution that HiGHS had by then."""

    def __init__(self, values: Floats | None) -> None:
        self.values = values


class Program:
    """Minimise costs . x, for whole x from 0 to `most`, where each row's sum lies in `bounds`.

    `entries` holds the matrix as three arrays: row, column and value.
    """

    def __init__(
        self,
        costs: Floats,
        most: Floats | float,
        entries: tuple[Ints, Ints, Floats],
        bounds: tuple[Floats, Floats],
        tolerance: float = 1e-9,
    ) -> None:
        solver = self._solver = _solver(*bounds)
        solver.setOptionValue("mip_rel_gap", 0.0)
        solver.setOptionValue("mip_feasibility_tolerance", tolerance)
        _add_columns(solver, _scaled(costs), most, *entries)
        count = len(costs)
        is_whole = np.ones(count, np.uint8)
        solver.changeColsIntegrality(count, np.arange(count, dtype=np.int32), is_whole)

    def solve(self, seconds: float, start: Floats | None = None) -> Solved:
        """Solve in a thread, since Python hears of Ctrl-C only while the main one runs Python."""
        import highspy

        solver, best = self._solver, start
        if start is not None:
            known = highspy.HighsSolution()
            known.col_value = start
            solver.setSolution(known)
        stop, done = threading.Event(), threading.Event()
        failures: list[BaseException] = []

        def check(event: Any) -> None:
            if stop.is_set():
                event.interrupt()

        def keep(event: Any) -> None:
            nonlocal best
            best = np.array(event.data_out.mip_solution)

        def work() -> None:
            try:
                solver.run()
                _reset_scheduler()
            except BaseException as failure:
                failures.append(failure)
            done.set()

        solver.setOptionValue("time_limit", max(float(seconds), 1e-6))
        solver.cbMipInterrupt.subscribe(check)
        solver.cbMipImprovingSolution.subscribe(keep)
        try:
            threading.Thread(target=work, name=THREAD, daemon=True).start()
            patience = Deadline(seconds + _GRACE)
            while patience.left and not done.is_set():
                done.wait(0.05)  # in short spells, since Windows hears no Ctrl-C during one
            for failure in failures:
                raise failure
        except KeyboardInterrupt:
            stop.set()
            with suppress(KeyboardInterrupt):
                done.wait(_GRACE)
            raise Interrupted(best) from None
        if not done.is_set():
            stop.set()
            return Solved(best, False, False)
        status, solution = solver.getModelStatus(), solver.getSolution()
        if solver.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
            best = np.array(solution.col_value)
        solver.clearCallbacks()
        statuses = highspy.HighsModelStatus
        return Solved(best, status == statuses.kOptimal, status == statuses.kInfeasible)


class Relaxed(NamedTuple):
    cost: float
    values: Floats
    sums: Floats  # of each row
    prices: Floats  # each row's dual value


class Relaxation:
    """A relaxation is a fractional problem of 0s and 1s, changed a little and solved many times.

    Each solve takes milliseconds, so Ctrl-C is heard between them.
    """

    def __init__(self, rows: int) -> None:
        self._solver = _solver(np.zeros(rows), np.zeros(rows))
        self._solver.setOptionValue("presolve", "off")
        self._solver.setOptionValue("simplex_scale_strategy", 0)
        # HiGHS chooses: the primal simplex after new columns, the dual after new bounds.
        self._solver.setOptionValue("simplex_strategy", 0)
        self._bounds = np.zeros((2, rows))

    def add(self, costs: Floats, row: Ints, column: Ints) -> None:
        _add_columns(self._solver, costs, np.inf, row, column, np.ones(len(row)))

    def limit_rows(self, least: Floats, most: Floats) -> None:
        for row in np.flatnonzero((self._bounds != [least, most]).any(axis=0)).tolist():
            self._solver.changeRowBounds(row, least[row], most[row])
        self._bounds = np.array([least, most])

    def solve(self) -> tuple[Relaxed | None, int]:
        """Give the solution, or None if there is none, and the simplex steps taken."""
        import highspy

        solver = self._solver
        solver.run()
        info = solver.getInfo()
        steps = max(0, info.simplex_iteration_count)
        if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None, steps
        found = solver.getSolution()
        arrays = map(np.array, (found.col_value, found.row_value, found.row_dual))
        return Relaxed(info.objective_function_value, *arrays), steps


def _reset_scheduler() -> None:
    """Reset HiGHS as highspy does after its own threaded solve, to avoid a deadlock on Windows."""
    from highspy import Highs

    # The method has the first name in newer releases.
    reset = getattr(Highs, "resetThreadScheduler", None) or Highs.resetGlobalScheduler
    reset(False)


def _scaled(costs: Floats) -> Floats:
    """HiGHS's tolerances are absolute: it would take costs near 1e-7 for nothing at all."""
    largest = np.abs(costs).max(initial=0.0)
    if not largest:
        return costs
    # By a power of two, which changes no digit of them.
    _, exponent = math.frexp(largest)
    scaled: Floats = np.ldexp(costs, _LARGEST_EXPONENT - exponent)
    return scaled


def _solver(least: Floats, most: Floats) -> Any:
    import highspy

    solver, nothing = highspy.Highs(), np.zeros(0, np.int32)
    solver.setOptionValue("output_flag", False)
    solver.addRows(len(least), least, most, 0, nothing, nothing, np.zeros(0))
    return solver


def _add_columns(
    solver: Any, costs: Floats, most: Floats | float, row: Ints, column: Ints, value: Floats
) -> None:
    order, zeros = np.argsort(column, kind="stable"), np.zeros(len(costs))
    starts = column[order].searchsorted(np.arange(len(costs))).astype(np.int32)
    rows = row[order].astype(np.int32)
    solver.addCols(len(costs), costs, zeros, zeros + most, len(row), starts, rows, value[order])


def is_still_running() -> bool:
    """Whether a solver that would not stop has been left behind."""
    return any(thread.name == THREAD for thread in threading.enumerate())
