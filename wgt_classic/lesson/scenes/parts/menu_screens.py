"""The 1987 program's own screens for the lesson's problem, captured from the menu."""

from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple

from rich.text import Text

from wgt_classic.common.language import Phrase, _
from wgt_classic.costkm import Tariff
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.blocks.text import StyledLine
from wgt_classic.screens.costkm import costkm_screen
from wgt_classic.screens.critico import critico_screens
from wgt_classic.screens.dialogue import Dialogue, MenuSettings, ShownResumo
from wgt_classic.screens.program import title_screen
from wgt_classic.screens.resumo import resumo_screens
from wgt_classic.screens.session import Session
from wgt_classic.screens.subjects import ZonedTour
from wgt_classic.screens.terminal import Colour
from wgt_classic.screens.terminal.camera import Camera
from wgt_classic.screens.terminal.page import style_of
from wgt_classic.screens.tours import opt2_screen


class MenuScreen(NamedTuple):
    """This says how to reach one screen of the menu, and what to tell a student of it."""

    caption: Phrase
    show: Callable[[Dialogue, Story], object]
    page: int = 0  # among those that `show` goes through
    is_seen_from_the_top: bool = True  # if it is too long to be seen whole
    is_narrow: bool = False  # so that 80 columns hold it beside its idea

    def lines(self, story: Story, rows: int) -> list[StyledLine]:
        """Capture at most `rows` lines. Margins are cropped, and blank lines are closed up."""
        camera = Camera()
        session = Session(camera)
        session.run(lambda: self.show(Dialogue(session, MenuSettings()), story))
        page = camera.pages[self.page]
        # A table may have millions of lines. Twice the rows is enough to close up the blank ones.
        numbers = range(len(page))[self._part_seen(2 * rows)]
        lines = _closed_up([page.line(number) for number in numbers])[self._part_seen(rows)]
        return _without_margin(_closed_up(lines))  # the cut may have left a blank line at an end

    def _part_seen(self, rows: int) -> slice:
        return slice(rows) if self.is_seen_from_the_top else slice(-rows, None)


def _zoned(story: Story) -> ZonedTour:
    return ZonedTour(story.problem, story.seed, story.tour, Tariff(story.frota), story.untimed)


TITLE_SCREEN = MenuScreen(
    _("The 1987 program opens like this. It speaks Portuguese, with no accents."),
    lambda d, story: title_screen(d),
)
OPT2_SCREEN = MenuScreen(
    _(
        "In 1987: Distrand is the length of the tour as it was drawn, and Dist2opt its length "
        "now. Somaflag counts the positions tried since the last swap."
    ),
    lambda d, story: opt2_screen(d, story.problem, story.untangling),
)
COSTKM_SCREEN = MenuScreen(
    _("In 1987 the same costs scrolled by as a list. Its infinity is 9E+09."),
    lambda d, story: costkm_screen(d, _zoned(story)),
    is_narrow=True,
)
CRITICO_SCREEN = MenuScreen(
    _("This is the end of Critico's table in 1987. Its last figure is the cost of the best cut."),
    lambda d, story: critico_screens(d, _zoned(story)),
    is_seen_from_the_top=False,
    is_narrow=True,
)
RESUMO_SCREEN = MenuScreen(
    _("The Resumo of 1987 has a line for each zone, or trip. Its last page has the totals."),
    lambda d, story: resumo_screens(d, ShownResumo(_zoned(story), [])),
    page=-1,
)


def _closed_up(lines: list[Text]) -> list[Text]:
    """Keep one blank line of each run, and none at either end."""
    kept: list[Text] = []
    for is_blank, run in groupby(lines, key=lambda line: not any(map(_is_seen, _cells(line)))):
        kept += [Text()] if is_blank else run
    start = 0 if kept[0] else 1
    return kept[start:] if kept[-1] else kept[start:-1]


def _without_margin(lines: list[Text]) -> list[StyledLine]:
    rows = [_cells(line) for line in lines]
    margin = min(column for row in rows for column, cell in enumerate(row) if _is_seen(cell))
    return [
        [
            ("".join(letter for letter, __ in run), style)
            for style, run in groupby(row[margin:], key=lambda cell: cell[1])
        ]
        for row in rows
    ]


def _cells(line: Text) -> StyledLine:
    """Give each letter of a line with its style."""
    styles = [style_of(Colour.TEXT)] * len(line)
    for start, end, style in line.spans:
        styles[start:end] = [str(style)] * (end - start)
    return list(zip(line.plain, styles, strict=True))


def _is_seen(cell: tuple[str, str]) -> bool:
    return cell != (" ", style_of(Colour.TEXT))
