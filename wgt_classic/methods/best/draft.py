"""The plan that is being changed. A change is made, priced, and then kept or undone."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.penalties import PROHIBITIVE
from wgt_classic.methods.best.rules import Loop, Rules, nearest
from wgt_classic.methods.best.settings import Settings
from wgt_classic.rotaleatoria import Stream

NOWHERE = -1  # the slot of a customer who is in no day
_NEIGHBOURS = 25

Item = TypeVar("Item")


class Draft:
    """Each day has a slot, a number that stays the same while the day changes."""

    def __init__(self, rules: Rules, budget: Budget, generator: Stream, settings: Settings) -> None:
        self.settings = settings
        self.rules, self.budget, self.generator = rules, budget, generator
        self.random = generator.random
        # Unlike numpy's newer generators, this one is promised to keep its stream.
        self.array_generator = np.random.RandomState(int(self.random() * 2**32))
        customers = np.arange(1, rules.customers + 1)
        self.near: list[list[int]] = [[], *nearest(rules, customers, _NEIGHBOURS).tolist()]
        self.penalties = PROHIBITIVE
        self.start_from([], rules.available)

    def start_from(
        self, days: Iterable[Day], available: Sequence[int], is_paid_for: bool = False
    ) -> None:
        """If the vehicles are paid for, hiring one costs nothing and sparing one saves nothing."""
        self.cfv = [0.0] * len(available) if is_paid_for else self.rules.cfv
        self.days = dict(enumerate(days))
        self.slot_of = [NOWHERE] * (self.rules.customers + 1)
        self.spare = list(available)  # the vehicles of each type that are not in use
        self.before: dict[int, Day | None] = {}  # each changed slot as it was: None if it is new
        self._last_slot = len(self.days)
        for slot, day in self.days.items():
            self.spare[day.vehicle] -= 1
            self.claim(slot)

    def any_of(self, items: Sequence[Item]) -> Item:
        # Not `choice`: only `random` is promised to keep its stream from one Python to the next.
        return items[int(self.random() * len(items))]

    def allowed_rises(self, temperature: float, count: int) -> Floats:
        """Metropolis's rule: a rise in price of r is accepted with the chance exp(-r / T)."""
        return self.array_generator.exponential(temperature, count)

    def spare_types(self) -> list[int]:
        return [vehicle for vehicle in self.rules.types if self.spare[vehicle] > 0]

    # Making a change

    def edit(self, slot: int) -> Day:
        """Give the day in this slot, to be changed in place."""
        if slot not in self.before:
            original = self.before[slot] = self.days[slot]
            self.days[slot] = original.copy()
        return self.days[slot]

    def trip_of(self, customer: int) -> Loop:
        """Give the customer's trip, to be changed in place."""
        for trip in self.edit(self.slot_of[customer]).trips:
            if customer in trip:
                return trip
        raise LookupError(customer)

    def claim(self, slot: int) -> None:
        """Note that the customers of this day are in it."""
        slot_of = self.slot_of
        for trip in self.days[slot].trips:
            for point in trip:
                slot_of[point] = slot

    def hire(self, vehicle: int) -> int:
        slot = self._last_slot = self._last_slot + 1
        self.days[slot] = Day(self.rules, vehicle, [])
        self.before[slot] = None
        self.spare[vehicle] -= 1
        return slot

    def _dismiss(self, slot: int) -> None:
        self.spare[self.edit(slot).vehicle] += 1
        del self.days[slot]

    def _change_vehicle(self, slot: int, vehicle: int) -> None:
        day = self.edit(slot)
        self.spare[day.vehicle] += 1
        self.spare[vehicle] -= 1
        day.vehicle = vehicle

    def changed_slots(self) -> list[int]:
        return [slot for slot in self.before if slot in self.days]

    def measure_changes(self) -> None:
        for slot in self.changed_slots():
            self.days[slot].measure(self.rules)

    # Pricing it

    def price(self, day: Day, vehicle: int) -> float:
        """Give the day's cost on this vehicle, with the penalties for any overload and overtime."""
        rules = self.rules
        price = self.cfv[vehicle] + rules.cvv[vehicle] * day.distance
        capacity = rules.capacity[vehicle]
        for load in day.loads:
            if load > capacity:
                price += (load - capacity) * self.penalties.overload
        if day.hours > rules.tmax:
            price += (day.hours - rules.tmax) * self.penalties.overtime
        return price

    def settle(self) -> float:
        """Give each changed day, once measured, its cheapest vehicle; an empty day gets none.

        Returns the rise in the plan's price.
        """
        rise = 0.0
        for slot, original in self.before.items():
            if original:
                rise -= self.price(original, original.vehicle)
            if self.days[slot].trips:
                rise += self._put_on_cheapest_vehicle(slot)
            else:
                self._dismiss(slot)
        return rise

    def _put_on_cheapest_vehicle(self, slot: int) -> float:
        day = self.days[slot]
        least = self.price(day, day.vehicle)
        for vehicle in self.rules.types:
            if self.spare[vehicle] > 0 and vehicle != day.vehicle:
                price = self.price(day, vehicle)
                if price < least:
                    least = price
                    self._change_vehicle(slot, vehicle)
        return least

    # Ending it

    def keep(self) -> None:
        self.before = {}

    def undo(self) -> None:
        for slot, original in self.before.items():
            if changed := self.days.pop(slot, None):
                self.spare[changed.vehicle] += 1
            if original:
                self.days[slot] = original
                self.spare[original.vehicle] -= 1
                self.claim(slot)
        self.before = {}
