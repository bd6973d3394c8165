"""A scene: one idea of the lesson, in one step or in many."""

import textwrap
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.maps import Map

_PANEL = 36


class Scene(ABC):
    """A step is drawn from its number alone, so going back loses nothing."""

    name: ClassVar[str]  # in a link to one of its slides
    title: ClassVar[Phrase]
    procedure: ClassVar[str] = ""  # the 1987 procedure that it shows, if there is one
    slide_size: ClassVar[tuple[int, int]] = 80, 16  # columns and rows

    def __init__(self, story: Story) -> None:
        self.story = story

    @property
    def heading(self) -> str:
        return f"{self.procedure}: {say(self.title)}" if self.procedure else say(self.title)

    @property
    def steps(self) -> int:
        return 1

    @property
    def shown(self) -> Sequence[int]:
        """The steps of the short lesson: a repeated one two or three times, then its outcome."""
        return range(self.steps)

    @abstractmethod
    def draw(self, canvas: Canvas, step: int) -> str:
        """Draw the step's picture, and return its sentences."""

    def line_at(self, step: int) -> str:
        """The 1987 numbers of the line of pseudocode that is running. Empty if none is shown."""
        return ""

    def map_on(self, canvas: Canvas) -> Map:
        return Map(canvas, self.story.places)

    def map_and_panel(self, canvas: Canvas) -> tuple[Map, Canvas]:
        left, panel = beside_a_panel(canvas)
        return self.map_on(left), panel


def beside_a_panel(canvas: Canvas) -> tuple[Canvas, Canvas]:
    edge = canvas.width - max(_PANEL, min(48, canvas.width // 3))
    return canvas.pane(columns=slice(edge - 1)), canvas.pane(columns=slice(edge, None))


class Board(NamedTuple):
    """Words in place of a picture."""

    heading: str
    entries: list[tuple[str, str]]  # a term, and what is said of it
    sentences: str


class BoardScene(Scene):
    """Slides set its words as text, in the page's own type."""

    @abstractmethod
    def board(self, step: int) -> Board: ...

    def draw(self, canvas: Canvas, step: int) -> str:
        heading, entries, sentences = self.board(step)
        indent = max(len(term) for term, _ in entries) + 2
        width = min(canvas.width, 100) - indent
        paragraphs = [textwrap.wrap(text, width) for _, text in entries]
        is_roomy = sum(len(lines) + 1 for lines in paragraphs) < canvas.height
        canvas.text(0, 0, heading, "bold")
        row = 2
        for (term, _), lines in zip(entries, paragraphs, strict=True):
            canvas.text(row, 0, term, "bold cyan")
            canvas.part(columns=slice(indent, None)).lines([*lines], row)
            row += len(lines) + (1 if is_roomy else 0)
        return sentences
