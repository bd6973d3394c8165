"""The screens that a run has shown, and a place among them to look back from."""

from collections import deque
from typing import NamedTuple

from wgt_classic.screens.terminal.page import Page

KEPT_SCREENS = 1000


class Viewpoint(NamedTuple):
    """A viewpoint is a screen as it stood when `end` of its lines had been printed."""

    screen: int
    end: int


class History:
    def __init__(self) -> None:
        self.pages: deque[Page] = deque(maxlen=KEPT_SCREENS)

    @property
    def present(self) -> Viewpoint:
        return self.end_of(len(self.pages) - 1)

    @property
    def is_one_short_screen(self) -> bool:
        return len(self.pages) == 1 and len(self.pages[0]) <= 24

    def end_of(self, screen: int) -> Viewpoint:
        screen = min(max(screen, 0), len(self.pages) - 1)
        return Viewpoint(screen, len(self.pages[screen]))

    def page_up(self, at: Viewpoint, height: int) -> Viewpoint:
        if at.end > height:
            return at._replace(end=max(height, at.end - height))
        return self.end_of(at.screen - 1) if at.screen else at

    def page_down(self, at: Viewpoint, height: int) -> Viewpoint:
        if at == self.end_of(at.screen) != self.present:
            at = Viewpoint(at.screen + 1, 0)
        return at._replace(end=min(at.end + height, len(self.pages[at.screen])))

    def line_up(self, at: Viewpoint, height: int) -> Viewpoint:
        if at.end > self.pages[at.screen].shortest_view(height):
            return at._replace(end=at.end - 1)
        return self.end_of(at.screen - 1) if at.screen else at

    def line_down(self, at: Viewpoint, height: int) -> Viewpoint:
        if at == self.end_of(at.screen) != self.present:
            return Viewpoint(at.screen + 1, self.pages[at.screen + 1].shortest_view(height))
        return at._replace(end=min(at.end + 1, len(self.pages[at.screen])))
