"""What follows the plan of any method, in every command: its Resumo, fusion, and repricing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from wgt_classic.common.language import Phrase, _
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.cutting import NOT_EXHAUSTIVE
from wgt_classic.methods.deadline import Deadline
from wgt_classic.methods.fusion import UNPROVED, Fusion, fuse
from wgt_classic.methods.obstacles import why_no_cut
from wgt_classic.methods.plan import Attempt
from wgt_classic.methods.solution import Solution
from wgt_classic.resumo import Resumo, summary_of
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.costkm import Tariff

_INTERRUPTED = _("interrupted: this is the best plan so far")


@dataclass(frozen=True)
class Variant:
    """A variant has the terms on which a problem is planned and billed."""

    frota: Frota
    tempo: Tempo | None = None
    fusion: Fusion | None = None
    reprice: Sequence[float] | None = None

    @cached_property
    def tariff(self) -> Tariff:
        return Tariff(self.frota, self.tempo)

    @cached_property
    def billed(self) -> Frota:
        """This is the fleet, at the variable costs that the finished plan is billed at."""
        return self.frota.replace(cvv=self.reprice)

    def repriced(self, summary: Resumo) -> Resumo:
        return summary if self.reprice is None else summary.repriced(self.billed)


def finished(
    problem: Problem,
    variant: Variant,
    found: Attempt,
    *,
    method: str,
    seed: Seed | None,
    interruptible: bool = False,
    remarks: Sequence[Phrase] = (),
) -> Solution:
    """Fuse and reprice the plan that a method has `found`. If it found none, say why."""
    plan, fusion, interrupted = found.plan, variant.fusion, found.interrupted
    if plan is None:
        raise why_no_cut(problem, variant.tariff, found.exhaustive)
    summary = unfused = summary_of(problem, plan.trips, variant.tariff, plan.vehicles or None)
    proved = None
    if fusion and plan.days:
        summary = replace(unfused, days=plan.days)
        proved = None if fusion.way == "pairs" else plan.optimal
    elif fusion:
        deadline = Deadline(0 if interrupted else fusion.seconds)
        summary, proved = _fused(unfused, variant, fusion, deadline)
        if deadline.interrupted and not interruptible:
            raise KeyboardInterrupt
        interrupted |= deadline.interrupted

    notes = []
    if interrupted:
        notes.append(_INTERRUPTED)
    if not found.exhaustive:
        notes.append(NOT_EXHAUSTIVE)
    if proved is False and not plan.days:
        notes.append(UNPROVED)
    notes += remarks
    return Solution(
        method=method,
        seed=seed,
        resumo=variant.repriced(summary),
        unfused=variant.repriced(unfused),
        giant_tour=None if plan.giant_tour is None else tuple(plan.giant_tour.tolist()),
        path_cost=None if plan.giant_tour is None else plan.cost,
        fusion_optimal=proved,
        interrupted=interrupted,
        notes=tuple(note.en for note in notes),
        optimal=plan.optimal and variant.billed.cvv.tolist() == variant.frota.cvv.tolist(),
        phrases=tuple(notes),
        xyp=problem.xyp,
        frota=variant.frota,
    )


def _fused(
    unfused: Resumo, variant: Variant, fusion: Fusion, deadline: Deadline
) -> tuple[Resumo, bool | None]:
    try:
        return fuse(unfused, variant.frota, variant.tempo, fusion, deadline)
    except KeyboardInterrupt:  # outside HiGHS, so with nothing of its to keep
        deadline.interrupted = True
        return fuse(unfused, variant.frota, variant.tempo, fusion, deadline)
