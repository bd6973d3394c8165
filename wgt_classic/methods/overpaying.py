"""What the smallest-vehicle rule cost: a larger vehicle, or one as large, may be the cheaper."""

from math import fsum

import numpy as np

from wgt_classic.costkm import Tariff
from wgt_classic.frota import Frota
from wgt_classic.methods.plan import spare_vehicles
from wgt_classic.resumo import Resumo


def overpaid(summary: Resumo, frota: Frota) -> float:
    """The saving if the same trips moved to cheaper vehicles, of those that are left over."""
    tariff, savings = Tariff(frota), []
    spare = np.array(
        spare_vehicles(tariff, [summary.zones[z].vehicle for z in summary.first_trips])
    )
    for day in summary.trips_by_vehicle:
        trips = [summary.zones[zone] for zone in day]
        own, needs = trips[0].vehicle, tariff.vehicle(np.array([trip.load for trip in trips])).max()
        costs = frota.cfv + frota.cvv * fsum(trip.distance for trip in trips)
        spare[own] += 1
        cheapest = np.where((spare > 0) & (np.arange(len(frota)) >= needs), costs, np.inf).argmin()
        spare[cheapest] -= 1
        savings.append(costs[own] - costs[cheapest])
    return fsum(savings)
