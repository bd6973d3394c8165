"""The one way in to every method."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from numpy.typing import ArrayLike

from wgt_classic.common.arguments import (
    as_flag,
    as_tour,
    as_whole,
    is_one_of,
    of_class,
    optional,
    refusal,
)
from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed, checked_seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.giro import giro
from wgt_classic.methods.cutting import cut
from wgt_classic.methods.finishing import Variant, finished
from wgt_classic.methods.fusion import TIME_LIMIT, Fusion, Way, as_fusion, working_day
from wgt_classic.methods.golden.giant import mgt, sgt
from wgt_classic.methods.golden.moves import OR_OPT, TWO_OPT
from wgt_classic.methods.golden.savings import GAMMAS, Formula, savings
from wgt_classic.methods.obstacles import refuse_obstacles
from wgt_classic.methods.plan import Attempt, Attempts, Plan, Task
from wgt_classic.methods.solution import Solution
from wgt_classic.tempo import Tempo


class Method(NamedTuple):
    attempts: Callable[[Task], Attempts]
    starts: int | None  # its usual number; None if it draws nothing
    # It chooses the vehicles and their whole days at their real cost. So it needs no prize, no
    # fusion after it, and no rule of the smallest vehicle.
    plans_days: bool = False
    takes_seconds: bool = False


def _savings(formula: Formula, gammas: tuple[float, ...] = (1.0,)) -> Method:
    return Method(lambda task: savings(task.problem, task.tariff, formula, gammas), None)


def _best(task: Task) -> Attempts:
    from wgt_classic.methods.best.method import best  # a plain run starts sooner without it

    return best(task)


METHODS = {
    "wgt": Method(sgt, 1),
    "sgt": Method(sgt, 25),
    "mgt": Method(mgt, 1),
    "mgt+2opt": Method(partial(mgt, moves=TWO_OPT), 1),
    "mgt+oropt": Method(partial(mgt, moves=OR_OPT), 1),
    "cw": _savings("cw"),
    "cs": _savings("cs"),
    "oos": _savings("oos"),
    "ros": _savings("ros"),
    "ros-gamma": _savings("ros", GAMMAS),
    "best": Method(_best, 1, plans_days=True, takes_seconds=True),
}


def method_called(name: str) -> Method:
    if not is_one_of(name, METHODS):
        raise WgtError(
            _(
                "no method is called {name}: choose from {names}",
                name=quoted(str(name)),
                names=", ".join(METHODS),
            )
        )
    return METHODS[name]


def solve(
    problem: Problem,
    frota: Frota,
    tempo: Tempo | None = None,
    *,
    seed: Seed | None = None,
    method: str = "wgt",
    starts: int | None = None,
    fusion: Fusion | Way | None = None,
    reprice: Sequence[float] | None = None,
    progress: Callable[[float], None] | None = None,
    interruptible: bool = False,
    seconds: float | None = None,
    tour: ArrayLike | None = None,
) -> Solution:
    """Choose a fleet and its routes. With the defaults, this is the 1987 program's run.

    Args:
        problem: The points and their distances.
        frota: The vehicle types on offer.
        tempo: The working day. Without it, the problem's own holds, if it has one.
        seed: Fixes the random tour: a whole number, "original" or "original+299". Without it, one
            is drawn, and the solution tells it.
        method: "wgt" for the 1987 method, "best" for our own search, or one of Golden's.
        starts: How many random tours to try; "best" searches that many times as long. The default
            is 1, and 25 for "sgt".
        fusion: Lets a vehicle make several trips in its day: a `Fusion`, or the name of its way.
        reprice: A variable cost for each type, to bill the finished plan with.
        progress: Is called now and then with the share of the work that is done, from 0 to 1.
        interruptible: Whether Ctrl-C ends the search and gives the best plan so far.
        seconds: How long "best" searches. Without it, it does a fixed amount of work.
        tour: A giant tour to cut, in place of a random one. It holds every point once, and may
            start anywhere. It is cut as it is, with no 2-opt.

    Raises:
        UnsolvableError: If the method finds no plan that serves every customer.
        WgtError: If an argument cannot be used.
    """
    chosen = method_called(method)
    of_class(problem, Problem, "problem")
    of_class(frota, Frota, "frota")
    tempo = optional(tempo, Tempo, "tempo") or problem.tempo
    starts = None if starts is None else as_whole(starts, "starts")
    seconds = None if seconds is None else TIME_LIMIT.check(seconds)
    fusion = as_fusion(fusion)
    interruptible = as_flag(interruptible, "interruptible")
    _check_options(chosen, starts, seconds, progress)
    if fusion:
        working_day(tempo)
    frota.replace(cvv=reprice)  # so that a wrong list is refused before the work
    variant = Variant(frota, tempo, fusion, reprice)
    refuse_obstacles(problem, variant.tariff, fusion if chosen.plans_days else None)
    if tour is None:
        seed = checked_seed(seed)
        task = Task(problem, variant.tariff, seed, starts or chosen.starts or 1, fusion, seconds)
        attempts = chosen.attempts(task)
    elif method == "wgt" and starts in (None, 1):
        seed = None if seed is None else checked_seed(seed)
        attempts = _cut_of(problem, giro(as_tour(tour, len(problem))), variant.tariff)
    else:
        raise WgtError(
            _("a given tour is cut once, by the 1987 method: leave out method and starts")
        )
    found = _cheapest(attempts, progress, interruptible)
    remarks = []
    if starts and not chosen.starts:
        remarks.append(_("{method} draws nothing, so it has one start", method=method))
    if seconds and not (found.plan and found.plan.optimal):
        remarks.append(_("a search by the clock cannot be repeated by its seed"))
    return finished(
        problem,
        variant,
        found,
        method=method,
        seed=seed,
        interruptible=interruptible,
        remarks=remarks,
    )


def _cut_of(problem: Problem, tour: Ints, tariff: Tariff) -> Attempts:
    plan, exhaustive = cut(problem, tour, tariff)
    yield Attempt(plan, exhaustive=exhaustive)


def _check_options(
    method: Method, starts: int | None, seconds: float | None, progress: object
) -> None:
    if progress is not None and progress is not False and not callable(progress):
        raise refusal("progress", _("a function"), progress)
    if starts is not None and starts < 1:
        raise WgtError(_("the number of starts must be 1 or more, not {starts}", starts=starts))
    if seconds is not None and not method.takes_seconds:
        raise WgtError(_("--seconds is how long best searches: give --method best as well"))


def _cheapest(
    attempts: Attempts, progress: Callable[[float], None] | None, interruptible: bool
) -> Attempt:
    """Keep the best of a method's attempts. It is exhaustive only if all of them were."""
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
        return Attempt(cheapest, exhaustive=exhaustive, interrupted=True)
    return Attempt(cheapest, exhaustive=exhaustive)


def _beats(plan: Plan, other: Plan) -> bool:
    """On a tie, a plan that has been through the exchanges wins over a plain cut."""
    return (plan.cost, plan.giant_tour is not None) < (other.cost, other.giant_tour is not None)
