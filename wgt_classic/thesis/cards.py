"""The screens of our own that open and close each row of a replay, and that end its table."""

from collections.abc import Sequence

from wgt_classic.common.language import Phrase, Words, _, say
from wgt_classic.common.reals import plain
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.pictures.blocks.text import plain_text
from wgt_classic.screens.terminal import Colour, Terminal
from wgt_classic.thesis import after_the_menu
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.report.section import behind, commands, comparison
from wgt_classic.thesis.report.terminal import lines
from wgt_classic.thesis.report.wording import DAYS, NOT_PAIRED
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.tables.cases import slashed

_ABOUT_TO_TRY = _("About to be tried:")


def where(result: Result) -> str:
    return say(
        _(
            "Table {table}, row {row} of {rows}",
            table=result.table.number,
            row=result.number,
            rows=len(result.table.rows),
        )
    )


def opening(result: Result, previous: Result | None, terminal: Terminal) -> None:
    now = _settings(result)
    before = _settings(previous) if previous else now
    used = [name for name in now if now[name] or before[name]]
    changed = [name for name in used if now[name] != before[name]]
    columns = [
        Column(say(_("This row")), [say(now[name] or _("none")) for name in used], is_text=True)
    ]
    if changed:
        cells = [say(before[name] or _("none")) if name in changed else "" for name in used]
        columns.append(Column(say(_("The last row")), cells, is_text=True))
    blocks: list[ReportBlock] = [
        Paragraph(f"{say(result.table.title)}\n{say(result.table.question)}"),
        Paragraph(f"{say(_ABOUT_TO_TRY)} {say(result.row.label)}"),
        Table([Column("", [say(name) for name in used], is_text=True)], columns),
    ]
    if previous:
        names = ", ".join(say(name).lower() for name in changed)
        blocks.append(
            Paragraph(
                say(_("Changed since the last row: {names}.", names=names))
                if changed
                else say(_("Nothing changed since the last row."))
            )
        )
    _card(terminal, where(result), blocks)


def last_step(result: Result, terminal: Terminal) -> None:
    """Work the fusion or the repricing of a row that has one."""
    plan, cvv = result.outcome.resumo, result.row.run.reprice
    title = _("{where}: repricing") if cvv else _("{where}: fusion")
    blocks = after_the_menu.repricing(plan, cvv) if cvv else after_the_menu.fusion(plan)
    _card(terminal, say(title, where=where(result)), blocks)


def outcome(result: Result, terminal: Terminal) -> None:
    blocks: list[ReportBlock] = [comparison([result]), behind([result])]
    notes = [say(result.remark), say(result.parting)]
    if "fleet" in result.row.as_scanned:
        notes.insert(0, say(_("Do not rely on the counts of 1987, which the scan garbles.")))
    if any(notes):
        blocks.append(Paragraph(" ".join(filter(None, notes))))
    blocks.append(commands([result]))
    _card(terminal, say(_("{where}: the result", where=where(result))), blocks)


def finished(rows: Sequence[Result], terminal: Terminal) -> None:
    _card(
        terminal,
        say(_("Table {table}, beside 1987's", table=rows[0].table.number)),
        finished_table(rows),
    )


def finished_table(rows: Sequence[Result]) -> list[ReportBlock]:
    if any(result.parted_from for result in rows):
        return [comparison(rows), Paragraph(say(NOT_PAIRED))]
    return [comparison(rows)]


def _settings(result: Result) -> dict[Phrase, Words | None]:
    run, tempo = result.row.run, result.tempo
    return {
        _("Problem"): run.problem_name,
        _("Fleet"): None if run.capv else f"FROTA{run.fleet}",
        _("Capacities"): slashed(run.capv) if run.capv else None,
        _("Seed"): str(result.fit.seed),
        _("Fixed costs"): slashed(run.frota.cfv),
        _("Variable costs"): slashed(run.frota.cvv),
        _("Repricing"): slashed(run.reprice) if run.reprice else None,
        _("Working day"): f"{plain(run.tmax)} h" if run.tmax else None,
        _("Minutes a stop"): plain(tempo.tfixo) if tempo else None,
        _("Speed"): plain(tempo.velocidade) if tempo else None,
        _("Source of the times"): DAYS[run.day_source] if run.day_source else None,
        _("Prize"): _("yes") if run.prize else None,
        _("Fusion"): _("yes") if run.fuse else None,
    }


def _card(terminal: Terminal, title: str, blocks: list[ReportBlock]) -> None:
    terminal.write(f" {title} ", Colour.LABEL)
    terminal.newline()
    for line in [[], *lines(blocks)]:
        terminal.write(plain_text(line))
        terminal.newline()
