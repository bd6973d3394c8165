"""Resumo's screen, and the same table as a printed listing."""

from wgt_classic.errors import Phrase, WgtError, printable
from wgt_classic.files.storage import append
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.terminal import Colour

LISTING_FILE = "WGT.LST"

# The scan has lost the page length. This is the most that leaves the totals' page whole.
_ZONES_A_PAGE = 8


def resumo_screens(d: Dialogue, summary: Resumo) -> None:
    """Lines 10-1070."""
    for page in d.pages(_zone_rows(summary), _ZONES_A_PAGE, _ZONES_A_PAGE):
        d.terminal.cls()
        banner(d, wording.SUMMARY)
        d.print(_heads(d), colour=Colour.LABEL)
        d.print(*page)
    d.print("", "")
    d.print(f" {d.say(wording.TOTALS)} ", colour=Colour.VALUE)
    d.print()
    d.print(_heads(d), colour=Colour.LABEL)
    d.print(_row(len(summary.zones), summary), "")
    d.value(wording.UTILISATION, f"{summary.utilisation:7.2f} %")
    d.print()
    while d.yes(wording.ASK_PRINT, 2) and not _print_listing(d, summary):
        pass


def banner(d: Dialogue, words: Phrase) -> None:
    d.terminal.write(f" {d.say(wording.ZONING)} ", Colour.VALUE)
    d.label(words)
    d.print("", "")


def _print_listing(d: Dialogue, summary: Resumo) -> bool:
    d.title(wording.PRINTING)
    title = d.ask(wording.LISTING_TITLE, printable, d.say(wording.HINT_TITLE, file=LISTING_FILE))
    heads = [_heads(d), "-" * len(_heads(d))]
    lines = [
        *(title, "", d.say(wording.SUMMARY), "", *heads, *_zone_rows(summary), ""),
        *(d.say(wording.TOTALS), "", *heads, _row(len(summary.zones), summary), ""),
        *(f"{d.say(wording.UTILISATION)} {summary.utilisation:6.2f} %", "", "", ""),
    ]
    path = d.disk / LISTING_FILE
    try:
        append(path, "".join(f"     {line}".rstrip() + "\n" for line in lines).encode())
    except WgtError as error:
        d.complain(error)
        return False
    d.print("", printable(d.say(wording.LISTED_IN, file=path)))
    return True


def _heads(d: Dialogue) -> str:
    first, *rest = d.say(wording.SUMMARY_HEADS).split()
    return f"{first:>5}" + "".join(f"{head:>10}" for head in rest)


def _zone_rows(summary: Resumo) -> list[str]:
    return [_row(number, zone) for number, zone in enumerate(summary.zones, start=1)]


def _row(number: int, of: Zone | Resumo) -> str:
    costs = of.fixed_cost, of.variable_cost, of.fixed_cost + of.variable_cost
    figures = of.load, of.capacity, of.distance, of.hours, *costs
    return f"{number:5}" + "".join(f" {figure:9.1f}" for figure in figures)
