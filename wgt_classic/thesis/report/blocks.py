"""What a report is made of. The terminal and the page each show these in their own way."""

from typing import NamedTuple

from wgt_classic.pictures.grids import PrintedTable
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Distribution


class Heading(NamedTuple):
    text: str
    level: int  # 1 for the report's title
    anchor: str = ""  # for a link to it. The page's contents list the headings that have one


class Paragraph(NamedTuple):
    text: str


class Notes(NamedTuple):
    """Each has a short label, such as a row's number."""

    items: list[tuple[str, str]]
    are_commands: bool = False  # which are never folded, so that they can be copied


class Contents(NamedTuple):
    """The terminal leaves these out."""

    headings: list[Heading]


class Histograms(NamedTuple):
    charts: list[tuple[Result, Distribution]]


class Maps(NamedTuple):
    """The terminal leaves these out."""

    rows: list[Result]


Block = Heading | Paragraph | PrintedTable | Notes | Contents | Histograms | Maps
