"""One table of the thesis: its figures beside ours, and then what stands behind them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from statistics import fmean

from wgt_classic.common.language import _, joined, ngettext, say
from wgt_classic.common.reals import plain
from wgt_classic.frota import LETTERS
from wgt_classic.pictures.blocks import Definitions, Heading, Paragraph
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Inked, Table
from wgt_classic.thesis.figures import is_count
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import Folded, Histograms, Maps, ReportBlock
from wgt_classic.thesis.report.claims import claim_tables, main_claim
from wgt_classic.thesis.results import SGT_SEED, Result
from wgt_classic.thesis.spread import Distribution, RowStudy

_MAPPED = "7.4", "7.5", "7.6", "7.7", "7.8"
_COLOURS = {"matched": "green", "close": "yellow", "open": "red"}


def table_blocks(studies: list[RowStudy], seeds: int, is_alone: bool) -> Iterator[ReportBlock]:
    """Give the table, and fold away its details. One that `is_alone` keeps its notes in view."""
    rows = [study.result for study in studies]
    table = rows[0].table
    title = f"{say(wording.TABLE, table=table.number)}  {say(table.title)}"
    yield Heading(title, 2, anchor_of(table.number))
    yield Paragraph(f"{say(table.question)} {say(table.shows)}")
    yield comparison(rows)
    closing = [on_the_days(rows), main_claim(studies)]
    if rows[0].row.depends_on_its_tour:
        asked = rows[0].key if len(rows) == 1 else table.number
        closing.append(say(_("Step through it: {command}", command=f"wgt thesis {asked} --step")))
    if any(closing):
        yield Paragraph("\n".join(filter(None, closing)))
    notes = list(_notes(rows))
    if is_alone:
        yield from notes
    if charts := placings(studies):
        yield Heading(say(wording.AMONG_THE_SEEDS, runs=seeds), 3)
        yield Histograms(charts)
    if table.number in _MAPPED:
        yield Maps(rows)
    if details := [*([] if is_alone else notes), *_details(studies, seeds)]:
        yield Folded(say(_("Details of Table {table}", table=table.number)), details)


def anchor_of(table: str) -> str:
    return f"table-{table.replace('.', '-')}"


def _notes(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    if notes := row_notes(rows):
        yield Heading(say(_("Notes on the rows")), 3)
        yield Definitions(notes)


def _details(studies: list[RowStudy], seeds: int) -> Iterator[ReportBlock]:
    rows = [study.result for study in studies]
    if parted := parted_notes(rows):
        yield Heading(say(_("Presumably one run in 1987, but different seeds here")), 3)
        yield Definitions(parted)
    if rows[0].best_of_25:
        caption, golden = against_golden(rows)
        yield from (Heading(say(wording.BEST_OF_25), 3), Paragraph(caption), golden)
    if claims := list(claim_tables(studies)):
        yield Heading(say(_("How often each claim holds, over seeds 1 to {runs}", runs=seeds)), 3)
        for caption, counts in claims:
            yield from (Paragraph(caption), counts)
    if rows[0].row.depends_on_its_tour:
        yield from (Heading(say(wording.BEHIND), 3), behind(rows))
        yield from (Heading(say(_("To repeat a row")), 3), commands(rows))


def placings(studies: Sequence[RowStudy]) -> list[tuple[Result, Distribution]]:
    return [(study.result, each) for study in studies for each in study.distributions]


def comparison(rows: Sequence[Result]) -> Table:
    columns = []
    printed = [figure_texts(result.row.printed, is_exact=True) for result in rows]
    ours = [figure_texts(result.obtained, is_exact=False) for result in rows]
    for name in dict.fromkeys(name for texts in printed for name in texts):
        for head, side in (("1987", printed), (say(_("Ours")), ours)):
            cells = [texts.get(name, "") for texts in side]
            columns.append(Column(head, cells, group=figure_name(name)))
    for name, head in wording.METHOD_HEADS.items():
        if name in rows[0].row.as_scanned:
            times = [result.row.as_scanned[name] for result in rows]
            columns.append(Column(head, times, group=say(_("Other methods, 1987"))))
    statuses = [Inked(say(wording.STATUSES[each.status]), _COLOURS[each.status]) for each in rows]
    columns.append(Column(say(_("Status")), statuses, is_text=True))
    if rows[0].row.depends_on_its_tour:
        tours = [say(wording.TOURS[result.tour]) for result in rows]
        columns.append(Column(say(_("Tour")), tours, is_text=True))
    cases = Column(say(_("Case")), [say(result.row.label) for result in rows], is_text=True)
    return Table([_numbers(rows), cases], columns)


def behind(rows: Sequence[Result]) -> Table:
    fleets = [result.outcome.resumo.mix for result in rows]
    columns = [Column(say(_("Our fleet")), fleets, is_text=True), seed_column(rows)]
    if "fleet" in rows[0].row.as_scanned:
        scanned = [result.row.as_scanned["fleet"] for result in rows]
        columns.insert(0, Column(say(_("1987's, as scanned")), scanned, is_text=True))
    if any(result.tempo for result in rows):
        for head, name in (("Tfixo", "tfixo"), (say(_("Speed")), "velocidade")):
            cells = [plain(getattr(each.tempo, name)) if each.tempo else "" for each in rows]
            columns.append(Column(head, cells))
    return Table([_numbers(rows)], columns)


def on_the_days(rows: Sequence[Result]) -> str:
    """Say how we came by each row's working day, if any has one."""
    parts = []
    for source, word in wording.DAYS.items():
        if numbers := [str(each.number) for each in rows if each.row.run.day_source == source]:
            words = ngettext(
                "{source} in row {rows}",
                "{source} in rows {rows}",
                count=len(numbers),
                source=word,
                rows=", ".join(numbers),
            )
            parts.append(words)
    return say(_("The working day is {sources}.", sources=joined(parts, "; "))) if parts else ""


