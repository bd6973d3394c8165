"""These sentences count what is reproduced, and say why the count is less than it seems."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from wgt_classic.common.language import Phrase, _, ngettext, say
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.results import Result


def how_much(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    if priced := [result for result in rows if result.row.prints_distance_or_cost]:
        yield Paragraph(" ".join(map(say, _matched(priced))))


def caveats(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    priced = [result for result in rows if result.row.prints_distance_or_cost]
    counted = [result for result in rows if result.row.depends_on_its_tour and result not in priced]
    if text := " ".join(map(say, _caveats(priced, counted))):
        yield Paragraph(text)


def _matched(rows: list[Result]) -> Iterator[Phrase]:
    matched = [result for result in rows if result.status == "matched"]
    yield ngettext(
        "Of his {count} result that gives a distance or a cost, we reproduce {matched}.",
        "Of his {count} results that give a distance or a cost, we reproduce {matched}.",
        count=len(rows),
        matched=len(matched),
    )
    if own := sum(bool(result.authors_tour) for result in matched):
        yield _("For {count}, we repeat the very random draws that he made.", count=own)
    if searched := len(matched) - own:
        yield _(
            "For {count}, we searched for draws that give the result, which proves much less.",
            count=searched,
        )


def _caveats(priced: list[Result], counted: list[Result]) -> Iterator[Phrase]:
    tours = [each.authors_tour for each in priced if each.authors_tour and each.status == "matched"]
    if likely := sum(tour.doubt is not None for tour in tours):
        yield _(
            "The matches on the author's tours are {sure} sure and {likely} likely.",
            sure=len(tours) - likely,
            likely=likely,
        )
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
