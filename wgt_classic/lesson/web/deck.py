"""The short lesson as one HTML file. With no script, it is a document with every answer shown."""

from collections.abc import Sequence
from pathlib import Path

from wgt_classic.common.language import _, say
from wgt_classic.lesson.chapters import APPENDIX, chapters
from wgt_classic.lesson.scenes.parts.listing import marked
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import CutBoard, Slide, SlideBlock, Sliders
from wgt_classic.lesson.story import UNCOUNTED, Story
from wgt_classic.lesson.web import STYLE
from wgt_classic.lesson.web.activities import cut_board_html, sliders_html
from wgt_classic.lesson.web.pictures import picture_html
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.kinds import MOST_POSITIONS, MapPicture, Picture
from wgt_classic.pictures.page import element, page, tag

_SCRIPTS = [Path(__file__).with_name(name) for name in ("slides.js", "activities.js")]


def slides(story: Story, credit: str) -> str:
    outline = chapters(story)
    count = sum(len(chapter.route()) for chapter in outline if chapter.title != APPENDIX)
    sections: list[str] = []
    for index, chapter in enumerate(outline):
        for scene, step in chapter.route():
            number = len(sections) + 1
            place = f"{number}/{count}" if number <= count else f"{number}, {say(APPENDIX)}"
            html = _slide(scene, step, place)
            sections.append(
                element("section", html, id=f"{scene.name}-{step + 1}", data_chapter=index)
            )
    main = element("main", "\n".join(sections), aria_live="polite")
    footer = _footer([say(chapter.title) for chapter in outline])
    title = f"WGT: {story.problem.name}"
    return page(title, credit, f"{main}\n{footer}", STYLE, *_SCRIPTS)


def _footer(titles: list[str]) -> str:
    def button(name: str, text: str, **attributes: str) -> str:
        return element("button", tag("span", text), id=name, type="button", **attributes)

    play, pause = say(_("Play")), say(_("Pause"))
    options = "".join(
        tag("option", f"{number} {title}") for number, title in enumerate(titles, start=1)
    )
    controls = [
        button("back", "←", aria_label=say(_("The slide before"))),
        element("select", options, id="chapter", aria_label=say(_("Chapter"))),
        button("play", play, data_play=play, data_pause=pause),
        button("next", "→", aria_label=say(_("The next slide"))),
    ]
    return element("footer", "".join(controls), "live")


def _slide(scene: Scene, step: int, place: str) -> str:
    slide = scene.slide(step) if scene.asks(step) else scene.slide(step).answered
    heading = tag("h2", scene.heading(step)) + tag("span", place, "dim")
    if scene.routine:
        heading += tag("p", scene.routine, "aside")
    pictures, blocks = _contents(slide.pictures, slide.blocks)
    if slide.answer:
        pictures, blocks = _with_the_answer(pictures, blocks, slide.answer)
    blocks += _notes(scene.story, _is_about_the_problem(scene, slide)) + _listing(scene, step)
    return "".join(
        [
            element("header", heading),
            tag("p", slide.sentences, "say"),
            element("div", pictures, "pictures pair" if len(slide.pictures) > 1 else "pictures")
            if pictures
            else "",
            element("div", blocks, "blocks"),
        ]
    )


def _contents(pictures: Sequence[Picture], blocks: Sequence[SlideBlock]) -> tuple[str, str]:
    drawn, written = "".join(map(picture_html, pictures)), ""
    for block in blocks:
        if isinstance(block, Sliders | CutBoard):
            (picture,) = pictures
            assert isinstance(picture, MapPicture)
            if isinstance(block, Sliders):
                drawn, controls = sliders_html(block, picture)
            else:
                drawn, controls = cut_board_html(block, picture)
            written += controls
        else:
            written += block_html(block)
    return drawn, written


def _with_the_answer(pictures: str, blocks: str, answer: Slide) -> tuple[str, str]:
    """Class `asking` is shown until the answer is revealed, and `answer` from then on."""
    its_pictures, its_blocks = _contents(answer.pictures, answer.blocks)
    if its_pictures:
        pictures = element("div", pictures, "live asking") + element("div", its_pictures, "answer")
    if its_blocks:
        blocks = element("div", blocks, "live asking")
    button = element(
        "button", tag("span", say(_("Show the answer"))), "live asking reveal", type="button"
    )
    told = element("div", tag("p", answer.sentences, "verdict") + its_blocks, "answer", tabindex=-1)
    return pictures, blocks + button + told


def _is_about_the_problem(scene: Scene, slide: Slide) -> bool:
    maps = [each for each in slide.pictures if isinstance(each, MapPicture)]
    return bool(scene.procedure) or any(each.places is scene.story.places for each in maps)


def _notes(story: Story, is_about_the_problem: bool) -> str:
    notes = [UNCOUNTED] if story.had_limits else []
    if is_about_the_problem and len(story.problem) > MOST_POSITIONS:
        notes.append(
            _(
                "With over {most} points, some labels and rows are left out.",
                most=MOST_POSITIONS,
            )
        )
    return "".join(tag("p", say(note), "aside") for note in notes)


def _listing(scene: Scene, step: int) -> str:
    if not (running := scene.line_at(step)):
        return ""
    lines = marked(scene.procedure, running)
    code = "".join(tag("mark" if is_running else "span", line[2:]) for line, is_running in lines)
    return element("details", tag("summary", say(_("Our pseudocode"))) + element("pre", code))
