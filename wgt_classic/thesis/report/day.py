"""This section says how we came by the working day, and what that rests on."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import plain
from wgt_classic.pictures.blocks import Definitions, Heading, Paragraph
from wgt_classic.thesis import day
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.report.wording import DAYS
from wgt_classic.thesis.results import Result

_MEANINGS: dict[day.DaySource, Phrase] = {
    "recovered": _(
        "On the author's own tours of CW13 and CE76, his rows come out at {tfixo} minutes a stop "
        "and a speed of {speed}."
    ),
    "inferred": _(
        "CE51 and CE101 presumably had the same day, since some tours print their rows with it."
    ),
    "fitted": _(
        "The other problems have no plan with that day, or cost far too much. They keep "
        "{scanned} minutes, and we chose each speed to suit its row."
    ),
}


def meaning_of(source: day.DaySource) -> str:
    figures = {"tfixo": day.HIS_TFIXO, "speed": day.HIS_SPEED, "scanned": day.SCANNED_TFIXO}
    return say(_MEANINGS[source], **figures)


def his_working_day(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    if not any(result.tempo for result in rows):
        return
    yield Heading(say(_("The author's working day")), 2, "day")
    opening = _("The thesis prints no speed, and its Tfixo scans as {scanned} minutes a stop.")
    yield Paragraph(say(opening, scanned=day.SCANNED_TFIXO))
    yield Definitions([(say(word), meaning_of(source)) for source, word in DAYS.items()])
    yield Paragraph(_evidence())


def _evidence() -> str:
    settings = [
        _(
            "at {tfixo} minutes, with a speed from {slowest} to {fastest}",
            tfixo=each.tfixo,
            slowest=plain(each.slowest),
            fastest=plain(each.fastest),
        )
        for each in day.stored_settings()
    ]
    words = _(
        "Other rows had already fixed those two tours. On them we tried every Tfixo from 0 to "
        "{most} in steps of {step}, with every speed from {slowest} to {fastest} in tenths. Rows "
        "{rows} come out together only {settings}. The rows of Table 7.13 played no part in that "
        "choice.",
        most=day.TFIXOS_TRIED[-1],
        step=day.TFIXOS_TRIED.step,
        slowest=plain(day.SPEEDS_TRIED[0]),
        fastest=plain(day.SPEEDS_TRIED[-1]),
        rows=", ".join(day.WITNESSES),
        settings="; ".join(map(say, settings)),
    )
    return say(words)
