"""A scene is one idea of the lesson, in one step or in many."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.lesson.scenes.parts.menu_screens import MenuScreen
from wgt_classic.lesson.slide import Slide
from wgt_classic.lesson.story import Story

_MEANINGS = {
    "Xyp": _("x, y and peso, the load"),
    "Frota": _("the fleet"),
    "Rotaleatoria": _("random route"),
    "Opt2": _("for 2-opt"),
    "Giro": _("a turn"),
    "Costkm": _("for Cost(K,M)"),
    "Critico": _("critical path"),
    "Resumo": _("the summary"),
}


class Scene(ABC):
    """A step is made from its number alone, so going back loses nothing."""

    name: ClassVar[str]  # in a link to one of its slides
    title: ClassVar[Phrase]
    moves: ClassVar[bool] = False  # a terminal then shows all its steps, if they are few
    procedure: ClassVar[str] = ""  # the 1987 procedure that it shows, if there is one

    def __init__(self, story: Story) -> None:
        self.story = story

    def heading(self, step: int) -> str:
        return say(self.title)

    @property
    def routine(self) -> str:
        """Say which routine of 1987 does this, and what its name means."""
        if not self.procedure:
            return ""
        words = _("In the 1987 program: the routine {name} ({meaning})")
        return say(words, name=self.procedure, meaning=_MEANINGS[self.procedure])

    @property
    def steps(self) -> int:
        return 1

    @property
    def shown(self) -> Sequence[int]:
        """List the steps of the short lesson: a repeated one once or twice, then its outcome."""
        return range(self.steps)

    def film(self, step: int) -> Sequence[int]:
        """List the steps that this one's slide moves through on a page, if it moves."""
        return ()

    def menu_screen(self, step: int) -> MenuScreen | None:
        """Choose the screen of the 1987 program that belongs beside this step, if one does."""
        return None

    def asks(self, step: int) -> bool:
        """Whether the slide's answer is held back until the student wants it."""
        return False

    @abstractmethod
    def slide(self, step: int) -> Slide: ...

    def line_at(self, step: int) -> str:
        """Give the 1987 numbers of the line of pseudocode that is running, if any is shown."""
        return ""
