"""One entry to every method: plan, then fuse, then reprice."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError, WgtError
from wgt_classic.frota import Frota
from wgt_classic.methods.best import best
from wgt_classic.methods.fusion import Fusion, fuse, working_day
from wgt_classic.methods.giant import mgt, sgt
from wgt_classic.methods.moves import OR_OPT, TWO_OPT, Moves
from wgt_classic.methods.obstacles import obstacles
from wgt_classic.methods.plan import Attempts, Plan
from wgt_classic.methods.savings import GAMMAS, Formula, savings
from wgt_classic.methods.solution import Solution
from wgt_classic.resumo import resumo
from wgt_classic.rotaleatoria import new_seed
from wgt_classic.tempo import Tempo
from wgt_classic.zonas import beyond_reach, unservable

_NO_TIME = 1e-9  # fusion then keeps its heuristic start


class Method(NamedTuple):
    attempts: Callable[[Problem, Tariff, int, int], Attempts]
    starts: int | None  # its usual number; None if it draws nothing


def _mgt(moves: Moves | None) -> Method:
    return Method(
        lambda problem, tariff, seed, starts: mgt(problem, tariff, seed, starts, moves), 1
    )


def _savings(formula: Formula, gammas: tuple[float, ...] = (1.0,)) -> Method:
    return Method(lambda problem, tariff, *_: savings(problem, tariff, formula, gammas), None)


METHODS = {
    "wgt": Method(sgt, 1),
    "sgt": Method(sgt, 25),
    "mgt": _mgt(None),
    "mgt+2opt": _mgt(TWO_OPT),
    "mgt+oropt": _mgt(OR_OPT),
    "cw": _savings("cw"),
    "cs": _savings("cs"),
    "oos": _savings("oos"),
    "ros": _savings("ros"),
    "ros-gamma": _savings("ros", GAMMAS),
    "best": Method(best, 1),
}


def solve(
    problem: Problem,
    frota: Frota,
    tempo: Tempo | None = None,
    *,
    seed: int | None = None,
    method: str = "wgt",
    starts: int | None = None,
    fusion: Fusion | None = None,
    reprice: Sequence[float] | None = None,
    progress: Callable[[float], None] | None = None,
    interruptible: bool = False,
) -> Solution:
    """Choose a fleet and its routes. With the defaults, this is the 1987 program's run.

    `reprice` holds the variable costs to price the finished plan with. `progress` hears the share
    of the work done. If `interruptible`, Ctrl-C ends the search and gives the best plan so far.
    """
    if method not in METHODS:
        raise WgtError(f"no method is called {method!r}: choose from {', '.join(METHODS)}")
    if starts is not None and starts < 1:
        raise WgtError(f"the number of starts must be 1 or more, not {starts}")
    tempo = tempo or problem.tempo
    if fusion:
        working_day(tempo)
    billed = None if reprice is None else frota.replace(cvv=reprice)
    seed = new_seed() if seed is None else int(seed)
    tariff = Tariff(frota, tempo)
    for obstacle in obstacles(problem, tariff, None):
        raise obstacle
    attempts = METHODS[method].attempts(
        problem, tariff, seed, starts or METHODS[method].starts or 1
    )
    plan, exhaustive, interrupted = _cheapest(attempts, progress, interruptible)
    if plan is None:
        raise _no_plan(problem, tariff, exhaustive)
    unfused = resumo(problem, plan.trips, tariff, plan.vehicles)
    try:
        summary, optimal = fuse(unfused, frota, tempo, fusion) if fusion else (unfused, None)
    except KeyboardInterrupt:
        if not (interruptible and fusion):
            raise
        interrupted = True
        summary, optimal = fuse(unfused, frota, tempo, replace(fusion, seconds=_NO_TIME))
    notes = {
        "interrupted: this is the best plan so far": interrupted,
        "the limited fleet had too many ways to be used to weigh them all": not exhaustive,
        "fusion reached its time or size limit: optimality is not proved": optimal is False,
        f"{method} draws nothing, so it has one start": starts and not METHODS[method].starts,
    }
    return Solution(
        method=method,
        seed=seed,
        resumo=summary.repriced(billed) if billed else summary,
        unfused=unfused.repriced(billed) if billed else unfused,
        giant_tour=None if plan.giant_tour is None else tuple(plan.giant_tour.tolist()),
        path_cost=None if plan.giant_tour is None else plan.cost,
        fusion_optimal=optimal,
        interrupted=interrupted,
        notes=tuple(note for note, applies in notes.items() if applies),
    )


def _cheapest(
    attempts: Attempts, progress: Callable[[float], None] | None, interruptible: bool
) -> tuple[Plan | None, bool, bool]:
    """The best plan, whether every cut was exhaustive, and whether Ctrl-C ended the search."""
    cheapest, exhaustive = None, True
    try:
        for attempt in attempts:
            exhaustive &= attempt.exhaustive
            if attempt.plan and (cheapest is None or _beats(attempt.plan, cheapest)):
                cheapest = attempt.plan
            if progress:
                progress(attempt.progress)
    except KeyboardInterrupt:
        if not interruptible or cheapest is None:
            raise
        return cheapest, exhaustive, True
    return cheapest, exhaustive, False


def _beats(plan: Plan, other: Plan) -> bool:
    """On a tie, a plan that has been through the exchanges wins over a plain cut."""
    return (plan.cost, plan.giant_tour is not None) < (other.cost, other.giant_tour is not None)


def _no_plan(problem: Problem, tariff: Tariff, exhaustive: bool) -> UnsolvableError:
    if point := beyond_reach(problem, tariff):
        return unservable(problem, point, tariff)
    return UnsolvableError(
        f"no cut {'' if exhaustive else 'that was tried '}fits the vehicles available: "
        "allow more vehicles, or try another seed, more starts or the method best"
    )
