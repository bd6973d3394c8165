"""A terminal that nobody watches. It keeps every screen, so that the lesson can show them."""

from wgt_classic.common.language import Words
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject
from wgt_classic.screens.terminal import Animation, Colour, Controls, Question
from wgt_classic.screens.terminal.page import Page


class Camera:
    """A camera presses Enter at every pause, and answers N at every fork."""

    is_attended = False

    def __init__(self) -> None:
        self.pages: list[Page] = []

    def start_again(self) -> None:
        self.pages.clear()

    def cls(self, subject: Subject) -> None:
        self.pages.append(Page(subject))

    def describe(self, subject: Subject) -> None:
        self.pages[-1].subject = subject

    def locate(self, row: int, column: int) -> None:
        self.pages[-1].locate(row, column)

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self.pages[-1].write(text, colour)

    def newline(self) -> None:
        self.pages[-1].newline()

    def print_table(self, table: RunningTable) -> None:
        self.pages[-1].print_table(table)

    def read(self, question: Question, controls: Controls) -> str:
        self.newline()
        return "N" if question.is_fork else ""

    def beep(self) -> None:
        pass

    def play(self, animation: Animation, controls: Controls) -> None:
        pass

    def wait_for_key(self, controls: Controls) -> None:
        pass

    def remark(self, words: Words) -> None:
        pass
