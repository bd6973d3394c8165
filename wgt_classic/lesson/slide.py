"""One step of the lesson, described once. `terminal/` and `web/` each show it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats
from wgt_classic.pictures.blocks import Block
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.kinds import MapPicture, Picture
from wgt_classic.tuned.untangling import Untangling


class Stop(NamedTuple):
    """A stop is what one value of a slider gives."""

    value: str
    picture: MapPicture
    fleet: str
    cost: str
    sentences: str
    hours: str  # of each vehicle's trips, if there is a working day


class Slider(NamedTuple):
    name: str
    stops: list[Stop]
    own: int  # the stop at the lesson's own figure


class Sliders(NamedTuple):
    """Each slider moves alone. Where nothing can be moved, `table` has every stop."""

    sliders: list[Slider]
    table: Table


class TripPrice(NamedTuple):
    """This prices a trip from position `start` to just before `end`.

    With no vehicle, it is too heavy.
    """

    start: int
    end: int
    vehicle: str
    cells: list[str]
    cost: float
    printed_cost: float


CUT_VERDICTS = {
    "heavy": _("A trip is too heavy: cut it."),
    "dearer": _("You can do better."),
    "best": _("This is the best cut!"),
}


class CutBoard(NamedTuple):
    """The student cuts a line of customers. Where that cannot be done, `instead` is shown."""

    order: list[int]  # the customers along the tour
    demands: list[str]
    fleet: Table
    head: list[str]
    trips: list[TripPrice]
    best: tuple[int, ...]  # the positions at which the best cut's later trips start
    least: float
    instead: Sequence[Table]


class Swaps(NamedTuple):
    """On a page, the slide's tour goes through every swap, and the student may try any other."""

    untangling: Untangling
    dist: Floats


SlideBlock = Block | Sliders | CutBoard | Swaps


@dataclass(frozen=True)
class Slide:
    """A slide is one step of the lesson. If it has an `answer`, its sentences ask a question.

    The answer's sentences follow them. Its pictures and its blocks, if it has any, take the place
    of the question's.
    """

    sentences: str
    pictures: Sequence[Picture] = ()
    blocks: Sequence[SlideBlock] = ()
    answer: "Slide | None" = None

    @property
    def answered(self) -> "Slide":
        if self.answer is None:
            return self
        pictures, blocks = self.answer.pictures, self.answer.blocks
        return Slide(self.answer.sentences, pictures or self.pictures, blocks or self.blocks)
