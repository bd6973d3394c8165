"""In the terminal: change a cost, the day or the tour, and see the cut at once."""

import math
from dataclasses import dataclass, replace
from itertools import islice

from wgt_classic.errors import WgtError
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.language import _, say
from wgt_classic.lesson.changes import Conditions, Replanned, Replanner, what_changed, what_luck_did
from wgt_classic.lesson.plans import cost_line, fleet_line, money
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.story import Story, is_limited
from wgt_classic.lesson.what_if import TOURS_SHOWN
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.formatting import bar, exact, figure, window
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo

NEW_TOUR = _("Seed {seed} draws another giant tour.")
UNDO = _("Left steps back through your changes.")

_FIRST_DAY = 10.0
# Costs move along 1, 1.2, 1.5, 2... times a power of ten.
_LADDER = [0.0] + [
    float(f"{rung}e{power}")
    for power in range(-2, 9)
    for rung in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
]


@dataclass(frozen=True)
class _Trial:
    frota: Frota
    tempo: Tempo | None
    seeds: tuple[Seed, ...]  # the last is in use
    selected: int = 0
    is_new_tour: bool = False


class TryItScene(Scene):
    """Each change is a new last step, so stepping back and forth loses none of them."""

    name = "try-it"
    title = _("Try it")

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self._history = [_Trial(story.frota, story.tempo, (story.seed,))]
        self._new_seeds = islice(successive_seeds(story.seed, len(story.problem)), 1, None)
        self._replanner = Replanner(story)

    @property
    def steps(self) -> int:
        return len(self._history)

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

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        now = self._history[step]
        found = {seed: self._replanned(now, seed) for seed in now.seeds[-TOURS_SHOWN:]}
        costs = {seed: each.plan.total_cost for seed, each in found.items() if each}
        replanned = found[now.seeds[-1]]
        result = self._result(now, replanned, costs) if replanned else []
        fields, lines = self._fields(now), Lines()
        for index in window(len(fields), now.selected, panel.height - len(result)):
            mark, ink = (">", "reverse") if index == now.selected else (" ", "")
            lines.append((f"{mark} {fields[index]} ", ink))
        panel.lines([*lines, *result])
        if replanned is None:
            chart.points()
            return say(
                _(
                    "No cut serves everyone: some customer is too far for so short a day. Make "
                    "the day longer or the vehicles faster."
                )
            )
        chart.routes(replanned.plan)
        if now.is_new_tour:
            return f"{say(NEW_TOUR, seed=now.seeds[-1])} {what_luck_did(list(costs.values()))}"
        if step == 0:
            return say(
                _(
                    "Your turn: pick a figure with Up and Down, and change it with + and -. The "
                    "same giant tour is cut again, at once. Press t for another random tour, to "
                    "see how much luck matters."
                )
            )
        first = self._replanned(self._history[0], now.seeds[-1])
        return f"{what_changed(first.plan if first else self.story.plan, replanned)} {say(UNDO)}"

    def _replanned(self, trial: _Trial, seed: Seed) -> Replanned | None:
        return self._replanner.under(Conditions(trial.frota, trial.tempo, seed))

    def _result(self, now: _Trial, replanned: Replanned, costs: dict[Seed, float]) -> Lines:
        lines: Lines = ["", fleet_line(replanned.plan), (cost_line(replanned.unfused), "bold")]
        if is_limited(now.tempo):
            lines.append(say(_("After fusion {cost}", cost=money(replanned.plan.total_cost))))
        for seed, cost in costs.items() if len(costs) > 1 else ():
            share = cost / (max(costs.values()) or 1)
            lines.append(f"{seed!s:15}{bar(share, 12)} {figure(cost)}")
        return lines

    def _fields(self, now: _Trial) -> list[str]:
        fields = [
            f"{name.title()} {LETTERS[v]:7}{exact(getattr(now.frota, name)[v]):>10}"
            for name in ("cfv", "cvv")
            for v in range(len(now.frota))
        ]
        day = (
            f"{exact(now.tempo.tmax)} h"
            if now.tempo and is_limited(now.tempo)
            else say(_("no limit"))
        )
        speed = [f"Velocidade {exact(now.tempo.velocidade):>10}"] if now.tempo else []
        return [*fields, f"Tmax       {day:>10}", *speed]

    def _nudged(self, now: _Trial, direction: int) -> _Trial:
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
