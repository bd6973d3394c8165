"""The report as one printable page."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise

from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks import Heading
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.charts import histogram
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.page import PAPER, element, page, tag
from wgt_classic.pictures.places import places
from wgt_classic.thesis.report.blocks import (
    Contents,
    Folded,
    Histograms,
    LinkedAnswer,
    Maps,
    ReportBlock,
    ShortOnly,
)
from wgt_classic.thesis.report.section import figure_name
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Distribution


def report_page(blocks: Sequence[ReportBlock], credit: str, is_full: bool) -> str:
    title = next(block.text for block in blocks if isinstance(block, Heading))
    parts, has_passed_the_contents = [_html(blocks[0], is_full)], False
    back = element("a", escape(say(_("Back to the contents"))), href="#contents")
    for before, block in pairwise(blocks):
        if has_passed_the_contents and _opens_a_section(block):
            parts.append(element("p", back, "back"))
        has_passed_the_contents |= isinstance(before, Contents)
        parts.append(_html(block, is_full))
    return page(title, credit, "\n".join([*parts, tag("p", credit, "command")]), PAPER)


def _opens_a_section(block: ReportBlock) -> bool:
    first = block.blocks[0] if isinstance(block, Folded) else block
    return isinstance(first, Heading) and first.level == 2


def _html(block: ReportBlock, is_full: bool) -> str:
    match block:
        case Folded(summary, inside):
            # A section's heading stays in view, so that a link can lead to it.
            parts = [_html(each, is_full) for each in inside]
            heading = parts.pop(0) if _opens_a_section(block) else ""
            folded = tag("summary", summary) + "".join(parts)
            return heading + element("details", folded, **{"open": ""} if is_full else {})
        case ShortOnly():
            return ""
        case LinkedAnswer(question, answer, link, anchor):
            to_its_table = element("a", escape(link), href=f"#{anchor}")
            return tag("h3", question) + element("p", f"{escape(answer)} {to_its_table}")
        case Contents(headings):
            links = (element("a", escape(each.text), href=f"#{each.anchor}") for each in headings)
            listed = element("ul", "".join(element("li", link) for link in links))
            return element("nav", tag("h2", say(_("Contents"))) + listed, id="contents")
        case Histograms(charts):
            return _side_by_side(_histogram(result, placing) for result, placing in charts)
        case Maps(rows):
            heading = say(_("The plans of Table {table}", table=rows[0].table.number))
            key = say(_("The black square is the depot, and a letter is a trip's vehicle."))
            return tag("h3", heading) + tag("p", key) + _side_by_side(map(_map, rows))
        case _:
            return block_html(block)


def _side_by_side(pictures: Iterable[str]) -> str:
    return element("div", "".join(pictures), "figures")


def _map(result: Result) -> str:
    problem, summary = result.row.run.problem, result.outcome.resumo
    drawing = InlineDrawing(15)
    Map(drawing, places(problem)._replace(approximate=False)).routes(summary, numbered=False)
    caption = f"{result.number}. {say(result.row.label)}: {summary.mix}"
    if not problem.xyp.has_coordinates:
        caption += f" ({say(_('approximate: laid out from the distances'))})"
    return _captioned(drawing, caption)


def _histogram(result: Result, placing: Distribution) -> str:
    drawing = InlineDrawing(7)
    histogram(drawing, placing.values, result.row.printed[placing.figure], "1987")
    where = say(
        _(
            "{figure}: 1987 is at percentile {share:.0f}",
            figure=figure_name(placing.figure),
            share=placing.percentile,
        )
    )
    return _captioned(drawing, f"{result.number}. {say(result.row.label)}. {where}")


def _captioned(drawing: InlineDrawing, caption: str) -> str:
    return element("figure", tag("figcaption", caption) + drawing.element(caption))
