"""One table of the thesis: its figures beside ours, and then what stands behind them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from statistics import fmean

from wgt_classic.frota import LETTERS
from wgt_classic.language import _, pgettext, say
from wgt_classic.pictures.grids import PrintedColumn, PrintedTable
from wgt_classic.reals import plain
from wgt_classic.thesis.figures import is_count
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import Block, Heading, Histograms, Maps, Notes, Paragraph
from wgt_classic.thesis.results import SGT_SEED, Result
from wgt_classic.thesis.spread import SeedStatistics

_MAPPED = "7.4", "7.5", "7.6", "7.7", "7.8"
_COLOURS = {"matched": "green", "close": "yellow", "open": "red"}
_NOTHING = "-"


def table_blocks(
    rows: list[Result], spreads: list[SeedStatistics | None], runs: int
) -> Iterator[Block]:
    table = rows[0].table
    yield Heading(f"{say(wording.TABLE, table=table.number)}  {say(table.title)}", 2)
    yield Paragraph(f"{say(table.question)} {say(table.shows)}")
    yield comparison(rows)
    yield from _parted(rows)
    yield from _notes(rows)
    if table.number in _MAPPED:
        yield Maps(rows)
    if rows[0].best_of_25:
        yield from _against_golden(rows)
    if rows[0].row.depends_on_its_tour:
        yield Heading(say(_("Behind each row")), 3)
        yield behind(rows)
        if "fleet" in rows[0].row.as_scanned:
            yield Paragraph(
                say(
                    _(
                        "Do not rely on the counts of 1987. They were printed as subscripts, "
                        "which the scan garbles or turns into a +. Many of these fleets could not "
                        "carry the demand."
                    )
                )
            )
    yield Heading(say(_("To repeat a row")), 3)
    yield commands(rows)
    yield from _on_new_tours(rows, spreads, runs)


def comparison(rows: Sequence[Result]) -> PrintedTable:
    columns = []
    printed = [_texts(result.row.printed, is_exact=True) for result in rows]
    ours = [_texts(result.obtained, is_exact=False) for result in rows]
    for name in dict.fromkeys(name for texts in printed for name in texts):
        for head, side in (("1987", printed), (say(_("Ours")), ours)):
            cells = [texts.get(name, "") for texts in side]
            columns.append(PrintedColumn(head, cells, group=figure_name(name)))
    for name, head in wording.METHOD_HEADS.items():
        if name in rows[0].row.as_scanned:
            times = [result.row.as_scanned[name] for result in rows]
            columns.append(PrintedColumn(head, times, group=say(_("Other methods, 1987"))))
    statuses = [say(wording.STATUSES[result.status]) for result in rows]
    colours = [_COLOURS[result.status] for result in rows]
    columns.append(PrintedColumn(say(_("Status")), statuses, is_text=True, colours=colours))
    if rows[0].row.depends_on_its_tour:
        tours = [say(wording.TOURS[result.tour]) for result in rows]
        columns.append(PrintedColumn(say(_("Tour")), tours, is_text=True))
    cases = PrintedColumn(say(_("Case")), [say(result.row.label) for result in rows], is_text=True)
    return PrintedTable([_numbers(rows), cases], columns)


def behind(rows: Sequence[Result]) -> PrintedTable:
    fleets = [result.outcome.resumo.mix for result in rows]
    columns = [PrintedColumn(say(_("Our fleet")), fleets, is_text=True), seed_column(rows)]
    if "fleet" in rows[0].row.as_scanned:
        scanned = [result.row.as_scanned["fleet"] for result in rows]
        columns.insert(0, PrintedColumn(say(_("1987's, as scanned")), scanned, is_text=True))
    if any(result.fit.velocidade for result in rows):
        speeds = [result.fit.velocidade for result in rows]
        cells = [plain(speed) if speed else _NOTHING for speed in speeds]
        columns.append(PrintedColumn(say(pgettext("narrow column", "Fitted speed")), cells))
    return PrintedTable([_numbers(rows)], columns)


def seed_column(rows: Sequence[Result]) -> PrintedColumn:
    return PrintedColumn(say(_("Seed")), [str(result.fit.seed) for result in rows])


def commands(rows: Sequence[Result]) -> Notes:
    lines = [(str(result.number), f"wgt {' '.join(result.command)}") for result in rows]
    return Notes(lines, are_commands=True)


def figure_name(name: str) -> str:
    if name.startswith("cvv_"):
        return f"Cvv {name[-1]}"
    return say(wording.FIGURE_NAMES[name])


def _numbers(rows: Sequence[Result]) -> PrintedColumn:
    return PrintedColumn("#", [str(result.number) for result in rows])


def _texts(figures: Mapping[str, float], is_exact: bool) -> dict[str, str]:
    """Counts of vehicles become two fleets: that before fusion, and that after."""
    if any(map(is_count, figures)):
        return {moment: _fleet(figures, moment) for moment in ("before", "after")}
    texts = {}
    for name, value in figures.items():
        if is_exact or name.startswith(("points", "min", "max", "cvv")):
            texts[name] = plain(value)
        else:
            texts[name] = f"{value:.1f}" if value >= 5 else f"{value:.3g}"
    return texts


def _fleet(counts: Mapping[str, float], moment: str) -> str:
    used = {letter: counts.get(f"{moment}_{letter}") for letter in LETTERS}
    return "".join(f"{letter}{count:.0f}" for letter, count in used.items() if count)


def _notes(rows: list[Result]) -> Iterator[Block]:
    """A note that several rows share stands once."""
    notes = []
    for note, sharing in groupby(rows, key=lambda result: say(result.remark)):
        if note:
            notes.append((_span([result.number for result in sharing]), note))
    if notes:
        yield Heading(say(_("Notes on the rows")), 3)
        yield Notes(notes)


def _parted(rows: list[Result]) -> Iterator[Block]:
    items = []
    for fits, group in groupby(rows, key=lambda result: result.parted_from):
        numbers = list(fits)
        if len(numbers) == 2:
            items.append((_span(numbers), "\n".join(map(_both_on_its_tour, group))))
        elif numbers:
            seeds = ", ".join(str(fit.seed) for fit in fits.values())
            items.append((_span(numbers), say(_("Their seeds are {seeds}.", seeds=seeds))))
    if items:
        yield Heading(say(_("Presumably one run in 1987, but different seeds here")), 3)
        yield Paragraph(
            say(
                _(
                    "The menu could keep one tour for a problem's rows. Here these rows are on "
                    "different tours, so the difference between them is not the effect of the "
                    "change alone."
                )
            )
        )
        yield Notes(items)


def _both_on_its_tour(result: Result) -> str:
    first, last = pair = list(result.parted_from)
    first_cost, last_cost = (result.on_its_tour(number)["total_cost"] for number in pair)
    costs = {"first_cost": first_cost, "last_cost": last_cost}
    words = say(
        _(
            "On row {own}'s own tour, row {first} costs {first_cost:.1f} and row {last} "
            "{last_cost:.1f}.",
            own=result.number,
            first=first,
            last=last,
            **costs,
        )
    )
    before, after = (result.table.rows[number - 1].printed["total_cost"] for number in pair)
    if (last_cost - first_cost) * (after - before) < 0:
        words += " " + say(
            _("There the change raises the cost, which it lowered in 1987.")
            if last_cost > first_cost
            else _("There the change lowers the cost, which it raised in 1987.")
        )
    return words


def _span(numbers: list[int]) -> str:
    return f"{numbers[0]}-{numbers[-1]}" if len(numbers) > 1 else str(numbers[0])


def _against_golden(rows: list[Result]) -> Iterator[Block]:
    ours = [result.best_of_25 or 0.0 for result in rows]
    cases = [*(say(result.row.label) for result in rows), say(_("Mean"))]
    columns = [
        PrintedColumn(say(_("Cost")), [*(f"{x:.1f}" for x in ours), ""], group=say(_("Ours")))
    ]
    for name, title in (("golden_sgt", _("Golden's SGT")), ("best_known", _("Best known"))):
        theirs = [result.row.background[name] for result in rows]
        gaps = [our / their - 1 for our, their in zip(ours, theirs, strict=True)]
        costs = [*(f"{cost:.1f}" for cost in theirs), ""]
        columns += [
            PrintedColumn(say(_("Cost")), costs, group=say(title)),
            PrintedColumn(
                say(_("Gap")), [f"{x:+z.1%}" for x in (*gaps, fmean(gaps))], group=say(title)
            ),
        ]
    yield Heading(say(_("The best of 25 tours")), 3)
    yield Paragraph(
        say(
            _(
                "Ours comes from --method sgt --seed {seed}. Golden's cost is worked out from the "
                "percentage that the thesis prints. A gap is how much more ours costs.",
                seed=SGT_SEED,
            )
        )
    )
    yield PrintedTable([PrintedColumn(say(_("Case")), cases, is_text=True)], columns)


def _on_new_tours(
    rows: list[Result], spreads: list[SeedStatistics | None], runs: int
) -> Iterator[Block]:
    paired = [(result, spread) for result, spread in zip(rows, spreads, strict=True) if spread]
    if charts := [
        (result, placing) for result, spread in paired for placing in spread.distributions
    ]:
        yield Heading(say(_("Each 1987 figure among those of seeds 1 to {runs}", runs=runs)), 3)
        yield Histograms(charts)
    verdicts = [(result, verdict) for result, spread in paired for verdict in spread.verdicts]
    if not verdicts:
        return
    columns = [
        PrintedColumn(say(head), [str(getattr(verdict, name)) for _, verdict in verdicts])
        for name, head in wording.VERDICT_HEADS.items()
    ]
    claims = PrintedColumn(
        say(_("Claim")), [say(each.claim.text) for _, each in verdicts], is_text=True
    )
    yield Heading(say(_("How often the claim holds, over seeds 1 to {runs}", runs=runs)), 3)
    yield PrintedTable([_numbers([result for result, _ in verdicts])], [*columns, claims])
