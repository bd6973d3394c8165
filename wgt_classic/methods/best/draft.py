"""A plan under repair: customers come out and go back in, and the change may be undone.

Overload and overtime are allowed, at a price. That lets the search pass between two tight plans.
"""

import math
from collections.abc import Iterable, Sequence
from random import Random

from wgt_classic.methods.best.days import Day, Rules, Trip

_BLINK = 0.02  # how often the best place so far is overlooked
_FEW_DAYS = 30  # beyond this, a customer is offered only to the days that pass near it
_EFFORT_A_CUSTOMER = 40  # besides the places weighed for it


class Draft:
    def __init__(self, rules: Rules, near: Sequence[Sequence[int]], generator: Random) -> None:
        self.rules, self.near, self.random = rules, near, generator.random
        self.overload_price = self.overtime_price = 1.0
        self.effort = 0  # places weighed: a clock that is the same on every machine
        self.load([])

    def load(self, days: Iterable[Day]) -> None:
        self.days = dict(enumerate(days))
        self.slots = len(self.days)
        self.slot_of = [-1] * (self.rules.customers + 1)
        self.spare = self.rules.limits[:]
        self.before: dict[int, Day | None] = {}  # each day that is being changed, as it was
        for slot, day in self.days.items():
            self.spare[day.vehicle] -= 1
            self.claim(slot)

    def claim(self, slot: int) -> None:
        slot_of = self.slot_of
        for trip in self.days[slot].trips:
            for point in trip:
                slot_of[point] = slot

    def edit(self, slot: int) -> Day:
        if slot not in self.before:
            day = self.before[slot] = self.days[slot]
            self.days[slot] = day.copy()
        return self.days[slot]

    def hire(self, vehicle: int) -> int:
        self.slots += 1
        self.days[self.slots], self.before[self.slots] = Day(self.rules, vehicle, []), None
        self.spare[vehicle] -= 1
        return self.slots

    def dismiss(self, slot: int) -> None:
        self.spare[self.edit(slot).vehicle] += 1
        del self.days[slot]

    def change_vehicle(self, slot: int, vehicle: int) -> None:
        day = self.edit(slot)
        self.spare[day.vehicle] += 1
        self.spare[vehicle] -= 1
        day.vehicle = vehicle
        day.find_room(self.rules)

    def changed(self) -> list[int]:
        return [slot for slot in self.before if slot in self.days]

    def keep(self) -> None:
        self.before = {}

    def undo(self) -> None:
        for slot, day in self.before.items():
            if now := self.days.pop(slot, None):
                self.spare[now.vehicle] += 1
            if day:
                self.days[slot] = day
                self.spare[day.vehicle] -= 1
                self.claim(slot)
        self.before = {}

    def trip_of(self, customer: int) -> Trip:
        """To be changed in place."""
        return next(trip for trip in self.edit(self.slot_of[customer]).trips if customer in trip)

    def price(self, day: Day, vehicle: int) -> float:
        """Its cost on this vehicle, with the price of any overload and overtime."""
        rules = self.rules
        price, carries = (
            rules.cfv[vehicle] + rules.cvv[vehicle] * day.distance,
            rules.carries[vehicle],
        )
        for load in day.loads:
            if load > carries:
                price += (load - carries) * self.overload_price
        if day.hours > rules.tmax:
            price += (day.hours - rules.tmax) * self.overtime_price
        return price

    def settle(self) -> float:
        """Give each changed day its cheapest vehicle. Returns the rise in the plan's price."""
        rise = 0.0
        for slot, before in self.before.items():
            if before:
                rise -= self.price(before, before.vehicle)
            if (day := self.days.get(slot)) is None:
                continue
            day.measure(self.rules)
            if not day.trips:
                self.dismiss(slot)
                continue
            least = self.price(day, day.vehicle)
            for vehicle in self.rules.types:
                is_free = self.spare[vehicle] > 0 and vehicle != day.vehicle
                if is_free and (price := self.price(day, vehicle)) < least:
                    least = price
                    self.change_vehicle(slot, vehicle)
            rise += least
        return rise

    def insert(self, customer: int) -> None:
        """Wherever it adds least: in a trip, on a new trip, or on a new vehicle."""
        rules, days, random = self.rules, self.days, self.random
        dist, tmax, pace, most_trips = rules.dist, rules.tmax, rules.pace, rules.most_trips
        row, demand, service = dist[customer], rules.demand[customer], rules.service[customer]
        overload_price, overtime_price = self.overload_price, self.overtime_price
        from_depot = row[0]
        alone = 2 * from_depot
        least, chosen, hired = math.inf, None, -1
        for vehicle in rules.types:
            if self.spare[vehicle] > 0:
                price = rules.cfv[vehicle] + rules.cvv[vehicle] * alone
                if demand > rules.carries[vehicle]:
                    price += (demand - rules.carries[vehicle]) * overload_price
                if price < least:
                    least, hired = price, vehicle
        least += max(0.0, alone * pace + service - tmax) * overtime_price
        effort = _EFFORT_A_CUSTOMER
        for slot in self._offered(customer):
            day = days.get(slot)
            effort += 1
            if day is None or (demand - day.room) * overload_price >= least:
                continue
            left = tmax - day.hours
            left = (left if left > 0 else 0.0) - service
            if -left * overtime_price >= least:
                continue
            carries, cvv, loads = rules.carries[day.vehicle], rules.cvv[day.vehicle], day.loads
            for index, trip in enumerate(day.trips):
                over = loads[index] + demand - carries
                price = 0.0 if over <= 0 else (over if over < demand else demand) * overload_price
                if price >= least:
                    continue
                shortest, back, legs, ahead_of = math.inf, from_depot, dist[0], 0
                for point in trip:
                    ahead = row[point]
                    detour = back + ahead - legs[point]
                    if detour < shortest and (random() > _BLINK or shortest == math.inf):
                        shortest, ahead_of = detour, point
                    back, legs = ahead, dist[point]
                effort += 6 + len(trip)
                price += cvv * shortest
                if shortest * pace > left:
                    price += (shortest * pace - left) * overtime_price
                if price < least:
                    least, chosen = price, (slot, index, ahead_of, shortest)
            if len(loads) < most_trips:
                effort += 4
                price = cvv * alone + max(0.0, demand - carries) * overload_price
                price += max(0.0, alone * pace + rules.reload - left) * overtime_price
                if price < least:
                    least, chosen = price, (slot, len(loads), 0, alone)
        self.effort += effort
        slot, index, ahead_of, detour = chosen or (self.hire(hired), 0, 0, alone)
        day = self.edit(slot)
        if index == len(day.trips):
            day.trips.append([0])
            day.loads.append(0.0)
            day.hours += rules.reload
        trip = day.trips[index]
        trip.insert(trip.index(ahead_of), customer)
        day.loads[index] += demand
        day.hours += detour * pace + service
        day.find_room(rules)
        self.slot_of[customer] = slot

    def _offered(self, customer: int) -> Iterable[int]:
        """The days being changed come first: they have room, and so rule most others out."""
        if len(self.days) <= _FEW_DAYS or not self.before:
            return self.before | self.days
        slot_of = self.slot_of
        offered = self.before | {slot_of[other]: None for other in self.near[customer][:25]}
        return offered if any(map(self.days.__contains__, offered)) else self.days
