"""Overtime is often cured by giving a whole trip to another vehicle, or by trading two."""

from wgt_classic.methods.best.days import Day
from wgt_classic.methods.best.draft import Draft

_MOST_PARTNERS = 12

Shift = tuple[float, float, float]  # a trip's hours, distance and load


def trade_trips(draft: Draft) -> None:
    rules = draft.rules
    for slot in draft.changed():
        draft.days[slot].measure(rules)
    for slot in draft.changed():
        if draft.days[slot].hours > rules.tmax:
            _best_trade(draft, slot)


def _shifts(draft: Draft, day: Day) -> list[Shift]:
    if day.shifts is None:
        rules, service = draft.rules, draft.rules.service
        day.shifts = []
        for trip, load in zip(day.trips, day.loads, strict=True):
            distance, hours = rules.length(trip), rules.reload
            for point in trip:
                hours += service[point]
            day.shifts.append((hours + distance * rules.pace, distance, load))
    return day.shifts


def _best_trade(draft: Draft, slot: int) -> None:
    rules, day = draft.rules, draft.days[slot]
    late, own = day.hours - rules.tmax, _shifts(draft, day)
    partners = [
        (other.hours, each) for each, other in draft.days.items() if other.hours < rules.tmax
    ]
    least, chosen = 0.0, None
    for hours, partner in sorted(partners)[:_MOST_PARTNERS]:
        other, idle = draft.days[partner], rules.tmax - hours
        theirs = _shifts(draft, other) + [(0.0, 0.0, 0.0)] * (len(other.trips) < rules.most_trips)
        dearer = rules.cvv[other.vehicle] - rules.cvv[day.vehicle]
        draft.effort += 10 + 2 * len(own) * len(theirs)
        for i, (given, far, load) in enumerate(own):
            if load > rules.carries[other.vehicle]:
                continue
            for j, (taken, back, weight) in enumerate(theirs):
                moved = given - taken
                if 0 < moved < idle + late and weight <= rules.carries[day.vehicle]:
                    cured = min(moved, late) - max(0.0, moved - idle)
                    change = dearer * (far - back) - cured * draft.overtime_price
                    if change < least:
                        least, chosen = change, (partner, i, j)
    if chosen:
        partner, i, j = chosen
        other = draft.edit(partner)
        other.trips.append([0])
        day.trips[i], other.trips[j] = other.trips[j], day.trips[i]
        for each in (slot, partner):
            draft.days[each].measure(rules)
            draft.claim(each)
