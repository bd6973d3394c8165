"""The lesson as a whole: where it stands, what the keys do, and its screen at any size."""

import textwrap

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.costkm import CostkmChapter
from wgt_classic.lesson.critico import CriticoChapter
from wgt_classic.lesson.ending import EndingChapter
from wgt_classic.lesson.giro import GiroChapter
from wgt_classic.lesson.listing import WIDTH, listing_lines
from wgt_classic.lesson.opt2 import Opt2Chapter
from wgt_classic.lesson.problem import ProblemChapter
from wgt_classic.lesson.resumo import ResumoChapter
from wgt_classic.lesson.rotaleatoria import RotaleatoriaChapter
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.what_if import WhatIfChapter
from wgt_classic.pictures.canvas import Canvas

KEYS = Phrase(
    "← → step   PgDn or 1-9 chapter   Space {play}   {listing}? help   q quit",
    "← → passo  PgDn ou 1-9 capítulo  Espaço {play}  {listing}? ajuda  q sai",
)
WHAT_IF_KEYS = Phrase(
    "↑ ↓ pick  + - change  t tour  r reset  ← → step  1-9 chapter  ? help  q quit",
    "↑ ↓ escolhe  + - muda  t sorteia  r reinicia  ← → passo  1-9  ? ajuda  q sai",
)
LISTING_KEY = Phrase("l listing   ", "l listagem  ")
PLAY, PAUSE = Phrase("play", "anima"), Phrase("pause", "pausa")
PROCEDURE = Phrase("1987 procedure: {name}", "Procedimento de 1987: {name}")
WHERE = Phrase("step {step} ─ seed {seed} ─ {name}", "passo {step} ─ semente {seed} ─ {name}")
UNCOUNTED = Phrase(
    "The 1987 cut ignores this fleet's limit on numbers; wgt solve keeps to it.",
    "O corte de 1987 ignora o limite de veículos desta frota; wgt solve o respeita.",
)
SEARCHING = Phrase("best is searching…", "best está procurando…")
TOO_SMALL = Phrase("Enlarge the window to 80x24, or q", "Aumente a janela para 80x24, ou q")
HELP = Phrase(
    """Route first, cluster second: one giant tour, cut into trips by a shortest path.

→ or Enter    the next step         ←             the step before
PgDn or n     the next chapter      PgUp or p     the chapter before
1 to 9        that chapter          Home, End     its first, its last step
Space         play or pause         ? or h        this help
l             the 1987 listing, in chapters 2 to 6
q             quit

In chapter 8, What if:
↑ ↓           pick a figure         + -           change it
t             draw another tour     r             the first figures again

[1] is the depot, and #2B is zone 2 on a vehicle of type B.
Points have numbers of their own. K, M and J are positions along the tour.

Your own problem:  wgt learn PROBLEM --fleet FLEET

Any key closes this help.""",
    """Primeiro a rota, depois o agrupamento: um roteiro gigante, cortado em viagens.

→ ou Enter    próximo passo         ←             passo anterior
PgDn ou n     próximo capítulo      PgUp ou p     capítulo anterior
1 a 9         esse capítulo         Home, End     primeiro, último passo
Espaço        anima ou pausa        ? ou h        esta ajuda
l             a listagem de 1987, nos capítulos 2 a 6
q             sai

No capítulo 8, E se:
↑ ↓           escolhe um valor      + -           muda o valor
t             sorteia outro roteiro r             volta aos valores iniciais

[1] é o depósito, e #2B é a zona 2 num veículo do tipo B.
Os pontos têm seus números. K, M e J são posições ao longo do roteiro.

Seu próprio problema:  wgt learn PROBLEMA --fleet FROTA

Qualquer tecla fecha esta ajuda.""",
)

TEXT_ROWS = 4
_LEAST_WIDTH, _LEAST_HEIGHT = 60, 16
_LEAST_PICTURE = 62  # columns; with fewer left over, the listing takes its place


