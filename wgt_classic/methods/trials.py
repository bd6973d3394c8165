"""What a study keeps of each run. The routes are dropped, so that 100,000 runs fit in memory."""

from typing import NamedTuple

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import Phrase
from wgt_classic.common.seeds import Seed
from wgt_classic.resumo import Resumo


class Totals(NamedTuple):
    """These are a plan's fleet and figures, as its Resumo has them."""

    fleet: dict[str, int]
    mix: str
    distance: float
    fixed_cost: float
    variable_cost: float
    total_cost: float
    mean_capacity: float

    @classmethod
    def of(cls, summary: Resumo) -> "Totals":
        return cls(*(getattr(summary, name) for name in cls._fields))

    @property
    def share(self) -> float:
        """Give the variable costs as a percentage of all."""
        return 100 * self.variable_cost / self.total_cost


class Trial(NamedTuple):
    """A trial is one run's totals, or the reason that it has no plan, with its notes."""

    seed: Seed
    result: Totals | UnsolvableError
    seconds: float = 0.0
    notes: tuple[Phrase, ...] = ()
    optimal: bool = False

    @property
    def totals(self) -> Totals | None:
        return self.result if isinstance(self.result, Totals) else None

    @property
    def cost(self) -> float | None:
        return self.result.total_cost if isinstance(self.result, Totals) else None

    @property
    def failure(self) -> UnsolvableError | None:
        return None if isinstance(self.result, Totals) else self.result

    @property
    def error(self) -> str | None:
        return None if isinstance(self.result, Totals) else str(self.result)
