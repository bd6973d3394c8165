"""The report as one printable page."""

from collections.abc import Iterable, Sequence
from html import escape

from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks import Heading
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.charts import histogram
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.page import PAPER, element, page, tag
from wgt_classic.pictures.places import places
from wgt_classic.thesis.report.blocks import Contents, Histograms, Maps, ReportBlock
from wgt_classic.thesis.report.section import figure_name
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Distribution


def report_page(blocks: Sequence[ReportBlock], credit: str) -> str:
    title = next(block.text for block in blocks if isinstance(block, Heading))
    body = "\n".join([*map(_html, blocks), tag("p", credit, "command")])
    return page(title, credit, body, PAPER)


def _html(block: ReportBlock) -> str:
    match block:
        case Contents(headings):
            links = (element("a", escape(each.text), href=f"#{each.anchor}") for each in headings)
            listed = element("ul", "".join(element("li", link) for link in links))
            return element("nav", tag("h2", say(_("Contents"))) + listed)
        case Histograms(charts):
            return _figures(_histogram(result, placing) for result, placing in charts)
        case Maps(rows):
            return _figures(map(_map, rows)) + tag(
                "p",
                say(
                    _(
                        "In the maps, the black square is the depot, and #2B is trip 2, on a "
                        "vehicle of type B."
                    )
                ),
            )
        case _:
            return block_html(block)


def _figures(figures: Iterable[str]) -> str:
    return f'<div class="figures">{"".join(figures)}</div>'


def _map(result: Result) -> str:
    problem, summary = result.row.run.problem, result.outcome.resumo
    drawing = Drawing(40, 19)
    Map(drawing, places(problem)).routes(summary)
    return _figure(drawing, f"{result.number}. {say(result.row.label)}: {summary.mix}")


def _histogram(result: Result, placing: Distribution) -> str:
    drawing = Drawing(40, 7)
    histogram(drawing, placing.values, result.row.printed[placing.figure], "1987")
    where = say(
        _(
            "{figure}: 1987 is at percentile {share:.0f}",
            figure=figure_name(placing.figure),
            share=placing.percentile,
        )
    )
    return _figure(drawing, f"{result.number}. {say(result.row.label)}. {where}")


def _figure(drawing: Drawing, caption: str) -> str:
    return f"<figure>{drawing.svg(caption)}{tag('figcaption', caption)}</figure>"
