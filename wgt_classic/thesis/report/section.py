"""One table of the thesis: its figures beside ours, and then what stands behind them."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import fmean

from wgt_classic.frota import LETTERS
from wgt_classic.language import say
from wgt_classic.pictures.grids import Column, Grid
from wgt_classic.reals import plain
from wgt_classic.thesis.figures import is_count
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import (
    Block,
    Heading,
    Histograms,
    Items,
    Maps,
    Paragraph,
)
from wgt_classic.thesis.results import SGT_SEED, Result
from wgt_classic.thesis.spread import Spread

_MAPPED = "7.4", "7.5", "7.6", "7.7", "7.8"
_COLOURS = {"matched": "green", "close": "yellow", "open": "red"}
_NOTHING = "-"


def table_blocks(rows: list[Result], spreads: list[Spread | None], runs: int) -> Iterator[Block]:
    table = rows[0].table
    yield Heading(f"{say(wording.TABLE, table=table.number)}  {say(table.title)}", 2)
    yield Paragraph(f"{say(table.question)} {say(table.shows)}")
    yield comparison(rows)
    yield from _notes(rows)
    if table.number in _MAPPED:
        yield Maps(rows)
    if rows[0].best_of_25:
        yield from _against_golden(rows)
    if rows[0].row.depends_on_its_tour:
        yield Heading(say(wording.BEHIND), 3)
        yield behind(rows)
    yield Heading(say(wording.COMMANDS), 3)
    yield commands(rows)
    yield from _on_new_tours(rows, spreads, runs)


def comparison(rows: Sequence[Result]) -> Grid:
    columns = []
    printed = [_texts(result.row.printed, is_exact=True) for result in rows]
    ours = [_texts(result.obtained, is_exact=False) for result in rows]
    for name in dict.fromkeys(name for texts in printed for name in texts):
        for head, side in (("1987", printed), (say(wording.OURS), ours)):
            cells = [texts.get(name, "") for texts in side]
            columns.append(Column(head, cells, group=figure_name(name)))
    statuses = [say(wording.STATUSES[result.status]) for result in rows]
    colours = [_COLOURS[result.status] for result in rows]
    columns.append(Column(say(wording.STATUS), statuses, is_text=True, colours=colours))
    if rows[0].row.depends_on_its_tour:
        tours = [say(wording.TOURS[result.tour]) for result in rows]
        columns.append(Column(say(wording.TOUR), tours, is_text=True))
    cases = Column(say(wording.CASE), [say(result.row.label) for result in rows], is_text=True)
    return Grid([_numbers(rows), cases], columns)


def behind(rows: Sequence[Result]) -> Grid:
    fleets = [result.outcome.resumo.mix for result in rows]
    columns = [
        Column(say(wording.OUR_FLEET), fleets, is_text=True),
        Column(say(wording.SEED), [str(result.fit.seed) for result in rows]),
    ]
    if any(result.fit.velocidade for result in rows):
        speeds = [result.fit.velocidade for result in rows]
        cells = [plain(speed) if speed else _NOTHING for speed in speeds]
        columns.append(Column(say(wording.FITTED_SPEED), cells))
    return Grid([_numbers(rows)], columns)


def commands(rows: Sequence[Result]) -> Items:
    lines = [(str(result.number), f"wgt {' '.join(result.command)}") for result in rows]
    return Items(lines, are_commands=True)


def figure_name(name: str) -> str:
    if name.startswith("cvv_"):
        return f"Cvv {name[-1]}"
    return say(wording.FIGURE_NAMES[name])


def _numbers(rows: Sequence[Result]) -> Column:
    return Column("#", [str(result.number) for result in rows])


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
    notes = [say(result.remark) for result in rows]
    if len(set(notes)) == 1 and notes[0]:
        yield Paragraph(notes[0])
    elif any(notes):
        numbered = zip(_numbers(rows).cells, notes, strict=True)
        yield Heading(say(wording.NOTES), 3)
        yield Items([(number, note) for number, note in numbered if note])


def _against_golden(rows: list[Result]) -> Iterator[Block]:
    ours = [result.best_of_25 or 0.0 for result in rows]
    cases = [*(say(result.row.label) for result in rows), say(wording.MEAN)]
    columns = [
        Column(say(wording.COST), [*(f"{x:.1f}" for x in ours), ""], group=say(wording.OURS))
    ]
    for name, title in (("golden_sgt", wording.GOLDEN), ("best_known", wording.BEST_KNOWN)):
        theirs = [result.row.background[name] for result in rows]
        gaps = [our / their - 1 for our, their in zip(ours, theirs, strict=True)]
        costs = [*(f"{cost:.1f}" for cost in theirs), ""]
        columns += [
            Column(say(wording.COST), costs, group=say(title)),
            Column(
                say(wording.GAP), [f"{x:+z.1%}" for x in (*gaps, fmean(gaps))], group=say(title)
            ),
        ]
    yield Heading(say(wording.BEST_OF_25), 3)
    yield Paragraph(say(wording.HOW_SGT, seed=SGT_SEED))
    yield Grid([Column(say(wording.CASE), cases, is_text=True)], columns)


def _on_new_tours(rows: list[Result], spreads: list[Spread | None], runs: int) -> Iterator[Block]:
    paired = [(result, spread) for result, spread in zip(rows, spreads, strict=True) if spread]
    if charts := [(result, placing) for result, spread in paired for placing in spread.placings]:
        yield Heading(say(wording.HOW_USUAL, runs=runs), 3)
        yield Histograms(charts)
    verdicts = [(result, verdict) for result, spread in paired for verdict in spread.verdicts]
    if not verdicts:
        return
    columns = [
        Column(say(head), [str(getattr(verdict, name)) for _, verdict in verdicts])
        for name, head in wording.VERDICT_HEADS.items()
    ]
    claims = Column(say(wording.CLAIM), [say(each.claim) for _, each in verdicts], is_text=True)
    yield Heading(say(wording.CLAIMS, runs=runs), 3)
    yield Grid([_numbers([result for result, _ in verdicts])], [*columns, claims])