def seed_column(rows: Sequence[Result]) -> Column:
    return Column(say(_("Seed")), [str(result.fit.seed) for result in rows])


def commands(rows: Sequence[Result]) -> Definitions:
    lines = [(str(result.number), f"wgt {' '.join(result.command)}") for result in rows]
    return Definitions(lines, are_commands=True)


def figure_name(name: str) -> str:
    if name.startswith("cvv_"):
        return f"Cvv {name[-1]}"
    return say(wording.FIGURE_NAMES[name])


def _numbers(rows: Sequence[Result]) -> Column:
    return Column("#", [str(result.number) for result in rows])


def figure_texts(figures: Mapping[str, float], is_exact: bool) -> dict[str, str]:
    """Write each figure. Counts of vehicles become two fleets, before fusion and after it."""
    if any(map(is_count, figures)):
        return {moment: _fleet(figures, moment) for moment in ("before", "after")}
    texts = {}
    for name, value in figures.items():
        if is_exact or name.startswith(("points", "min", "max", "cvv")):
            texts[name] = plain(value)
        elif name == "seconds":  # any further digit is noise
            texts[name] = plain(float(f"{value:.1g}"))
        else:
            texts[name] = f"{value:.1f}" if value >= 5 else f"{value:.3g}"
    return texts


def _fleet(counts: Mapping[str, float], moment: str) -> str:
    used = {letter: counts.get(f"{moment}_{letter}") for letter in LETTERS}
    return "".join(f"{letter}{count:.0f}" for letter, count in used.items() if count)


def row_notes(rows: Sequence[Result]) -> list[tuple[str, str]]:
    """List the rows' notes. One that several rows share stands once."""
    notes = []
    for note, sharing in groupby(rows, key=lambda result: say(result.remark)):
        if note:
            notes.append((_span([result.number for result in sharing]), note))
    return notes


def parted_notes(rows: Sequence[Result]) -> list[tuple[str, str]]:
    items = []
    for fits, group in groupby(rows, key=lambda result: result.parted_from):
        numbers = list(fits)
        if len(numbers) == 2:
            items.append((_span(numbers), "\n".join(map(_both_on_its_tour, group))))
        elif numbers:
            seeds = ", ".join(str(fit.seed) for fit in fits.values())
            items.append((_span(numbers), say(_("Their seeds are {seeds}.", seeds=seeds))))
    return items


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


def against_golden(rows: Sequence[Result]) -> CaptionedTable:
    ours = [result.best_of_25 or 0.0 for result in rows]
    cases = [*(say(result.row.label) for result in rows), say(_("Mean"))]
    columns = [Column(say(_("Cost")), [*(f"{x:.1f}" for x in ours), ""], group=say(_("Ours")))]
    for name, title in (("golden_sgt", _("Golden's SGT")), ("best_known", _("Best known"))):
        theirs = [result.row.background[name] for result in rows]
        gaps = [our / their - 1 for our, their in zip(ours, theirs, strict=True)]
        costs = [*(f"{cost:.1f}" for cost in theirs), ""]
        columns += [
            Column(say(_("Cost")), costs, group=say(title)),
            Column(say(_("Gap")), [f"{x:+z.1%}" for x in (*gaps, fmean(gaps))], group=say(title)),
        ]
    caption = _(
        "Ours comes from --method sgt --seed {seed}. Golden's cost is worked out from the "
        "percentage that the thesis prints. A gap is how much more ours costs.",
        seed=SGT_SEED,
    )
    return say(caption), Table([Column(say(_("Case")), cases, is_text=True)], columns)


def placing_table(charts: Sequence[tuple[Result, Distribution]]) -> Table:
    placed = [placing for __, placing in charts]
    return Table(
        [_numbers([result for result, __ in charts])],
        [
            Column(say(_("Figure")), [figure_name(each.figure) for each in placed], True),
            Column(say(_("Least")), [f"{each.least:.0f}" for each in placed]),
            Column(say(_("Most")), [f"{each.most:.0f}" for each in placed]),
            Column(
                say(_("and half the ties")),
                [f"{each.percentile:.0f}%" for each in placed],
                group=say(_("Runs below 1987")),
            ),
        ],
    )