class Lesson:
    def __init__(self, story: Story) -> None:
        self.story, self.what_if = story, WhatIfChapter(story)
        self.chapters = [
            ProblemChapter(story),
            RotaleatoriaChapter(story),
            Opt2Chapter(story),
            GiroChapter(story),
            CostkmChapter(story),
            CriticoChapter(story),
            ResumoChapter(story),
            self.what_if,
            EndingChapter(story),
        ]
        self.chapter = self.step = 0
        self.playing = self.helping = self.listing = False
        self.waiting = False  # for `best`, which a view may be finding in the background

    @property
    def steps(self) -> int:
        return self.chapters[self.chapter].steps

    @property
    def seconds_a_step(self) -> float:
        """Time to read a short chapter; a long one plays as a film."""
        return min(3.0, max(0.05, 20 / self.steps))

    def press(self, key: str) -> None:
        was_playing, self.playing = self.playing, False
        if self.helping or key in ("?", "h", "f1"):
            self.helping = not self.helping
        elif key == "l":
            self.listing, self.playing = not self.listing, was_playing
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
        elif key in ("up", "down", *"+=-tr") and self.chapters[self.chapter] is self.what_if:
            self.step = self.what_if.press(key.replace("=", "+"), self.step)

    def tick(self) -> None:
        """While playing: the next step, or in a very long chapter several."""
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
            canvas.text(0, 0, say(TOO_SMALL))
            return canvas
        self._draw_tabs(canvas)
        if self.story.had_limits:
            canvas.text(1, 0, say(UNCOUNTED), "bold")
        body = canvas.part(slice(2, -1))
        if self.helping:
            body.lines([*say(HELP).splitlines()])
        elif self.waiting and isinstance(self.chapters[self.chapter], EndingChapter):
            body.lines([say(SEARCHING)])
        else:
            sentences = self._draw(body.part(slice(-TEXT_ROWS - 1)))
            rule = f"── {self._where()} ".ljust(width, "─")
            body.text(body.height - TEXT_ROWS - 1, 0, rule, "dim")
            body.lines([*textwrap.wrap(sentences, min(width, 120))], body.height - TEXT_ROWS)
        canvas.text(height - 1, 0, f" {self._keys()}".ljust(width), "reverse")
        return canvas

    def _draw_tabs(self, canvas: Canvas) -> None:
        column = 0
        for index, chapter in enumerate(self.chapters):
            tab, ink = f"{index + 1} {say(chapter.title)}", "dim"
            if index == self.chapter:
                tab, ink = f"[{tab}]", "reverse"
            elif canvas.width < 80:
                tab = str(index + 1)
            elif canvas.width < 90:
                tab = tab[:9]
            column = canvas.text(0, column, tab, ink) + 1

    def _where(self) -> str:
        chapter, story = self.chapters[self.chapter], self.story
        step = chapter.position(self.step)
        where = say(WHERE, step=step, seed=story.seed, name=story.problem.name)
        if procedure := chapter.procedure_at(self.step):
            return f"{say(PROCEDURE, name=procedure)} ─ {where}"
        return where

    def _keys(self) -> str:
        chapter = self.chapters[self.chapter]
        if chapter is self.what_if:
            return say(WHAT_IF_KEYS)
        listing = LISTING_KEY if chapter.line_at(self.step) else ""
        return say(KEYS, play=PAUSE if self.playing else PLAY, listing=listing)

    def _draw(self, canvas: Canvas) -> str:
        chapter, step = self.chapters[self.chapter], self.step
        if not (self.listing and chapter.line_at(step)):
            return chapter.draw(canvas, step)
        lines = listing_lines(chapter.procedure_at(step), chapter.line_at(step))
        if canvas.width - WIDTH < _LEAST_PICTURE:
            canvas.lines(lines)
            return chapter.draw(Canvas(canvas.width, canvas.height), step)
        canvas.part(columns=slice(1 - WIDTH, None)).lines(lines)
        return chapter.draw(canvas.part(columns=slice(-WIDTH)), step)
