"""How much of the thesis is reproduced, with all that makes the count less than it seems."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from wgt_classic.common.language import Phrase, _, ngettext, say
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.results import Result

_NOT_MATCHED = {
    "close": ngettext("{count} is close, within 2%.", "{count} are close, within 2%."),
    "open": ngettext("{count} is open.", "{count} are open."),
}


def how_much(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    priced = [result for result in rows if result.row.prints_distance_or_cost]
    counted = [result for result in rows if result.row.depends_on_its_tour and result not in priced]
    if not (priced or counted):
        return
    yield Heading(say(_("How much is reproduced")), 2, "reproduced")
    paragraphs = [_matched(priced), _caveats(priced, counted)] if priced else [_fleets(counted)]
    for sentences in paragraphs:
        if text := " ".join(map(say, sentences)):
            yield Paragraph(text)


def _matched(rows: list[Result]) -> Iterator[Phrase]:
    matched = [result for result in rows if result.status == "matched"]
    tours = [result.authors_tour for result in matched if result.authors_tour]
    likely = sum(tour.doubt is not None for tour in tours)
    yield ngettext(
        "Of {count} result that gives a distance or a cost, {matched}, to within one unit.",
        "Of {count} results that give a distance or a cost, {matched}, to within one unit.",
        count=len(rows),
        matched=ngettext("{count} is matched", "{count} are matched", count=len(matched)),
    )
    for status, words in _NOT_MATCHED.items():
        if count := sum(result.status == status for result in rows):
            yield words.filled(count=count)
    if tours:
        yield _(
            "Matched on the author's own tours: {count} ({sure} sure and {likely} likely).",
            count=len(tours),
            sure=len(tours) - likely,
            likely=likely,
        )
    if searched := len(matched) - len(tours):
        yield _("Matched on searched seeds, which prove much less: {count}.", count=searched)


def _caveats(priced: list[Result], counted: list[Result]) -> Iterator[Phrase]:
    if unrounded := sum(each.status == "matched" and not each.rounds_to_1987 for each in priced):
        yield ngettext(
            "{count} matched row does not round to the printed figure.",
            "{count} matched rows do not round to the printed figure.",
            count=unrounded,
        )
    if twice := sum(one.row.reprints(other.row) for one, other in combinations(priced, 2)):
        yield ngettext(
            "At least {count} run is counted twice, since two tables print it.",
            "At least {count} runs are counted twice, since two tables print them.",
            count=twice,
        )
    yield from _fleets(counted)


def _fleets(rows: list[Result]) -> Iterator[Phrase]:
    if rows:
        yield _(
            "Table {table} prints only fleets, and is counted apart. Its open rows: {open} of "
            "{rows}.",
            table=rows[0].table.number,
            open=sum(result.status == "open" for result in rows),
            rows=len(rows),
        )
