"""The short lesson as one HTML file. With no script, it is a document with every answer shown."""

from pathlib import Path

from wgt_classic.common.language import _, say
from wgt_classic.lesson.chapters import APPENDIX, chapters
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.web import STYLE
from wgt_classic.lesson.web.slide import slide_html
from wgt_classic.pictures.page import element, page, tag

_SCRIPTS = [
    Path(__file__).with_name(name) for name in ("fit.js", "activities.js", "steps.js", "slides.js")
]


def slides(story: Story, credit: str) -> str:
    outline = chapters(story)
    count = sum(len(chapter.route()) for chapter in outline if chapter.title != APPENDIX)
    sections: list[str] = []
    for index, chapter in enumerate(outline):
        for scene, step in chapter.route():
            number = len(sections) + 1
            place = f"{number}/{count}" if number <= count else f"{number}, {say(APPENDIX)}"
            html, layout = slide_html(scene, step, place)
            where = {"id": f"{scene.name}-{step + 1}", "data_chapter": index}
            sections.append(element("section", html, layout, **where))
    main = element("main", "\n".join(sections), aria_live="polite")
    footer = _footer([say(chapter.title) for chapter in outline])
    title = f"WGT: {story.problem.name}"
    return page(title, credit, f"{main}\n{footer}", STYLE, *_SCRIPTS)


def _footer(titles: list[str]) -> str:
    def button(name: str, text: str, **attributes: str) -> str:
        return element("button", tag("span", text), id=name, type="button", **attributes)

    options = "".join(
        tag("option", f"{number} {title}") for number, title in enumerate(titles, start=1)
    )
    controls = [
        button("back", "←", aria_label=say(_("The slide before"))),
        element("select", options, id="chapter", aria_label=say(_("Chapter"))),
        button("next", "→", aria_label=say(_("The next slide"))),
    ]
    return element("footer", "".join(controls), "live")
