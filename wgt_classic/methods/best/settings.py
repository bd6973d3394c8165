"""What a person would tune in the search, or switch off. The rest stays where it is used."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    effort: float = 36e6  # for 50 to 100 customers, in the units of `budget.py`
    most_chains: int = 20  # 1 is a single start
    recombining_share: float = 0.8  # of each stage but the first; 0 switches recombination off
    tries_cheaper_fleets: bool = True

    # Temperatures, as shares of the cost of an average leg. A chain cools from one of the first
    # three to the last.
    first_heat: float = 0.2
    later_heat: float = 0.12
    mending_heat: float = 0.08  # of a recombined plan
    cold: float = 0.04

    # The chance that a round tries each kind of change. 0 switches it off.
    cross_exchange_chance: float = 1.0
    cyclic_transfer_chance: float = 0.4
    within_trip_chance: float = 0.2  # 2-opt and or-opt
    ruin_chance: float = 0.3
    heavy_pair_chance: float = 0.5  # that a heavy customer is paired with another, however far

    def __post_init__(self) -> None:
        shares = [value for name, value in vars(self).items() if name.endswith(("chance", "share"))]
        if not all(0 <= share <= 1 for share in shares):
            raise ValueError("a chance or a share lies between 0 and 1")
        if min(self.effort, self.most_chains, self.first_heat, self.later_heat, self.cold) <= 0:
            raise ValueError("the effort, the chains and the temperatures must be above 0")

    def temperature(self, heat: float, done: float) -> float:
        """Of a chain that began at this heat, once this share of its turn is done."""
        return float(heat * (self.cold / heat) ** done)
