"""The 1987 plan beside that of `best`, and why the cut could not reach it."""

from itertools import pairwise

import numpy as np

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.plans import Side, side_by_side
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import difference
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.lettering import figure, numbers
from wgt_classic.reals import NOISE
from wgt_classic.resumo import Zone, measure

SAME = Phrase(
    "A modern search, best, finds nothing cheaper than the 1987 plan.",
    "Uma busca moderna, a best, não encontra nada mais barato que o plano de 1987.",
)
LUCKY = Phrase("The tour was a lucky one.", "Demos sorte com o roteiro.")
PROVED = Phrase("It has proved that no plan is.", "Ela chega a provar que não existe.")
CHEAPER = Phrase(
    "A modern search, best, saves {saved}, or {share}%{proved}.",
    "Uma busca moderna, a best, economiza {saved}, ou {share}%{proved}.",
)
OPTIMAL = Phrase(", and is proved optimal", ", e prova que esse é o ótimo")
APART = Phrase(
    "No cut of our tour could reach it: its zone {zone} serves points {a} and {b} together, but "
    "the tour puts point {between} between them, and a trip may skip nobody.",
    "Nenhum corte do nosso roteiro chega lá: a zona {zone} dela junta os pontos {a} e {b}, mas no "
    "roteiro o ponto {between} fica entre os dois, e uma viagem não pode pular ninguém.",
)
ORDER = Phrase(
    "No cut of our tour could reach it: its zone {zone} drives {stops}, and a cut must keep the "
    "tour's order, {order}.",
    "Nenhum corte do nosso roteiro chega lá: a zona {zone} dela faz {stops}, e o corte tem de "
    "seguir a ordem do roteiro, {order}.",
)
VEHICLE = Phrase(
    "No cut could reach it: its zone {zone} takes a vehicle {vehicle}, and Costkm always takes "
    "the smallest that carries the load.",
    "Nenhum corte chega lá: a zona {zone} dela vai num veículo {vehicle}, e o Costkm sempre pega o "
    "menor em que a carga cabe.",
)
DAYS = Phrase(
    "Its trips are a cut of our tour, but Critico prices each trip alone, and cannot see which "
    "will share a day.",
    "As viagens dela são um corte do nosso roteiro, mas o Critico olha uma viagem de cada vez e "
    "não enxerga quais vão dividir o dia.",
)
STEERED = Phrase(
    "Its trips are a cut of our tour, but the prize or a limit kept Critico from it.",
    "As viagens dela são um corte do nosso roteiro, mas o prêmio ou algum limite levou o Critico "
    "para outro lado.",
)


class BestScene(Scene):
    name = "best"
    title = Phrase("What if we searched harder?", "E se procurássemos mais?")

    def draw(self, canvas: Canvas, step: int) -> str:
        original, best = self.story.plan, self.story.best
        side_by_side(canvas, self.story.places, Side("1987", original), Side("best", best.resumo))
        if (saved := original.total_cost - best.resumo.total_cost) < 0.005:
            return f"{say(SAME)} {say(PROVED if best.optimal else LUCKY)}"
        cheaper = say(
            CHEAPER,
            saved=difference(original.total_cost, best.resumo.total_cost),
            share=figure(100 * saved / original.total_cost),
            proved=OPTIMAL if best.optimal else "",
        )
        return f"{cheaper} {self._why()}"

    def _why(self) -> str:
        story, tour = self.story, self.story.tour.tolist()
        zones: list[tuple[int, Zone]] = list(enumerate(story.best.resumo.zones, start=1))
        position = {point: index for index, point in enumerate(tour)}
        in_order = [sorted(zone.points, key=position.__getitem__) for _, zone in zones]
        for (number, _), order in zip(zones, in_order, strict=True):
            for a, b in pairwise(order):
                if (between := tour[position[a] + 1]) != b:
                    return say(APART, zone=number, a=a + 1, b=b + 1, between=between + 1)
        for (number, zone), order in zip(zones, in_order, strict=True):
            if measure(story.problem, order)[0] > zone.distance * (1 + NOISE):
                return say(
                    ORDER, zone=number, stops=numbers(zone.points, 8), order=numbers(order, 8)
                )
        if story.has_day and len(story.best.resumo.first_trips) < len(zones):
            return say(DAYS)
        for number, zone in zones:
            if story.tariff.vehicle(np.array(zone.load)) != zone.vehicle:
                return say(VEHICLE, zone=number, vehicle=zone.letter)
        return say(STEERED)
