"""The blocks that only the report has, beside those of `pictures/blocks`."""

from typing import NamedTuple

from wgt_classic.pictures.blocks import Block, Heading
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Distribution


class Contents(NamedTuple):
    """The terminal leaves these out."""

    headings: list[Heading]


class Histograms(NamedTuple):
    charts: list[tuple[Result, Distribution]]


class Maps(NamedTuple):
    """The terminal leaves these out."""

    rows: list[Result]


ReportBlock = Block | Contents | Histograms | Maps
