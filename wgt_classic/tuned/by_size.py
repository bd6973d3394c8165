"""The procedures as the menu runs them: plain at the sizes of 1987, and their twins beyond."""

from collections.abc import Iterator

from wgt_classic import critico as plain_critico
from wgt_classic import rotaleatoria as plain_rotaleatoria
from wgt_classic import zonas as plain_zonas
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Cost, Tariff
from wgt_classic.critico import Stage
from wgt_classic.distancias import Problem
from wgt_classic.tuned import critico as tuned_critico
from wgt_classic.tuned import rotaleatoria as tuned_rotaleatoria
from wgt_classic.tuned import zonas as tuned_zonas
from wgt_classic.zonas import Zoning

MOST_PLAIN = 101  # points: the thesis's largest problem


def rotaleatoria(n: int, seed: Seed) -> Ints:
    if n <= MOST_PLAIN:
        return plain_rotaleatoria.rotaleatoria(n, seed)
    return tuned_rotaleatoria.rotaleatoria(n, seed)


def zonas(problem: Problem, tour: Ints, tariff: Tariff) -> Zoning:
    if len(problem) <= MOST_PLAIN:
        return plain_zonas.zonas(problem, tour, tariff)
    return tuned_zonas.zonas(problem, tour, tariff)


def stages(cost: Cost) -> Iterator[Stage]:
    if cost.customers + 1 <= MOST_PLAIN:
        return plain_critico.stages(cost)
    return tuned_critico.stages(cost)
