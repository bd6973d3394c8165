"""The report as one printable page."""

from collections.abc import Iterator

from wgt_classic import __version__
from wgt_classic.pictures.charts import histogram
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.maps import KEY, Map
from wgt_classic.pictures.page import page, table, tag
from wgt_classic.pictures.places import places
from wgt_classic.thesis import wording
from wgt_classic.thesis.report import Paired, Report
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Placing, Spread

_MAPPED = "7.4", "7.5", "7.6", "7.7", "7.8"


def report_page(report: Report) -> str:
    title = report.say(wording.TITLE)
    parts = [
        tag("h1", title),
        tag("p", report.say(wording.SOURCE, version=__version__)),
        tag("h2", report.say(wording.OVERVIEW)),
        table(report.overview(), "overview"),
        tag("p", report.headline()),
        tag("p", report.say(wording.METHOD)),
        _list(report.say(wording.CLAIMS, runs=report.runs), report.claims()),
        _list(report.say(wording.GROUPS), report.groups()),
    ]
    for each, paired in report.tables():
        parts += [tag("h2", report.title(each)), *_section(report, paired)]
    return page(title, report.language, "\n".join(parts), "paper.css")


def _list(title: str, items: list[str]) -> str:
    listed = "".join(tag("li", item) for item in items)
    return f"{tag('h2', title)}<ul>{listed}</ul>" if items else ""


def _section(report: Report, paired: list[Paired]) -> Iterator[str]:
    rows = [result for result, _ in paired]
    own = rows[0].table
    yield tag("p", f"{report.say(own.question)} {report.say(own.shows)}")
    yield tag("p", report.figure_names(rows[0]))
    yield table(report.cells(rows))
    notes, shared_note = report.notes(rows)
    items = (_notes(report, note, *pair) for note, pair in zip(notes, paired, strict=True))
    yield f'{tag("p", shared_note)}<ol class="notes">{"".join(items)}</ol>'
    if rows[0].best_of_25:
        cells, how = report.against_golden(rows)
        yield table(cells) + tag("p", how)
    if own.number in _MAPPED:
        yield f'<div class="figures">{"".join(_map(report, row) for row in rows)}</div>'
        yield tag("p", report.say(KEY).replace("[1]", "■").replace("   ", "; "))
    charts = (
        _chart(report, row, each) for row, spread in paired if spread for each in spread.placings
    )
    yield f'<div class="figures">{"".join(charts)}</div>'


def _notes(report: Report, note: str, result: Result, spread: Spread | None) -> str:
    sentences = [report.evidence(result.evidence)] if result.evidence else []
    sentences += [note, *map(report.verdict, spread.verdicts if spread else ())]
    command = tag("code", f"wgt {' '.join(result.command)}")
    return f"<li>{command}<br>{tag('span', ' '.join(filter(None, sentences)))}</li>"


def _map(report: Report, result: Result) -> str:
    problem, summary = result.row.run.problem, result.outcome.resumo
    drawing = Drawing(40, 19)
    Map(drawing, places(problem), report.language).routes(summary)
    return _figure(drawing, f"{result.number}. {report.say(result.row.label)}: {summary.mix}")


def _chart(report: Report, result: Result, placing: Placing) -> str:
    drawing = Drawing(40, 7)
    histogram(drawing, placing.values, result.row.printed[placing.figure], "1987")
    where = report.say(wording.PERCENTILE, percentile=placing.percentile)
    name = report.figure_name(placing.figure)
    return _figure(drawing, f"{result.number}. {report.say(result.row.label)}, {name}: {where}")


def _figure(drawing: Drawing, caption: str) -> str:
    return f"<figure>{drawing.svg(caption)}{tag('figcaption', caption)}</figure>"
