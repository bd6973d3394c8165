"""What a report or a slide is made of, described once.

`text.py` lays these blocks out for a terminal, and `html.py` for a page. `latex.py` sets tables.
"""

from typing import NamedTuple

from wgt_classic.pictures.blocks.table import Table


class Heading(NamedTuple):
    text: str
    level: int  # 1 for a document's title
    anchor: str = ""  # for a link to it


class Paragraph(NamedTuple):
    text: str
    ink: str = ""


class Definitions(NamedTuple):
    """This is a list of short terms, each with what is said of it."""

    entries: list[tuple[str, str]]
    are_commands: bool = False  # which are never folded, so that they can be copied


Block = Heading | Paragraph | Definitions | Table
