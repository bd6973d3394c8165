"""The verdict on Chapter 8: in a few lines, and case by case."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import Phrase, _, first_few, say
from wgt_classic.common.reals import plain
from wgt_classic.pictures.blocks import Definitions, Heading, Paragraph
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Table
from wgt_classic.thesis.conclusions import Effect, WeighedConclusion
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.report.claims import case_columns, change_columns, count_columns, statement

_STANDINGS = {
    "holds": _("Holds."),
    "in part": _("Holds in part."),
    "not shown": _("Not shown by these tours."),
}
_OWN = "*"


def summary(weighed: Sequence[WeighedConclusion], seeds: int) -> Iterator[ReportBlock]:
    yield Heading(say(_("Do the thesis's conclusions hold?")), 2, "verdict")
    yield Definitions([(str(each.conclusion.number), "\n".join(_lines(each))) for each in weighed])
    yield Paragraph(method(weighed, seeds))


def method(weighed: Sequence[WeighedConclusion], seeds: int) -> str:
    text = say(
        _(
            "A change compares two runs on the same tour, as a mean over seeds 1 to {seeds}. It "
            "is clear if the claim holds on most tours, and the 95% interval agrees.",
            seeds=seeds,
        )
    )
    if any(effect.verdict.speed for each in weighed for effect in each.effects):
        text += f" {say(wording.SPEEDS)}"
    return text


def details(weighed: Sequence[WeighedConclusion]) -> Iterator[ReportBlock]:
    for each in weighed:
        yield Heading(title(each), 2, f"conclusion-{each.conclusion.number}")
        for caption, table in effect_tables(each):
            yield from (Paragraph(caption), table)


def title(weighed: WeighedConclusion) -> str:
    return f"{weighed.conclusion.number}. {say(weighed.conclusion.text)}"


def standing(weighed: WeighedConclusion) -> str:
    return say(_STANDINGS[weighed.standing])


def effect_tables(weighed: WeighedConclusion) -> Iterator[CaptionedTable]:
    for effects in weighed.by_claim:
        verdicts = [effect.verdict for effect in effects]
        keys = case_columns([effect.case for effect in effects])
        caption = [
            statement(effects[0].case),
            say(_("The cases are rows of Table {table}.", table=weighed.conclusion.table)),
        ]
        if verdicts[0].speed:
            keys.append(Column(say(_("Speed")), [_speed(effect) for effect in effects]))
            caption.append(say(_("A {mark} marks the case's own speed.", mark=_OWN)))
        columns = [*change_columns(verdicts), *count_columns(verdicts)]
        yield " ".join(caption), Table(keys, columns)


def _speed(effect: Effect) -> str:
    return (_OWN if effect.is_at_its_own_day else "") + plain(effect.verdict.speed or 0)


def _lines(weighed: WeighedConclusion) -> Iterator[str]:
    yield f"{say(weighed.conclusion.text)}. {standing(weighed)}"
    for effects in weighed.by_claim:
        own = [effect for effect in effects if effect.is_at_its_own_day and effect.verdict.tours]
        yield "  " + " ".join(map(say, _sentences(own)))


def _sentences(effects: list[Effect]) -> Iterator[Phrase]:
    changes = [effect.verdict.change.mean or 0.0 for effect in effects]
    yield _(
        "{claim}: clear in {clear} of {cases} cases, with changes from {low:+z.1f}% to "
        "{high:+z.1f}%.",
        claim=effects[0].case.claim.text,
        clear=sum(effect.is_clear for effect in effects),
        cases=len(effects),
        low=min(changes),
        high=max(changes),
    )
    if failing := [effect for effect in effects if effect.verdict.fails > effect.verdict.holds]:
        cases = first_few([_case(effect) for effect in failing])
        yield _("It fails more often than it holds on {cases}.", cases=cases)


def _case(effect: Effect) -> Phrase:
    name, speed = effect.case.result.row.run.name, plain(effect.verdict.speed or 0)
    return _("{case} at speed {speed}", case=name, speed=speed)
