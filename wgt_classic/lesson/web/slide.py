"""One slide is laid out as HTML, with its answer or its frames."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.listing import marked
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import CutBoard, Slide, Sliders
from wgt_classic.lesson.story import UNCOUNTED, Story
from wgt_classic.lesson.web.activities import cut_board_html, sliders_html
from wgt_classic.lesson.web.arcs import arcs_html, trips_map_html
from wgt_classic.lesson.web.menu_screen import menu_screen_html
from wgt_classic.lesson.web.pictures import picture_html
from wgt_classic.lesson.web.steps import stepper_html, swaps_html
from wgt_classic.pictures.blocks import Block
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.kinds import MOST_POSITIONS, ArcsPicture, MapPicture
from wgt_classic.pictures.page import element, tag


class _Parts(NamedTuple):
    """These are a slide's parts, as HTML."""

    sentences: str
    pictures: str
    blocks: str
    stepper: str = ""


def slide_html(scene: Scene, step: int, place: str) -> tuple[str, str]:
    """Give a slide's HTML, and the classes that choose its layout."""
    slide = scene.slide(step) if scene.asks(step) else scene.slide(step).answered
    film = [scene.slide(each).answered for each in scene.film(step)]
    parts = _film(film) if film else _still(slide)
    pictures = [picture for each in film or [slide, slide.answered] for picture in each.pictures]
    if arcs := [picture for picture in pictures if isinstance(picture, ArcsPicture)]:
        parts = parts._replace(pictures=parts.pictures + trips_map_html(scene.story, arcs))
    if screen := scene.menu_screen(step):
        parts = parts._replace(pictures=parts.pictures + menu_screen_html(screen, scene.story))
    heading = tag("h2", scene.heading(step)) + tag("span", place, "dim")
    if scene.routine:
        heading += tag("p", scene.routine, "aside")
    notes = _notes(scene.story, _is_about_the_problem(scene, slide)) + _listing(scene, step)
    html = [
        element("header", heading),
        parts.stepper,
        element("div", parts.sentences, "say"),
        element("div", parts.pictures, "pictures") if parts.pictures else "",
        element("div", parts.blocks + notes, "blocks"),
    ]
    # Arcs on both sides of their line leave no room for the map beneath them.
    is_paired = len(slide.pictures) > 1 or any(arc.below for each in arcs for arc in each.arcs)
    layouts = {
        "paired": is_paired,
        "wide": not parts.pictures,
        "film": film,
        "of-1987": screen,
        "large": len(scene.story.problem) > MOST_POSITIONS,  # its tables need more of the width
    }
    return "".join(html), " ".join(name for name, applies in layouts.items() if applies)


def _still(slide: Slide) -> _Parts:
    """Class `asking` is shown until an answer is revealed, and `answer` from then on."""
    parts = _contents(slide)
    if slide.answer is None:
        return parts
    answer, pictures, blocks = _contents(slide.answer), parts.pictures, parts.blocks
    if answer.pictures:
        pictures = element("div", pictures, "live asking") + element(
            "div", answer.pictures, "answer"
        )
    if answer.blocks:
        blocks = element("div", blocks, "live asking")
    reveal = tag("span", say(_("Show the answer")))
    blocks += element("button", reveal, "live asking reveal", type="button")
    told = tag("p", slide.answer.sentences, "verdict") + answer.blocks
    blocks += element("div", told, "answer", tabindex=-1)
    return parts._replace(pictures=pictures, blocks=blocks)


def _film(frames: Sequence[Slide]) -> _Parts:
    """Write out every frame. With no script, and in print, the last one is shown."""
    sentences = pictures = blocks = ""
    for number, frame in enumerate(map(_contents, frames)):
        kind = "last" if number == len(frames) - 1 else "live"
        sentences += element("div", frame.sentences, kind, data_frame=number)
        pictures += element("div", frame.pictures, kind, data_frame=number)
        blocks += element("div", frame.blocks, kind, data_frame=number)
    return _Parts(sentences, pictures, blocks, stepper_html(len(frames)))


def _contents(slide: Slide) -> _Parts:
    pictures = "".join(
        arcs_html(each) if isinstance(each, ArcsPicture) else picture_html(each)
        for each in slide.pictures
    )
    blocks = stepper = ""
    for block in slide.blocks:
        if isinstance(block, Block):
            blocks += block_html(block)
            continue
        (picture,) = slide.pictures  # a control takes over the slide's map
        assert isinstance(picture, MapPicture)
        if isinstance(block, Sliders):
            pictures, controls = sliders_html(block, picture)
        elif isinstance(block, CutBoard):
            pictures, controls = cut_board_html(block, picture)
        else:
            pictures, controls = swaps_html(block, picture)
            stepper = stepper_html(1 + len(block.untangling.swaps))
        blocks += controls
    return _Parts(element("p", _routes_unbroken(slide.sentences)), pictures, blocks, stepper)


def _routes_unbroken(sentences: str) -> str:
    """Escape the sentences, and keep a leg or a short trip, such as 1-3-1, on one line."""
    text = escape(sentences, quote=False)
    return re.sub(
        r"(?<![\d-])\d+(-\d+){1,6}(?![\d-])", r'<span class="unbroken">\g<0></span>', text
    )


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
