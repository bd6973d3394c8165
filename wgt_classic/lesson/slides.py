"""The lesson as one HTML file. The chapters draw every step here; the page only turns them."""

import numpy as np

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.lesson import UNCOUNTED, Lesson
from wgt_classic.lesson.listing import marked
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.page import page, panes, tag

TITLE = Phrase("WGT: {name}, seed {seed}", "WGT: {name}, semente {seed}")
STEP = Phrase("{title}, step {step} of {steps}", "{title}, passo {step} de {steps}")
SPREAD = Phrase(
    "The slides keep a spread of {kept} of this chapter's {steps} steps.",
    "Os slides mantêm uma amostra de {kept} dos {steps} passos deste capítulo.",
)
BUTTONS = Phrase(
    '<button id="back">← Back</button><button id="next">Next →</button>'
    '<button id="play" data-play="Play" data-pause="Pause">Play</button>',
    '<button id="back">← Voltar</button><button id="next">Avançar →</button>'
    '<button id="play" data-play="Animar" data-pause="Pausar">Animar</button>',
)

# A step's size grows with the points, so a larger problem keeps fewer steps of each chapter.
_POINT_STEPS, _FEWEST = 2400, 6


def slides(lesson: Lesson) -> str:
    story = lesson.story
    lesson.what_if.work_examples()
    most = max(_FEWEST, _POINT_STEPS // len(story.problem))
    tabs, sections = [], []
    for index, chapter in enumerate(lesson.chapters):
        name = tag("span", say(chapter.title))
        tabs.append(f'<a href="#{_anchor(chapter, 0)}">{index + 1} {name}</a>')
        spread = np.linspace(0, chapter.steps - 1, min(most, chapter.steps)).round().astype(int)
        kept = sorted({*spread.tolist(), *chapter.landmarks()})
        sections += [_slide(chapter, index, step, len(kept)) for step in kept]
    title = say(TITLE, name=story.problem.name, seed=story.seed)
    footer = say(BUTTONS) + tag("span", title)
    main = "\n".join(sections)
    body = f"<nav>{''.join(tabs)}</nav>\n<main>\n{main}\n</main>\n<footer>{footer}</footer>"
    return page(title, body, "slides.css", "slides.js")


def _anchor(chapter: Chapter, step: int) -> str:
    return f"{chapter.title.en.lower().replace(' ', '-')}-{step + 1}"


def _slide(chapter: Chapter, index: int, step: int, kept: int) -> str:
    drawing, steps = Drawing(*chapter.slide_size), chapter.steps
    sentences = chapter.draw(drawing, step)
    heading = say(STEP, title=say(chapter.title), step=step + 1, steps=steps)
    words = tag("h2", heading) + tag("p", sentences)
    if kept < steps:
        words += tag("p", say(SPREAD, kept=kept, steps=steps), "aside")
    if chapter.story.had_limits:
        words += tag("p", say(UNCOUNTED), "aside")
    seconds = min(3.0, max(0.8, 20 / kept))
    return (
        f'<section id="{_anchor(chapter, step)}" data-chapter="{index}" '
        f'data-seconds="{seconds:.1f}">'
        f'<div class="stage">{panes(drawing)}</div><div>{words}</div>'
        f"{_pseudocode(chapter, step)}</section>"
    )


def _pseudocode(chapter: Chapter, step: int) -> str:
    if not (running := chapter.line_at(step)):
        return ""
    code = tag("b", f"  {chapter.procedure}")
    for line, is_running in marked(chapter.procedure, running):
        code += tag("mark" if is_running else "span", line)
    return f"<pre>{code}</pre>"
