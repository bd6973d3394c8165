"""This section weighs the conclusions of Chapter 8, case by case."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import plain
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Table
from wgt_classic.thesis.conclusions import Effect, WeighedConclusion
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.answers import ONLY_THE_SIZE
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.report.claims import case_columns, change_columns, count_columns, statement

_STANDINGS = {
    "holds": _("Holds."),
    "in part": _("Holds in part."),
    "not shown": _("Not shown by these tours."),
}
_OWN = "*"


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
        yield Heading(title(each), 2, anchor_of(each))
        yield Paragraph(standing(each))
        for caption, table in effect_tables(each):
            yield from (Paragraph(caption), table)


def anchor_of(weighed: WeighedConclusion) -> str:
    return f"conclusion-{weighed.conclusion.number}"


def title(weighed: WeighedConclusion) -> str:
    return f"{weighed.conclusion.number}. {say(weighed.conclusion.text)}"


def standing(weighed: WeighedConclusion) -> str:
    verdict = say(_STANDINGS[weighed.standing])
    return verdict if weighed.can_fail else f"{verdict} {say(ONLY_THE_SIZE)}"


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
