"""The thesis's three conclusions are put as questions, and answered in plain words."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import Phrase, _, joined, ngettext, say
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.pictures.formatting import with_decimal_mark
from wgt_classic.thesis.conclusions import Effect, WeighedConclusion
from wgt_classic.thesis.report.blocks import LinkedAnswer, ReportBlock

_ANSWERS = {
    "holds": _("Yes."),
    "in part": _("In part."),
    "not shown": _("Not shown by these runs."),
}

ONLY_THE_SIZE = _("It could not come out the other way, so only the size was in question.")


def answers(
    weighed: Sequence[WeighedConclusion], anchors: Sequence[str], seeds: int
) -> Iterator[ReportBlock]:
    yield Heading(say(_("Do the thesis's conclusions hold?")), 2, "verdict")
    yield Paragraph(
        say(_("He made one random draw for each test problem. We made {count}.", count=seeds))
    )
    for each, anchor in zip(weighed, anchors, strict=True):
        conclusion = each.conclusion
        yield LinkedAnswer(
            f"{conclusion.number}. {say(conclusion.question)}",
            " ".join(map(say, _sentences(each))),
            say(_("See Table {table}.", table=conclusion.table)),
            anchor,
        )


def _sentences(weighed: WeighedConclusion) -> Iterator[Phrase]:
    """Give the overall answer, then each claim's size, and after it any exception."""
    yield _ANSWERS[weighed.standing]
    for words, effects in zip(weighed.conclusion.claims.values(), weighed.by_claim, strict=True):
        own = [effect for effect in effects if effect.is_at_its_own_day and effect.verdict.tours]
        gains = [effect.case.claim.direction * (effect.verdict.change.mean or 0) for effect in own]
        yield words.filled(size=percent_range(gains))
        yield from _exceptions([effect for effect in own if not effect.is_clear])
    if not weighed.can_fail:
        yield ONLY_THE_SIZE


def _exceptions(unclear: Sequence[Effect]) -> Iterator[Phrase]:
    problems: dict[Phrase, dict[str, None]] = {}
    for effect in unclear:
        verdict = effect.verdict
        if verdict.ties > verdict.tours / 2:
            words = _("On {problems}, it mostly makes no difference.")
        elif verdict.fails > verdict.holds:
            words = _("On {problems}, it loses more often than it gains.")
        else:
            words = _("On {problems}, these runs are not enough to tell.")
        problems.setdefault(words, {})[effect.case.result.row.run.problem_name] = None
    for words, names in problems.items():
        named = ngettext(
            "the problem {names}", "the problems {names}", count=len(names), names=joined(names)
        )
        yield words.filled(problems=named)


def percent_range(percents: Sequence[float], sign: str = "-") -> Phrase:
    """Write the least and the most in whole per cents, or with a decimal where they are small."""
    least, most = (
        with_decimal_mark(f"{each:{sign}z.{0 if abs(each) >= 3 else 1}f}%")
        for each in (min(percents), max(percents))
    )
    return joined([least]) if least == most else _("{low} to {high}", low=least, high=most)
