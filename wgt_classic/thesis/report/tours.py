"""What a match proves: much on one of the author's tours, and less on a searched seed."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic.common.language import _, ngettext, pgettext, say
from wgt_classic.pictures.blocks import Definitions, Heading, Paragraph
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Table
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, AuthorsTour
from wgt_classic.thesis.day import HIS_SPEED
from wgt_classic.thesis.evidence import Evidence, groups_with
from wgt_classic.thesis.experiment import SEEDS_SEARCHED
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.results import Result

_DECOYS = _(
    "A decoy is a false result, made by moving the true figures by 0.5 to 2%. A match is strong "
    "if the same search matches at most 20% of its decoys. A weak one proves little on its own."
)
_GROUPS = _("Rows that share one seed are also weighed together.")
_STRENGTHS = {True: _("strong"), False: _("weak")}


def whose_tours(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    """Explain only the kinds of row that are among these."""
    rows = [result for result in rows if result.row.depends_on_its_tour]
    if not rows:
        return
    kinds = {result.fit.is_original for result in rows}
    sentences = [say(_("Each result of 1987 came from one random giant tour."))]
    if True in kinds:
        sentences.append(
            say(
                _(
                    "A row on the author's tour repeats his own run. It is drawn by the generator "
                    "of 1987, and no seed was searched for it."
                )
            )
        )
    if False in kinds:
        sentences.append(
            say(
                _(
                    "A row on a searched seed is not his run, whose tour is not recovered. We "
                    "tried {seeds:,} seeds for one that gives the row, and so long a search can "
                    "hit a figure by chance.",
                    seeds=SEEDS_SEARCHED,
                )
            )
        )
    yield Heading(say(_("Whose tour each row is on")), 2, "tours")
    yield Paragraph(" ".join(sentences))
    used = [result.authors_tour for result in rows]
    if tours := [tour for tour in AUTHORS_TOURS if tour in used]:
        yield Heading(say(_("The author's tours")), 3, "authors-tours")
        yield Paragraph(
            say(
                _(
                    "The generator always starts alike, so a tour depends only on the runs that "
                    "came before it. Other earlier runs could use as many draws, so their order "
                    "is likely, not proved. To measure chance, we start at each of the "
                    "generator's first {places:,} draws.",
                    places=SEEDS_SEARCHED,
                )
            )
        )
        yield Definitions([(tour.problem, _history(tour)) for tour in tours])


def _history(tour: AuthorsTour) -> str:
    earlier = ", ".join(tour.earlier_runs)
    rows = {"rows": _listed(tour.rows), "count": len(tour.rows)}
    lines = [
        say(
            _("{seed}: after {earlier}.") if earlier else _("{seed}: the first run of a sitting."),
            seed=tour.seed,
            earlier=earlier,
        ),
        say(
            ngettext(
                "Row {rows}. By chance: {chance:,} in {places:,}.",
                "Rows {rows}. By chance: {chance:,} in {places:,}.",
                chance=tour.chance,
                places=SEEDS_SEARCHED,
                **rows,
            )
        ),
    ]
    if tour.velocidade == HIS_SPEED:
        lines.append(say(_("That is with his working day.")))
    if tour.doubt:
        lines.append(say(_("Less sure. {doubt}", doubt=tour.doubt)))
    return "\n".join(lines)


def decoys(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    for caption, table in evidence_tables(rows):
        yield Heading(say(_("Background: what a searched seed proves")), 2, "decoys")
        yield from (Paragraph(caption), table)


def evidence_tables(rows: Sequence[Result]) -> Iterator[CaptionedTable]:
    """Give one table, for the matched rows on searched seeds, if there are any."""
    weighed = {
        result.key: result.evidence
        for result in rows
        if result.evidence and not result.fit.is_original
    }
    if weighed:
        groups = {_listed(keys): evidence for keys, evidence in groups_with(weighed.keys())}
        caption = f"{say(_DECOYS)} {say(_GROUPS)}" if groups else say(_DECOYS)
        yield caption, _evidence_grid(weighed | groups)


def _evidence_grid(weighed: dict[str, Evidence]) -> Table:
    evidence = weighed.values()
    shares = [f"{each.decoys_matched:.1%}" for each in evidence]
    strengths = [say(_STRENGTHS[each.strong]) for each in evidence]
    return Table(
        [Column(say(_("Rows")), list(weighed), is_text=True)],
        [
            Column(say(_("tried")), [str(each.seeds) for each in evidence], group=say(_("Seeds"))),
            Column(
                say(_("that match")), [str(each.hits) for each in evidence], group=say(_("Seeds"))
            ),
            Column(say(pgettext("decoys", "matched")), shares, group=say(_("Decoys"))),
            Column(say(_("Evidence")), strengths, is_text=True),
        ],
    )


def _listed(keys: Sequence[str]) -> str:
    """Write 7.4/1, 7.4/2 and 7.8/1 as "7.4/1,2 7.8/1"."""
    tables = groupby((key.split("/") for key in keys), key=lambda key: key[0])
    return " ".join(f"{table}/{','.join(row for _, row in rows)}" for table, rows in tables)
