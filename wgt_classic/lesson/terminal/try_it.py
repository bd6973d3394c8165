"""In the terminal: change a cost, the day or the tour, and see the cut at once."""

import math
from dataclasses import dataclass, replace
from itertools import islice

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _, say
from wgt_classic.common.seeds import Seed
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.lesson.scenes.parts.changes import (
    Conditions,
    Replanned,
    Replanner,
    what_changed,
    what_luck_did,
    why_no_plan,
)
from wgt_classic.lesson.scenes.parts.plans import hours_in_a_line, plan_map, points_map
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.lesson.story import Story, is_limited
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import exact
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.tempo import Tempo

_FIRST_DAY = 10.0
_TOURS_COMPARED = 4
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

    def slide(self, step: int) -> Slide:
        story, now = self.story, self._history[step]
        fields = [
            [f"{'>' if index == now.selected else ' '} {name}", value]
            for index, (name, value) in enumerate(self._fields(now))
        ]
        table = Table.of_rows(
            [["", ""], *fields], {now.selected + 1: "reverse"}, (now.selected + 1, 0)
        )
        replanned = self._replanned(now, now.seeds[-1])
        if replanned is None:
            return Slide(why_no_plan(story, now.tempo), [points_map(story)], [table])
        if now.is_new_tour:
            found = (self._replanned(now, seed) for seed in now.seeds[-_TOURS_COMPARED:])
            luck = what_luck_did([each.plan.total_cost for each in found if each])
            sentences = f"{say(_('This is another giant tour.'))} {luck}"
        elif step == 0:
            sentences = say(
                _(
                    "Your turn: pick a figure with Up and Down, and change it with + and -. The "
                    "same giant tour is cut again, at once. Press t for another random tour, to "
                    "see how much luck matters."
                )
            )
        else:
            first = self._replanned(self._history[0], now.seeds[-1]) or replanned
            sentences = what_changed(first, replanned, story.frota)
        hours = [Paragraph(line)] if (line := hours_in_a_line(replanned.plan)) else []
        picture = plan_map(story, replanned.plan, _("Tour {number}", number=len(now.seeds)))
        return Slide(sentences, [picture], [table, *hours])

    def _replanned(self, trial: _Trial, seed: Seed) -> Replanned | None:
        return self._replanner.under(Conditions(trial.frota, trial.tempo, seed))

    def _fields(self, now: _Trial) -> list[tuple[str, str]]:
        fields = [
            (f"{name.title()} {LETTERS[v]}", exact(getattr(now.frota, name)[v]))
            for name in ("cfv", "cvv")
            for v in range(len(now.frota))
        ]
        day = (
            f"{exact(now.tempo.tmax)} h"
            if now.tempo and is_limited(now.tempo)
            else say(_("no limit"))
        )
        speed = [("Velocidade", exact(now.tempo.velocidade))] if now.tempo else []
        return [*fields, ("Tmax", day), *speed]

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
