"""The screens of our own that open and close each row of a replay, and that end its table."""

from collections.abc import Sequence

from wgt_classic.language import Phrase, Words, say
from wgt_classic.pictures.grids import PrintedColumn, PrintedTable
from wgt_classic.reals import plain
from wgt_classic.screens.terminal import Colour
from wgt_classic.screens.typist import Typist
from wgt_classic.thesis.report.blocks import Block, Paragraph
from wgt_classic.thesis.report.section import behind, commands, comparison
from wgt_classic.thesis.report.terminal import lines
from wgt_classic.thesis.report.wording import NOT_PAIRED
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.tables.cases import slashed

_WHERE = Phrase("Table {table}, row {row} of {rows}", "Tabela {table}, linha {row} de {rows}")
_RESULT = Phrase("{where}: the result", "{where}: o resultado")
_FINISHED = Phrase("Table {table}, beside 1987's", "Tabela {table}, ao lado da de 1987")
_ABOUT_TO_TRY = Phrase("About to be tried:", "Agora vamos tentar:")
_CHANGED = Phrase("Changed since the last row: {names}.", "Mudou desde a linha anterior: {names}.")
_UNCHANGED = Phrase("Nothing changed since the last row.", "Nada mudou desde a linha anterior.")
_NOW = Phrase("This row", "Esta linha")
_BEFORE = Phrase("The last row", "A linha anterior")
_NONE = Phrase("none", "não")
_YES = Phrase("yes", "sim")
_AFTER_FUSION = Phrase(
    "The 1987 menu has no fusion: ours is its Resumo after that step.",
    "O menu de 1987 não tem fusão: o nosso é seu Resumo após esse passo.",
)
_AFTER_REPRICING = Phrase(
    "The 1987 menu has no repricing: ours is its Resumo after that step.",
    "O menu de 1987 não recalcula custos: o nosso é seu Resumo após esse passo.",
)


def where(result: Result) -> str:
    return say(_WHERE, table=result.table.number, row=result.number, rows=len(result.table.rows))


def opening(terminal: Typist, result: Result, previous: Result | None) -> None:
    now = _settings(result)
    before = _settings(previous) if previous else now
    used = [name for name in now if now[name] or before[name]]
    changed = [name for name in used if now[name] != before[name]]
    columns = [PrintedColumn(say(_NOW), [say(now[name] or _NONE) for name in used], is_text=True)]
    if changed:
        cells = [say(before[name] or _NONE) if name in changed else "" for name in used]
        columns.append(PrintedColumn(say(_BEFORE), cells, is_text=True))
    blocks: list[Block] = [
        Paragraph(f"{say(result.table.title)}\n{say(result.table.question)}"),
        Paragraph(f"{say(_ABOUT_TO_TRY)} {say(result.row.label)}"),
        PrintedTable([PrintedColumn("", [say(name) for name in used], is_text=True)], columns),
    ]
    if previous:
        names = ", ".join(say(name).lower() for name in changed)
        blocks.append(Paragraph(say(_CHANGED, names=names) if changed else say(_UNCHANGED)))
    _card(terminal, where(result), blocks)


def outcome(terminal: Typist, result: Result) -> None:
    run = result.row.run
    blocks: list[Block] = [comparison([result]), behind([result])]
    notes = [say(result.remark), say(result.parting)]
    if run.fuse:
        notes.append(say(_AFTER_FUSION))
    if run.reprice:
        notes.append(say(_AFTER_REPRICING))
    if any(notes):
        blocks.append(Paragraph(" ".join(filter(None, notes))))
    blocks.append(commands([result]))
    _card(terminal, say(_RESULT, where=where(result)), blocks)


def finished(terminal: Typist, rows: Sequence[Result]) -> None:
    _card(terminal, say(_FINISHED, table=rows[0].table.number), finished_table(rows))


def finished_table(rows: Sequence[Result]) -> list[Block]:
    if any(result.parted_from for result in rows):
        return [comparison(rows), Paragraph(say(NOT_PAIRED))]
    return [comparison(rows)]


def _settings(result: Result) -> dict[Phrase, Words | None]:
    run, speed = result.row.run, result.fit.velocidade
    return {
        Phrase("Problem", "Problema"): run.problem_name,
        Phrase("Fleet", "Frota"): None if run.capv else f"FROTA{run.fleet}",
        Phrase("Capacities", "Capacidades"): slashed(run.capv) if run.capv else None,
        Phrase("Seed", "Semente"): str(result.fit.seed),
        Phrase("Fixed costs", "Custos fixos"): slashed(run.frota.cfv),
        Phrase("Variable costs", "Custos variáveis"): slashed(run.frota.cvv),
        Phrase("Repricing", "Recálculo"): slashed(run.reprice) if run.reprice else None,
        Phrase("Working day", "Jornada"): f"{plain(run.tmax)} h" if run.tmax else None,
        Phrase("Fitted speed", "Velocidade ajustada"): plain(speed) if speed else None,
        Phrase("Prize", "Prêmio"): _YES if run.prize else None,
        Phrase("Fusion", "Fusão"): _YES if run.fuse else None,
    }


def _card(terminal: Typist, title: str, blocks: list[Block]) -> None:
    terminal.mark_worth_seeing()
    terminal.write(f" {title} ", Colour.LABEL)
    terminal.newline()
    for line in [[], *lines(blocks)]:
        terminal.write("".join(text for text, _ in line).rstrip())
        terminal.newline()
