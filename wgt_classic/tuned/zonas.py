"""The whole 1987 run on the tuned procedures: the giant tour, and Zonas."""

import numpy as np

from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.rotaleatoria import Stream
from wgt_classic.tuned.costkm import costkm
from wgt_classic.tuned.critico import critico
from wgt_classic.tuned.opt2 import opt2
from wgt_classic.tuned.rotaleatoria import rotaleatoria
from wgt_classic.zonas import Zoning, zoning


def giant_tour(problem: Problem, seed: Seed | Stream) -> Ints:
    tour = opt2(problem.dist, rotaleatoria(len(problem), seed))
    return np.roll(tour, -int(tour.argmin()))


def customer_tour(problem: Problem, seed: Seed | Stream) -> Ints:
    """Make a giant tour that leaves the depot out."""
    return opt2(problem.dist, 1 + rotaleatoria(len(problem) - 1, seed))


def zonas(problem: Problem, tour: Ints, tariff: Tariff) -> Zoning:
    cost = costkm(problem, tour, tariff)
    return zoning(problem, tour, tariff, cost, critico(cost))
