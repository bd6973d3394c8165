"""The short lesson as one HTML file. The scenes draw every slide here; the page only turns them."""

from wgt_classic.language import _, say
from wgt_classic.lesson.chapters import chapters
from wgt_classic.lesson.lesson import CASE, UNCOUNTED
from wgt_classic.lesson.listing import marked
from wgt_classic.lesson.scene import Board, BoardScene, Scene
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.page import page, panes, tag


def slides(story: Story) -> str:
    outline = chapters(story)
    count = sum(len(chapter.route()) for chapter in outline)
    tabs, sections = [], list[str]()
    for index, chapter in enumerate(outline):
        name = tag("span", say(chapter.title))
        tabs.append(f'<a href="#{_anchor(*chapter.route()[0])}">{index + 1} {name}</a>')
        for scene, step in chapter.route():
            sections.append(_slide(scene, step, index, f"{len(sections) + 1}/{count}"))
    title = f"WGT: {say(CASE, name=story.problem.name, seed=story.seed)}"
    footer = _buttons() + tag("span", title)
    main = "\n".join(sections)
    body = f"<nav>{''.join(tabs)}</nav>\n<main>\n{main}\n</main>\n<footer>{footer}</footer>"
    return page(title, body, "slides.css", "slides.js")


def _buttons() -> str:
    back, onward, play, pause = map(say, (_("← Back"), _("Next →"), _("Play"), _("Pause")))
    return (
        f'<button id="back">{back}</button><button id="next">{onward}</button>'
        f'<button id="play" data-play="{play}" data-pause="{pause}">{play}</button>'
    )


def _anchor(scene: Scene, step: int) -> str:
    return f"{scene.name}-{step + 1}"


def _slide(scene: Scene, step: int, chapter: int, number: str) -> str:
    if isinstance(scene, BoardScene):
        board = scene.board(step)
        stage, sentences = _board(board), board.sentences
    else:
        drawing = Drawing(*scene.slide_size)
        sentences = scene.draw(drawing, step)
        stage = panes(drawing)
    words = tag("h2", f"{number} · {scene.heading}") + tag("p", sentences)
    if scene.story.had_limits:
        words += tag("p", say(UNCOUNTED), "aside")
    return (
        f'<section id="{_anchor(scene, step)}" data-chapter="{chapter}">'
        f'<div class="stage">{stage}</div><div>{words}</div>{_pseudocode(scene, step)}</section>'
    )


def _board(board: Board) -> str:
    entries = "".join(tag("dt", term) + tag("dd", text) for term, text in board.entries)
    return f'<div class="board">{tag("h1", board.heading)}<dl>{entries}</dl></div>'


def _pseudocode(scene: Scene, step: int) -> str:
    if not (running := scene.line_at(step)):
        return ""
    code = tag("b", f"  {scene.procedure}")
    for line, is_running in marked(scene.procedure, running):
        code += tag("mark" if is_running else "span", line)
    return f"<pre>{code}</pre>"
