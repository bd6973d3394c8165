"""What the thesis claims of one table, and how often that holds in each case."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import plain
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Table
from wgt_classic.thesis.day import STATED_SPEEDS
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.answers import percent_range
from wgt_classic.thesis.spread import RowStudy
from wgt_classic.thesis.verdicts import TriedClaim, Verdict


def by_claim(rows: Iterable[RowStudy]) -> dict[Phrase, list[TriedClaim]]:
    cases = defaultdict(list)
    for row in rows:
        for case in row.claims:
            cases[case.claim.text].append(case)
    return cases


def main_claim(rows: Sequence[RowStudy]) -> str:
    """Say what a table's main claim comes to. That is the first claim of its last row with any."""
    last = next((row for row in reversed(rows) if row.claims), None)
    if last is None:
        return ""
    claim = last.claims[0].claim
    verdicts = [case.own for case in by_claim(rows)[claim.text] if case.own.tours]
    holds = sorted({min(each.holds for each in verdicts), max(each.holds for each in verdicts)})
    sentences = [
        _(
            "{claim}: true on {holds} of {tours} new tours.",
            claim=claim.text,
            holds=holds[0]
            if len(holds) == 1
            else _("{low} to {high}", low=holds[0], high=holds[1]),
            tours=max(each.tours for each in verdicts),
        )
    ]
    if claim.never_fails:
        sentences.append(_("It cannot fail."))
    if claim.measured:
        size = percent_range([each.change.mean or 0 for each in verdicts], sign="+")
        sentences.append(
            _("The change in {measured}, is {size}.", measured=claim.measured, size=size)
        )
    return " ".join(map(say, sentences))


def claim_tables(rows: Iterable[RowStudy]) -> Iterator[CaptionedTable]:
    for cases in by_claim(rows).values():
        verdicts = [case.own for case in cases]
        if cases[0].by_speed:
            columns = _counts_by_speed(cases)
        else:
            columns = [*change_columns(verdicts), *count_columns(verdicts)]
        # A claim that compares a table's rows belongs to none of them.
        is_of_the_table = len(cases) == 1 and not cases[0].by_speed
        keys = [] if is_of_the_table else case_columns(cases)
        yield statement(cases[0]), Table(keys, columns)


def statement(case: TriedClaim) -> str:
    text = f"{say(case.claim.text)}."
    if reason := case.claim.never_fails:
        text += " " + say(_("It can never fail: {reason}.", reason=reason))
    if measured := case.claim.measured:
        text += " " + say(_("The change is that of {measured}.", measured=measured))
    return text


def case_columns(cases: Sequence[TriedClaim]) -> list[Column]:
    return [
        Column("#", [str(case.result.number) for case in cases]),
        Column(say(_("Case")), [case.result.row.run.name for case in cases], is_text=True),
    ]


def change_columns(verdicts: Sequence[Verdict]) -> list[Column]:
    if not any(verdict.change.values for verdict in verdicts):
        return []
    means, intervals = [], []
    for verdict in verdicts:
        mean, interval = verdict.change.mean, verdict.change.interval
        means.append(say(wording.NO_PLAN) if mean is None else percent(mean))
        intervals.append(between(*interval) if interval else wording.NOTHING)
    return [
        Column(say(_("Change")), means),
        Column(say(_("95% interval")), intervals),
    ]


def count_columns(verdicts: Sequence[Verdict]) -> list[Column]:
    return [
        Column(
            say(head),
            [str(getattr(each, name)) if each.tours else wording.NOTHING for each in verdicts],
        )
        for name, head in wording.VERDICT_HEADS.items()
    ]


def percent(change: float) -> str:
    return f"{change:+z.2f}%"


def between(low: float, high: float) -> str:
    return say(_("{low} to {high}", low=percent(low), high=percent(high)))


def _counts_by_speed(cases: Sequence[TriedClaim]) -> list[Column]:
    group = say(_("Holds-ties-fails, at each speed"))
    columns = [
        Column(plain(speed), [_counts(case.by_speed[at]) for case in cases], group=group)
        for at, speed in enumerate(STATED_SPEEDS)
    ]
    own = [f"{_counts(case.own)} ({plain(case.own.speed or 0)})" for case in cases]
    return [Column(say(_("Its own")), own, group=group), *columns]


def _counts(verdict: Verdict) -> str:
    if not verdict.tours:
        return say(wording.NO_PLAN)
    return f"{verdict.holds}-{verdict.ties}-{verdict.fails}"
