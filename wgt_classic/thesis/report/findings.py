"""What the thesis says of each table, and how that fares on new tours."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from wgt_classic.language import Phrase, _, say
from wgt_classic.thesis.report.blocks import Block, Heading, Notes, Paragraph
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import SeedStatistics, Verdict

Paired = list[tuple[Result, SeedStatistics | None]]

_NEW_TOURS = _(
    "Each claim is tried on the new tours of seeds 1 to {runs}, in each of its table's cases."
)


def findings(tables: Sequence[Paired], runs: int, is_detailed: bool) -> Iterator[Block]:
    items = [
        (paired[0][0].table.number, "\n".join(_finding(paired)))
        for paired in tables
        if any(result.row.claims for result, _ in paired)
    ]
    if items:
        advice = (
            ""
            if is_detailed
            else say(
                _("Add --runs 200 for more of them, and to see how usual each 1987 figure is.")
            )
        )
        yield Heading(say(_("What the thesis claims, and how often it holds")), 2)
        yield Paragraph(f"{say(_NEW_TOURS, runs=runs)} {advice}".strip())
        yield Notes(items)


def _finding(paired: Paired) -> Iterator[str]:
    by_claim: dict[Phrase, list[Verdict]] = defaultdict(list)
    for __, spread in paired:
        for verdict in spread.verdicts if spread else ():
            by_claim[verdict.claim.text].append(verdict)
    for text, verdicts in by_claim.items():
        yield f"{say(text)}."
        yield f"  {_outcome(verdicts)}"
    rows = [result for result, _ in paired]
    if len(rows) == len(rows[0].table.rows):
        matched = [result for result in rows if result.status == "matched"]
        original = sum(result.fit.is_original for result in matched)
        yield say(
            _(
                "We reproduce {matched} of its {rows} rows, {original} on the author's tours.",
                matched=len(matched),
                rows=len(rows),
                original=original,
            )
        )


def _outcome(verdicts: list[Verdict]) -> str:
    """Of one claim, over all its cases."""
    sentences = [
        say(
            _(
                "Holds {holds}, ties {ties}, fails {fails}.",
                holds=sum(each.holds for each in verdicts),
                ties=sum(each.ties for each in verdicts),
                fails=sum(each.fails for each in verdicts),
            )
        )
    ]
    if reason := verdicts[0].claim.never_fails:
        sentences.append(say(_("It can never fail: {reason}.", reason=reason)))
    if (gap := verdicts[0].mean_gap) is not None:
        sentences.append(say(_("The mean is {gap:.1%}.", gap=gap)))
    return " ".join(sentences)
