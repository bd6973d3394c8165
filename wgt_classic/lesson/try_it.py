"""Chapter 8: change a cost, the day or the tour, and see the cut at once."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice

from wgt_classic.costkm import Tariff
from wgt_classic.errors import UnsolvableError, WgtError
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.resumo import AFTER_FUSION, FLEET, TOTAL_COST
from wgt_classic.lesson.story import Chapter, Story
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.lettering import bar, figure, window
from wgt_classic.resumo import Resumo
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.screens.wording import SEED
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.zonas import giant_tour, zonas

INVITATION = Phrase(
    "Pick a figure with Up and Down, and change it with + and -. Zonas cuts the same giant tour "
    "again, at once. Press t for another random tour, to see how much luck matters.",
    "Escolha um valor com as setas para cima e para baixo e mude-o com + e -. Zonas corta de novo "
    "o mesmo roteiro gigante, na hora. Tecle t para sortear outro e ver quanto pesa a sorte.",
)
CHANGED = Phrase(
    "The fleet is now {mix}, and the cost {cost}. The lesson's own run had {first_mix}, at "
    "{first_cost}.",
    "A frota agora é {mix}, e o custo, {cost}. A execução da lição tinha {first_mix}, por "
    "{first_cost}.",
)
LUCK = Phrase(
    "Seed {seed} draws another giant tour, which costs {cost}. At these same prices, the tours "
    "shown run from {least} to {most}. The 1987 machine had time for only one.",
    "A semente {seed} sorteia outro roteiro gigante, que custa {cost}. Com estes mesmos preços, os "
    "roteiros mostrados vão de {least} a {most}. A máquina de 1987 só tinha tempo para um.",
)
NO_PLAN = Phrase(
    "No cut serves everyone: some customer is too far for so short a day. Make the day longer or "
    "the vehicles faster.",
    "Nenhum corte atende a todos: algum cliente está longe demais para uma jornada tão curta. "
    "Aumente a jornada ou a velocidade.",
)
UNDO = Phrase("Left steps back through your changes.", "A seta para a esquerda desfaz a mudança.")
DEARER = Phrase(
    "What if distance cost four times as much?", "E se a distância custasse o quádruplo?"
)
CHEAPER = Phrase(
    "What if the largest vehicle had half the fixed cost?",
    "E se o maior veículo tivesse metade do custo fixo?",
)
SHORTER = Phrase("What if the day were a quarter shorter?", "E se a jornada fosse um quarto menor?")
NO_LIMIT = Phrase("no limit", "sem limite")

_TOURS_SHOWN = 4
_FIRST_DAY = 10.0
# Costs move along 1, 1.2, 1.5, 2... times a power of ten.
_LADDER = [0.0] + [
    float(f"{rung}e{power}")
    for power in range(-2, 9)
    for rung in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
]


@dataclass(frozen=True)
class _Setting:
    frota: Frota
    tempo: Tempo | None
    seeds: tuple[Seed, ...]  # the last is in use
    selected: int = 0
    is_new_tour: bool = False
    told: Phrase | None = None  # a worked change, in words


class WhatIfChapter(Chapter):
    """Each change is a new last step, so stepping back and forth loses none of them."""

    title = Phrase("What if", "E se")

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self._history = [_Setting(story.frota, story.tempo, (story.seed,))]
        self._tour = cache(lambda seed: giant_tour(story.problem, seed))
        self._new_seeds = islice(successive_seeds(story.seed, len(story.problem)), 1, None)
        self._plan = cache(self._cut)
        self._fused = cache(story.fused)

    @property
    def steps(self) -> int:
        return len(self._history)

    def position(self, step: int) -> str:
        return str(step + 1)  # there is no last step until the user stops

    def press(self, key: str, step: int) -> int:
        """Act on one of up, down, +, -, t and r; return the step to show."""
        now = self._history[step]
        if key in ("up", "down"):
            selected = (now.selected + (1 if key == "down" else -1)) % len(self._fields(now))
            self._history[step] = replace(now, selected=selected)
            return step
        if key == "t":
            seed = next(self._new_seeds)
            changed = replace(now, seeds=(*now.seeds, seed), is_new_tour=True)
        elif key == "r":
            changed = replace(self._history[0], selected=min(now.selected, 2 * len(now.frota)))
        else:
            try:
                changed = replace(self._nudged(now, 1 if key == "+" else -1), is_new_tour=False)
            except WgtError:
                return step
        self._history.append(changed)
        return self.steps - 1

    def work_examples(self) -> None:
        """For slides, which take no keys: a few changes, each from the lesson's own figures."""
        first, frota, last = self._history[0], self.story.frota, len(self.story.frota) - 1
        cheaper = [*frota.cfv[:last], frota.cfv[last] / 2]
        changes: dict[Phrase, Callable[[], _Setting]] = {
            DEARER: lambda: replace(
                first, frota=frota.replace(cvv=frota.cvv * 4), selected=last + 1
            ),
            CHEAPER: lambda: replace(first, frota=frota.replace(cfv=cheaper), selected=last),
        }
        if (tempo := first.tempo) and self.story.has_day:
            day = replace(tempo, tmax=tempo.tmax * 0.75, tcorte=tempo.tcorte * 0.75)
            changes[SHORTER] = lambda: replace(first, tempo=day, selected=2 * len(frota))
        self._history = []
        for told, changed in changes.items():
            with suppress(WgtError):  # a cost that has grown past 9E9
                self._history.append(replace(changed(), told=told))
        seeds = (self.story.seed, *islice(self._new_seeds, _TOURS_SHOWN - 1))
        self._history.append(replace(first, seeds=seeds, is_new_tour=True))

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        now = self._history[step]
        plans = {seed: self._plan(now.frota, now.tempo, seed) for seed in now.seeds[-_TOURS_SHOWN:]}
        costs = {seed: plan.total_cost for seed, plan in plans.items() if plan}
        plan = plans[now.seeds[-1]]
        result = self._result(now, plan, costs) if plan else []
        fields, lines = self._fields(now), Lines()
        for index in window(len(fields), now.selected, panel.height - len(result)):
            marked = index == now.selected
            lines.append(
                (f"{'>' if marked else ' '} {fields[index]} ", "reverse" if marked else "")
            )
        panel.lines([*lines, *result])
        told = say(now.told) if now.told else ""
        if plan is None:
            chart.points()
            return f"{told} {say(NO_PLAN)}".strip()
        chart.routes(plan)
        first, cost = self.story.zoning.resumo, figure(plan.total_cost)
        if now.is_new_tour:
            least, most = (figure(pick(costs.values())) for pick in (min, max))
            return say(LUCK, seed=now.seeds[-1], cost=cost, least=least, most=most)
        before = {"first_mix": first.mix, "first_cost": figure(first.total_cost)}
        outcome = say(CHANGED, mix=plan.mix, cost=cost, **before)
        if told:
            return f"{told} {outcome}"
        return f"{outcome} {say(UNDO)}" if step else say(INVITATION)

    def _cut(self, frota: Frota, tempo: Tempo | None, seed: Seed) -> Resumo | None:
        try:
            return zonas(self.story.problem, self._tour(seed), Tariff(frota, tempo)).resumo
        except UnsolvableError:
            return None

    def _result(self, now: _Setting, plan: Resumo, costs: dict[Seed, float]) -> Lines:
        lines: Lines = ["", say(FLEET, mix=plan.mix)]
        lines.append((say(TOTAL_COST, cost=plan.total_cost), "bold"))
        if fused := self._fused(plan, now.frota, now.tempo):
            lines.append(say(AFTER_FUSION, cost=fused.total_cost))
        for seed, cost in costs.items() if len(costs) > 1 else ():
            share = cost / (max(costs.values()) or 1)
            lines.append(f"{say(SEED, seed=seed):15}{bar(share, 12)} {figure(cost)}")
        return lines

    def _fields(self, now: _Setting) -> list[str]:
        fields = [
            f"{name.title()} {LETTERS[v]:7}{getattr(now.frota, name)[v]:>10.8g}"
            for name in ("cfv", "cvv")
            for v in range(len(now.frota))
        ]
        limited = now.tempo and now.tempo.tmax < math.inf
        day = f"{now.tempo.tmax:g} h" if now.tempo and limited else say(NO_LIMIT)
        speed = [f"Velocidade {now.tempo.velocidade:>10g}"] if now.tempo else []
        return [*fields, f"Tmax       {day:>10}", *speed]

    def _nudged(self, now: _Setting, direction: int) -> _Setting:
        group, v = divmod(now.selected, len(now.frota))
        if group < 2:
            name = ("cfv", "cvv")[group]
            costs = getattr(now.frota, name).copy()
            costs[v] = _next_rung(costs[v], direction)
            return replace(now, frota=now.frota.replace(**{name: costs}))
        # With no times given, take a speed that puts the farthest customer some three hours away.
        tempo = now.tempo or Tempo(velocidade=_next_rung(self.story.problem.dist[0].max() / 3, 1))
        if now.selected > 2 * len(now.frota):
            return replace(
                now, tempo=replace(tempo, velocidade=_next_rung(tempo.velocidade, direction))
            )
        tmax = _FIRST_DAY if tempo.tmax == math.inf else tempo.tmax + direction / 2
        return replace(
            now, tempo=replace(tempo, tmax=tmax, tcorte=tempo.tcorte / tempo.tmax * tmax)
        )


def _next_rung(value: float, direction: int) -> float:
    beyond = (rung for rung in _LADDER[::direction] if (rung - value) * direction > 0)
    return next(beyond, value)
