"""Resumo's screen, and the same table as a printed listing."""

from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import half_up
from wgt_classic.files.resumo_columns import COLUMNS, resumo_rows
from wgt_classic.files.storage import append
from wgt_classic.resumo import Resumo
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue, ShownResumo
from wgt_classic.screens.subjects import ResumoListed
from wgt_classic.screens.terminal import Colour

LISTING_FILE = "WGT.LST"

# The scan has lost the page length. This is the most that leaves the totals' page whole.
_ZONES_A_PAGE = 8
_COLUMN, _LINE = 10, 79


def resumo_screens(d: Dialogue, shown: ShownResumo) -> None:
    """Run the screens of Resumo, lines 10-1070."""
    summary = shown.zoned.zoning.resumo
    head, *zones, totals = _table(summary, 1)
    for page in d.pages(zones, _ZONES_A_PAGE, _ZONES_A_PAGE):
        d.cls(ResumoListed(shown.zoned))
        banner(d, wording.SUMMARY_BANNER, wording.SUMMARY)
        d.print(head, colour=Colour.LABEL)
        d.print(*page)
    d.print("", "")
    d.print(f" {say(wording.TOTALS)} ", colour=Colour.VALUE)
    d.print()
    d.print(head, colour=Colour.LABEL)
    d.print(totals, "")
    d.session.worth_seeing(is_result=True)
    d.value(wording.UTILISATION, f"{half_up(summary.utilisation, 2):>7} %")
    d.print()
    while d.yes(wording.ASK_PRINT, 2) and not _print_listing(d, shown):
        pass


def banner(d: Dialogue, lead: Phrase, words: Phrase) -> None:
    d.terminal.write(f" {say(lead)} ", Colour.VALUE)
    d.label(words)
    d.print("", "")


def listing(summary: Resumo, decimals: int) -> list[str]:
    """Give the Resumo as plain lines, all on one page."""
    head, *zones, totals = _table(summary, decimals)
    heads = [head, "-" * len(head)]
    return [
        *(say(wording.SUMMARY), "", *heads, *zones, ""),
        *(say(wording.TOTALS), "", *heads, totals, ""),
        f"{say(wording.UTILISATION)} {half_up(summary.utilisation, 2):>6} %",
    ]


def _print_listing(d: Dialogue, shown: ShownResumo) -> bool:
    d.title(wording.PRINTING, ResumoListed(shown.zoned))
    title = d.ask(
        "Titulo",
        wording.LISTING_TITLE,
        printable,
        _("the listing goes to {file}", file=LISTING_FILE),
    )
    table = listing(shown.zoned.zoning.resumo, 2)
    lines = [title, "", *table, "", *map(say, shown.run_details), "", "", ""]
    path = d.settings.disk / LISTING_FILE
    text = "".join(f"     {line}".rstrip() + "\n" for line in lines)
    try:
        d.session.refuse_the_recording(path)
        d.once(lambda: append(path, text.encode()), writes=path)
    except WgtError as error:
        d.complain(error)
        return False
    d.print("", printable(say(_("Listing appended to {file}", file=path))))
    return True


def _table(summary: Resumo, decimals: int) -> list[str]:
    """Give the head, the zones and the totals.

    A column widens for a figure that would not fit it.
    """
    numbers = [*range(1, len(summary.zones) + 1), len(summary.zones)]
    rows = resumo_rows(summary)
    columns = [[say(each.head), *_shown([*map(each.of, rows)], decimals)] for each in COLUMNS]
    needed = [1 + max(map(len, column)) for column in columns]
    # The others give way to a wide one, for as long as that keeps the line on the screen.
    fitting = (w for w in range(_COLUMN, 0, -1) if 5 + sum(max(w, n) for n in needed) <= _LINE)
    usual = next(fitting, 0)
    return [
        f"{number:>5}"
        + "".join(cell.rjust(max(usual, n)) for cell, n in zip(row, needed, strict=True))
        for number, *row in zip([say(wording.ZONE), *numbers], *columns, strict=True)
    ]


def _shown(column: list[float], decimals: int) -> list[str]:
    """Write a figure, with more decimals only where it would otherwise pass for 0."""
    while decimals < 6 and any(
        figure and not float(half_up(figure, decimals)) for figure in column
    ):
        decimals += 1
    return [half_up(figure, decimals) for figure in column]
