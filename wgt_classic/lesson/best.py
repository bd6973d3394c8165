"""Chapter 9: the 1987 plan beside that of `best`, and why the cut could not reach it."""

from itertools import pairwise

import numpy as np

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.resumo import AFTER_FUSION, FLEET, TOTAL_COST
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.lettering import figure, numbers
from wgt_classic.reals import NOISE
from wgt_classic.resumo import Resumo, Zone, measure

SAME = Phrase(
    "Our own search, best, finds nothing cheaper than the 1987 plan.",
    "Nossa busca, best, não acha nada mais barato que o plano de 1987.",
)
LUCKY = Phrase("The tour was a lucky one.", "O roteiro foi de sorte.")
PROVED = Phrase("It has proved that no plan is.", "Ela provou que nenhum plano o é.")
CHEAPER = Phrase(
    "Our own search, best, saves {saved}, or {share}%{proved}.",
    "Nossa busca, best, poupa {saved}, ou {share}%{proved}.",
)
OPTIMAL = Phrase(", and is proved optimal", ", e é comprovadamente ótima")
APART = Phrase(
    "No cut of this tour could reach it: its zone {zone} serves points {a} and {b} together, but "
    "the tour puts point {between} between them, and a trip may skip nobody.",
    "Nenhum corte deste roteiro chega lá: sua zona {zone} atende juntos os pontos {a} e {b}, mas "
    "o roteiro põe o ponto {between} entre eles, e uma viagem não pode pular ninguém.",
)
ORDER = Phrase(
    "No cut of this tour could reach it: its zone {zone} drives {stops}, and a cut must keep the "
    "tour's order, {order}.",
    "Nenhum corte deste roteiro chega lá: sua zona {zone} percorre {stops}, e um corte deve manter "
    "a ordem do roteiro, {order}.",
)
VEHICLE = Phrase(
    "No cut could reach it: its zone {zone} takes a vehicle {vehicle}, and Costkm always takes "
    "the smallest that carries the load.",
    "Nenhum corte chega lá: sua zona {zone} usa um veículo {vehicle}, e o Costkm sempre usa o "
    "menor que leva o peso.",
)
DAYS = Phrase(
    "Its trips are a cut of this tour, but Critico prices each trip alone, and cannot see which "
    "will share a day.",
    "Suas viagens são um corte deste roteiro, mas o Critico avalia cada viagem sozinha, e não vê "
    "quais vão dividir um dia.",
)
STEERED = Phrase(
    "Its trips are a cut of this tour, but the prize or a limit kept Critico from it.",
    "Suas viagens são um corte deste roteiro, mas o prêmio ou um limite afastou o Critico dele.",
)
COST = Phrase("Cost {cost:.2f}", "Custo {cost:.2f}")


class EndingChapter(Chapter):
    title = Phrase("Best", "Best")

    @property
    def steps(self) -> int:
        return 1

    def draw(self, canvas: Canvas, step: int) -> str:
        story, best = self.story, self.story.best
        plain = story.zoning.resumo
        fused = story.fused(plain, story.frota, story.tempo)
        totals = say(TOTAL_COST, cost=plain.total_cost)
        after = [say(AFTER_FUSION, cost=fused.total_cost)] if fused else []
        half = canvas.width // 2
        self._side(canvas.pane(columns=slice(half - 1)), "1987", fused or plain, [totals, *after])
        ours = [*[""] * len(after), say(COST, cost=best.resumo.total_cost)]
        self._side(canvas.pane(columns=slice(half, None)), "best", best.resumo, ours)
        original = (fused or plain).total_cost
        if (saved := original - best.resumo.total_cost) < 0.005:
            return f"{say(SAME)} {say(PROVED if best.optimal else LUCKY)}"
        share = figure(100 * saved / original)
        proved = OPTIMAL if best.optimal else ""
        return f"{say(CHEAPER, saved=figure(saved), share=share, proved=proved)} {self._why()}"

    def _side(self, canvas: Canvas, name: str, plan: Resumo, costs: list[str]) -> None:
        lines: Lines = [(f"{name}: {say(FLEET, mix=plan.mix)}", "bold"), *costs]
        canvas.lines(lines)
        self.map_on(canvas.part(slice(len(lines), None))).routes(plan)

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
