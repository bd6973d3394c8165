"""The lesson in a terminal: where it stands, what the keys do, and its screen at any size."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wgt_classic.common.errors import printable
from wgt_classic.common.language import _, say
from wgt_classic.lesson.chapters import WHAT_IF, chapters
from wgt_classic.lesson.scenes.modern_search import ModernSearchScene
from wgt_classic.lesson.scenes.parts.listing import WIDTH, listing_lines
from wgt_classic.lesson.scenes.parts.menu_screens import MenuScreen
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.lesson.story import UNCOUNTED, Story
from wgt_classic.lesson.terminal import cut_it
from wgt_classic.lesson.terminal.cut_it import CutItScene
from wgt_classic.lesson.terminal.guess import GuessScene
from wgt_classic.lesson.terminal.layout import draw_monitor, draw_slide
from wgt_classic.lesson.terminal.try_it import TryItScene
from wgt_classic.pictures.canvas import Canvas, Lines

ALL_STEPS, FEWER_STEPS = _("all steps"), _("fewer")
PLAY, PAUSE = _("play"), _("pause")
HELP = _("""\
Route first, cluster second: one giant tour, cut into trips by a shortest path.

→ or Enter    the next step         ←             the step before
PgDn or n     the next chapter      PgUp or p     the chapter before
1 to 9        that chapter          Home, End     its first, its last step
Space         play or pause         ? or h        this help
a             every step, or fewer  q             quit
l             our pseudocode, in chapters 3 to 6

In chapter 4, to cut the tour:
↑ ↓           pick a gap            x, b          cut there, the best cut
In chapter 7, What if:
↑ ↓           pick a figure         + -           change it
t             draw another tour     r             the first figures again

[1] is the depot, and a letter on a map is that trip's vehicle.
Points have numbers of their own. Positions along the tour are underlined.

Your own problem:  wgt learn PROBLEM --fleet FLEET

