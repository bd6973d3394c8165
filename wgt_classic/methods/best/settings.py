"""What a person would tune in the search, or switch off. The rest stays where it is used."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    effort: float = 32e6  # for 50 to 100 customers, in the units of `budget.py`
    most_chains: int = 20  # 1 is a single start
    recombining_share: float = 0.9  # of each stage; 0 switches recombination off
    exact_fit_chance: float = 0.4  # that a recombination first looks for days that fit exactly
    tries_cheaper_fleets: bool = True

    # A chain cools from one temperature to the other. Both are shares of an average leg's cost.
    hot: float = 0.13
    cold: float = 0.005

    # The chance that a step tries each kind of change. 0 switches it off.
    cross_exchange_chance: float = 1.0
    cyclic_transfer_chance: float = 0.45
    within_trip_chance: float = 0.2  # 2-opt and or-opt
    ruin_chance: float = 0.35
    heavy_pair_chance: float = 0.5  # that a heavy customer is paired with another, however far

    def __post_init__(self) -> None:
        shares = [value for name, value in vars(self).items() if name.endswith(("chance", "share"))]
        if not all(0 <= share <= 1 for share in shares):
            raise ValueError("a chance or a share lies between 0 and 1")
        if min(self.effort, self.most_chains, self.hot, self.cold) <= 0:
            raise ValueError("the effort, the chains and the temperatures must be above 0")

    def temperature(self, done: float) -> float:
        """Give a chain's temperature, once this share of its turn is done.

        It falls in a straight line, nearly to 0. So most of the turn is warm enough to explore,
        and its end is cold enough for all the trips of a large plan to settle at once.
        """
        return self.hot + (self.cold - self.hot) * done
