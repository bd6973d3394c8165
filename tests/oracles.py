"""Small random cases, and slow but obvious answers to check the package against."""

import math
import random
from itertools import pairwise, product

import numpy as np

from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import Xyp


def random_case(seed, customers=None, timed=None):
    """A problem, a fleet and perhaps times. Every customer can be served alone.

    One in three has a matrix that breaks the triangle inequality, and one in four a fleet whose
    larger vehicles may be the cheaper ones.
    """
    rng = random.Random(seed)
    n = 1 + (customers or rng.randint(1, 8))
    x, y = ([rng.randint(1, 40) for _ in range(n)] for _ in "xy")
    xyp = Xyp(x, y, [0] + [rng.randint(0, 20) for _ in range(n - 1)])
    dist = None
    if seed % 3 == 0:
        dist = np.triu([[rng.randint(1, 50) for _ in range(n)] for _ in range(n)], 1)
        dist = dist + dist.T
    capv = sorted(rng.sample(range(20, 70), rng.randint(1, 3)))
    arrange = list if seed % 4 == 0 else sorted
    cfv = arrange(rng.randint(0, 150) for _ in capv)
    cvv = arrange(rng.choice([0.5, 1, 1, 1.5, 2]) for _ in capv)
    tempo = None
    if rng.random() < 0.5 if timed is None else timed:
        tmax = rng.choice([5, 6, 8])
        tcorte = rng.choice([0, tmax / 2, tmax / 2])
        tempo = Tempo(tmax=tmax, tcorte=tcorte, tfixo=20, ttaxa=2, velocidade=30)
    return Problem(xyp, dist), Frota(capv, cfv, cvv), tempo


def recount(problem, tempo, trip):
    """Distance, load and hours."""
    distance = sum(problem.dist[a][b] for a, b in pairwise([0, *trip, 0]))
    load = sum(problem.xyp.p[point] for point in trip)
    if tempo is None:
        return distance, load, 0
    minutes = tempo.tfixo * len(trip) + tempo.ttaxa * load
    return distance, load, distance / tempo.velocidade + minutes / 60


def trip_cost(problem, frota, tempo, trip, vehicle=None):
    """With the prize; infinite if the trip is impossible."""
    distance, load, hours = recount(problem, tempo, trip)
    fitting = [v for v in range(len(frota)) if frota.capv[v] >= load - 1e-9]
    if not fitting or vehicle not in (None, *fitting) or (tempo and hours > tempo.tmax + 1e-9):
        return math.inf
    vehicle = fitting[0] if vehicle is None else vehicle
    share = 1
    if tempo and hours <= tempo.tcorte + 1e-9:
        share = 0.5 if tempo.prize == "half" else hours / tempo.tmax
    return distance * frota.cvv[vehicle] + frota.cfv[vehicle] * share


def all_cuts(problem, frota, tempo, order):
    """Every cut whose trips are possible, as is each shorter trip from the same start."""
    for marks in product([False, True], repeat=len(order) - 1):
        bounds = [0, *(i + 1 for i, mark in enumerate(marks) if mark), len(order)]
        trips = [list(order[k:m]) for k, m in pairwise(bounds)]
        beginnings = (trip[: end + 1] for trip in trips for end in range(len(trip)))
        if all(trip_cost(problem, frota, tempo, part) < math.inf for part in beginnings):
            yield trips


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [[items[0]], *rest]
        for index, group in enumerate(rest):
            yield [*rest[:index], [items[0], *group], *rest[index + 1 :]]
