"""A screen of the 1987 program stands on a page as text, in its own colours."""

from wgt_classic.common.language import say
from wgt_classic.lesson.scenes.parts.menu_screens import MenuScreen
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.blocks.text import plain_text
from wgt_classic.pictures.page import element, tag

_ROWS = 24


def menu_screen_html(screen: MenuScreen, story: Story) -> str:
    lines = screen.lines(story, _ROWS)
    html = "\n".join(
        "".join(tag("span", text, style.replace("class:", "cga-")) for text, style in line)
        for line in lines
    )
    columns = max(len(plain_text(line)) for line in lines)
    size = f"--columns:{columns};--rows:{len(lines)}"
    monitor = element("pre", html, "screen", lang="pt", tabindex=0, style=size)
    return element("figure", monitor + tag("figcaption", say(screen.caption)), "monitor")