Any key closes this help.""")

_MOST_MOVES = 20  # of a scene that the short lesson shows whole
_LEAST_TEXT_ROWS = 4
_LEAST_WIDTH, _LEAST_HEIGHT = 60, 16
_LEAST_PICTURE = 62  # columns; with fewer left over, the listing takes its place


class Screen(NamedTuple):
    scene: Scene
    step: int
    is_asking: bool = False
    shows_idea: bool = True
    menu_screen: MenuScreen | None = None


def _screens_of(scene: Scene, step: int) -> Iterator[Screen]:
    """A question comes before its answer, and a wide screen of 1987 after its idea."""
    if scene.asks(step):
        yield Screen(scene, step, is_asking=True)
    menu_screen = scene.menu_screen(step)
    if menu_screen and not menu_screen.is_narrow:
        yield Screen(scene, step)
        yield Screen(scene, step, shows_idea=False, menu_screen=menu_screen)
    else:
        yield Screen(scene, step, menu_screen=menu_screen)


class Lesson:
    def __init__(self, story: Story) -> None:
        self.story, self._try_it = story, TryItScene(story)
        self.chapters = chapters(story, stand_ins=(CutItScene, GuessScene))
        for chapter in self.chapters:
            if chapter.title == WHAT_IF:
                chapter.scenes.append(self._try_it)
        self.chapter = self.step = 0  # the step counts along the chapter's route
        self.playing = self.helping = self.listing = self.every_step = False
        self.waiting = False  # for `best`, which a view may be finding in the background

    @property
    def _route(self) -> list[Screen]:
        return [
            screen
            for scene in self.chapters[self.chapter].scenes
            for step in self._steps_of(scene)
            for screen in _screens_of(scene, step)
        ]

    def _steps_of(self, scene: Scene) -> Sequence[int]:
        is_whole = self.every_step or (scene.moves and scene.steps <= _MOST_MOVES)
        return range(scene.steps) if is_whole else scene.shown

    @property
    def now(self) -> Screen:
        return self._route[self.step]

    @property
    def steps(self) -> int:
        return len(self._route)

    @property
    def needs_best(self) -> bool:
        return isinstance(self.now.scene, ModernSearchScene)

    @property
    def seconds_a_step(self) -> float:
        """Allow time to read a short chapter. A long one plays as a film."""
        return min(3.0, max(0.05, 20 / self.steps))

    def press(self, key: str) -> None:
        was_playing, self.playing = self.playing, False
        if self.helping or key in ("?", "h", "f1"):
            self.helping = not self.helping
        elif key == "l":
            self.listing, self.playing = not self.listing, was_playing
        elif key == "a":
            self._change_detail()
        elif key == " ":
            self.playing = not was_playing
        elif key in ("right", "c-m"):
            self._forward()
        elif key in ("left", "c-h"):
            self._back()
        elif key in ("home", "end"):
            self.step = 0 if key == "home" else self.steps - 1
        elif key in ("pagedown", "n", "c-i") and self.chapter + 1 < len(self.chapters):
            self.chapter, self.step = self.chapter + 1, 0
        elif key in ("pageup", "p", "s-tab"):
            self.chapter, self.step = max(0, self.chapter - 1), 0
        elif key in tuple("123456789"):
            self.chapter, self.step = int(key) - 1, 0
        elif key in cut_it.KEYS and isinstance(scene := self.now.scene, CutItScene):
            scene.press(key)
        elif key in ("up", "down", *"+=-tr") and self.chapters[self.chapter].title == WHAT_IF:
            scene, step, *__ = self.now
            step = self._try_it.press(key.replace("=", "+"), step if scene is self._try_it else 0)
            self.step = self._route.index(Screen(self._try_it, step))

    def _change_detail(self) -> None:
        """Stay at this step, or at the nearest one that is left."""
        now, self.every_step = self.now, not self.every_step
        nearest = min(self._steps_of(now.scene), key=lambda kept: abs(kept - now.step))
        kept = now if nearest == now.step else next(_screens_of(now.scene, nearest))
        self.step = self._route.index(kept)

    def tick(self) -> None:
        """Play the next step, or several in a very long chapter."""
        self.step = min(self.step + self.steps // 400, self.steps - 1)
        self.playing = self._forward()

    def _forward(self) -> bool:
        if self.step + 1 < self.steps:
            self.step += 1
        elif self.chapter + 1 < len(self.chapters):
            self.chapter, self.step = self.chapter + 1, 0
        else:
            return False
        return True

    def _back(self) -> None:
        if self.step > 0:
            self.step -= 1
        elif self.chapter > 0:
            self.chapter -= 1
            self.step = self.steps - 1

    def screen(self, width: int, height: int) -> Canvas:
        canvas = Canvas(width, height)
        if width < _LEAST_WIDTH or height < _LEAST_HEIGHT:
            canvas.text(0, 0, say(_("Enlarge the window to 80x24, or q")))
            return canvas
        self._draw_tabs(canvas)
        if self.story.had_limits:
            canvas.text(1, 0, say(UNCOUNTED), "bold")
        elif not self.helping:
            canvas.text(1, 0, self.now.scene.routine, "dim")
        body = canvas.part(slice(2, -1))
        if self.helping:
            body.lines([*say(HELP).splitlines()])
        elif self.waiting and self.needs_best:
            body.lines([say(_("Searching…"))])
        else:
            self._draw_step(body)
        canvas.text(height - 1, 0, f" {self._keys()}".ljust(width), "reverse")
        return canvas

    def _draw_step(self, canvas: Canvas) -> None:
        scene, step, is_asking, shows_idea, menu_screen = self.now
        slide = scene.slide(step) if is_asking else scene.slide(step).answered
        sentences = [slide.sentences] if shows_idea else []
        if menu_screen:
            sentences.append(say(menu_screen.caption))
        lines = textwrap.wrap(" ".join(sentences), min(canvas.width, 120))
        rule = canvas.height - max(len(lines), _LEAST_TEXT_ROWS if shows_idea else 0) - 1
        canvas.text(rule, 0, self._rule(canvas.width), "dim")
        canvas.lines([*lines], rule + 1)
        above = canvas.part(slice(max(0, rule)))
        if shows_idea and self.listing and scene.line_at(step):
            _draw_with_listing(above, slide, listing_lines(scene.procedure, scene.line_at(step)))
            return
        if menu_screen:
            above = draw_monitor(above, menu_screen.lines(self.story, above.height))
        if shows_idea:
            draw_slide(above, slide)

    def _draw_tabs(self, canvas: Canvas) -> None:
        column = 0
        for index, chapter in enumerate(self.chapters):
            tab, ink = f"{index + 1} {say(chapter.title)}", "dim"
            if index == self.chapter:
                tab, ink = f"[{tab}]", "reverse"
            elif canvas.width < 80:
                tab = str(index + 1)
            column = canvas.text(0, column, tab, ink) + 1

    def _rule(self, width: int) -> str:
        """Say where the lesson stands. The problem's name is added if there is room."""
        scene, story = self.now.scene, self.story
        where = say(
            _(
                "{title} ─ step {step}/{steps}",
                title=scene.heading(self.now.step),
                step=self.step + 1,
                steps=self.steps,
            )
        )
        left, right = f"── {where} ", f" {printable(story.problem.name)} ──"
        if len(left) + len(right) > width:
            right = ""
        return left.ljust(width - len(right), "─") + right

    def _keys(self) -> str:
        scene, step, *__ = self.now
        if isinstance(scene, CutItScene):
            return say(_("↑ ↓ pick a gap  x cut  b best cut  ← → step  ? help  q quit"))
        if scene is self._try_it:
            return say(
                _("↑ ↓ pick  + - change  t tour  r reset  ← → step  1-9 chapter  ? help  q quit")
            )
        return say(
            _(
                "← → step  1-9 chapter  Space {play}  a {detail}  {listing}? help  q quit",
                play=PAUSE if self.playing else PLAY,
                detail=FEWER_STEPS if self.every_step else ALL_STEPS,
                listing=_("l code  ") if scene.line_at(step) else "",
            )
        )


def _draw_with_listing(canvas: Canvas, slide: Slide, lines: Lines) -> None:
    if canvas.width - WIDTH < _LEAST_PICTURE:
        canvas.lines(lines)
    else:
        canvas.part(columns=slice(1 - WIDTH, None)).lines(lines)
        draw_slide(canvas.part(columns=slice(-WIDTH)), slide)
