"""Several methods on the same problems and seeds, for `wgt compare` and for the library."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import ThesisCase
from wgt_classic.frota import Frota
from wgt_classic.methods.fusion import Fusion, Way
from wgt_classic.tempo import Tempo

if TYPE_CHECKING:
    from wgt_classic.methods.comparison.library import Comparison
    from wgt_classic.methods.own_method import OwnMethod


def compare(
    cases: Iterable[ThesisCase | tuple[Problem, Frota]],
    methods: "Iterable[str] | Mapping[str, str | OwnMethod]",
    *,
    runs: int = 1,
    seed: Seed | None = 1,
    tempo: Tempo | None = None,
    fusion: Fusion | Way | None = None,
) -> "Comparison":
    """Run several methods on the same problems and seeds, as `wgt compare` does.

    Args:
        cases: Each is a `ThesisCase`, or a pair of a problem and a fleet.
        methods: A list of our methods' names, or a dict from labels to names or to functions
            `(problem, frota, tempo, seed) -> Solution`. The others are set against the first.
        runs: The number of seeds.
        seed: The first of them.
        tempo: The working day. Without it, a problem's own holds, if it has one.
        fusion: Fuses every method's plan, a function's too.

    Raises:
        UnsolvableError: If no run has a plan.
        WgtError: If an argument cannot be used, or a function's plan breaks a rule.
    """
    from wgt_classic.methods.comparison.library import compared  # a plain run starts sooner without

    return compared(cases, methods, runs, seed, tempo, fusion)
