"""The blocks that only the report has, beside those of `pictures/blocks`."""

from typing import NamedTuple

from wgt_classic.pictures.blocks import Block, Heading
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Distribution


class Folded(NamedTuple):
    """These details are folded away on the page. The terminal shows them only under --full."""

    summary: str
    blocks: "list[ReportBlock]"


class ShortOnly(NamedTuple):
    """The terminal says this in place of the details that it leaves out."""

    text: str


class LinkedAnswer(NamedTuple):
    question: str
    answer: str
    link: str  # the words that lead to its table
    anchor: str


class Contents(NamedTuple):
    """The contents link to each heading. The terminal leaves them out."""

    headings: list[Heading]


class Histograms(NamedTuple):
    charts: list[tuple[Result, Distribution]]


class Maps(NamedTuple):
    """Each row has a map of its plan. The terminal leaves them out."""

    rows: list[Result]


ReportBlock = Block | Folded | ShortOnly | LinkedAnswer | Contents | Histograms | Maps
