"""What a match proves: much on one of the author's tours, and less on a searched seed."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic.language import Phrase, say
from wgt_classic.pictures.grids import PrintedColumn, PrintedTable
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, AuthorsTour
from wgt_classic.thesis.evidence import Evidence, groups_with
from wgt_classic.thesis.experiment import SEEDS_SEARCHED
from wgt_classic.thesis.report.blocks import Block, Heading, Notes, Paragraph
from wgt_classic.thesis.results import Result

_WHOSE_TOUR = Phrase("Whose tour each row is on", "De quem é o roteiro de cada linha")
_ONE_TOUR = Phrase(
    "Each result of 1987 came from one random giant tour.",
    "Cada resultado de 1987 veio de um roteiro gigante sorteado.",
)
_ON_HIS_TOUR = Phrase(
    "A row on the author's tour repeats his own run. It is drawn by the generator of 1987, and no "
    "seed was searched for it.",
    "Uma linha no roteiro do autor repete a execução dele. O sorteio é o do gerador de 1987, sem "
    "busca de semente.",
)
_ON_A_SEARCHED_SEED = Phrase(
    "A row on a searched seed is not his run, whose tour is not recovered. We tried {seeds:,} "
    "seeds for one that gives the row, and so long a search can hit a figure by chance.",
    "Uma linha de semente buscada não é a execução dele, cujo roteiro não foi recuperado. Tentamos "
    "{seeds:,} sementes até achar uma que desse a linha, e uma busca tão longa pode acertar por "
    "acaso.",
)
_FITTED = Phrase(
    "The thesis never prints its speed, so a row with a working day has a fitted one.",
    "A tese não informa a velocidade, e por isso ela é ajustada nas linhas com jornada.",
)
_MATCHED = Phrase(
    "Of {rows:# result that gives|# results that give} a distance or a cost, "
    "{matched:# is|# are} matched, to within one unit: {original} on the author's tours, and "
    "{searched} on searched seeds.",
    "De {rows:# resultado que dá|# resultados que dão} distância ou custo, "
    "{matched:# sai igual|# saem iguais}, com erro de até uma unidade: {original} nos roteiros do "
    "autor, e {searched} com sementes buscadas.",
)
_NOT_MATCHED = {
    "close": Phrase("{count:# is|# are} close, within 2%.", "{count:# fica|# ficam} perto, a 2%."),
    "open": Phrase("{count:# is|# are} open.", "{count:# fica|# ficam} em aberto."),
}

_HIS_TOURS = Phrase("The author's tours", "Os roteiros do autor")
_HOW_RECOVERED = Phrase(
    "The generator always starts alike, so a tour depends only on the runs that came before it. "
    "Other earlier runs could use as many draws, so their order is likely, not proved. To measure "
    "chance, we start at each of the generator's first {places:,} draws.",
    "O gerador começa sempre igual, e um roteiro só depende das execuções anteriores. Outras "
    "execuções poderiam gastar o mesmo número de sorteios: a ordem é provável, mas não provada. "
    "Para medir o acaso, partimos de cada um dos primeiros {places:,} sorteios do gerador.",
)
_FIRST_RUN = Phrase("{seed}: the first run of a sitting.", "{seed}: a primeira execução do dia.")
_LATER_RUN = Phrase("{seed}: after {earlier}.", "{seed}: depois de {earlier}.")
_BY_CHANCE = Phrase(
    "{count:Row|Rows} {rows}. By chance: {chance:,} in {places:,}.",
    "{count:Linha|Linhas} {rows}. Por acaso: {chance:,} em {places:,}.",
)
_LESS_SURE = Phrase("Less sure. {doubt}", "Menos certo. {doubt}")

_BACKGROUND = Phrase(
    "Background: what a searched seed proves", "Apêndice: o que prova uma semente buscada"
)
_DECOYS = Phrase(
    "A decoy is a false result, made by moving the true figures by 0.5 to 2%. A match is strong "
    "if the same search matches at most 20% of its decoys. A weak one proves little on its own.",
    "Uma isca é um resultado falso, feito deslocando os números verdadeiros de 0,5 a 2%. Um acerto "
    "é forte se a mesma busca acerta no máximo 20% das suas iscas. Um acerto fraco, sozinho, prova "
    "pouco.",
)
_GROUPS = Phrase(
    "Rows that share one seed are also weighed together.",
    "As linhas que têm a mesma semente também são avaliadas em conjunto.",
)
_ROWS = Phrase("Rows", "Linhas")
_SEEDS = Phrase("Seeds", "Sementes")
_TRIED = Phrase("tried", "tentadas")
_THAT_MATCH = Phrase("that match", "que acertam")
_DECOY_HEAD = Phrase("Decoys", "Iscas")
_DECOYS_MATCHED = Phrase("matched", "acertadas")
_EVIDENCE = Phrase("Evidence", "Indício")
_STRENGTHS = {True: Phrase("strong", "forte"), False: Phrase("weak", "fraco")}


def whose_tours(rows: Sequence[Result]) -> Iterator[Block]:
    """It explains only the kinds of row that are among these."""
    rows = [result for result in rows if result.row.depends_on_its_tour]
    if not rows:
        return
    kinds = {result.fit.is_original for result in rows}
    sentences = [say(_ONE_TOUR)]
    if True in kinds:
        sentences.append(say(_ON_HIS_TOUR))
    if False in kinds:
        sentences.append(say(_ON_A_SEARCHED_SEED, seeds=SEEDS_SEARCHED))
    if any(result.fit.velocidade for result in rows):
        sentences.append(say(_FITTED))
    yield Heading(say(_WHOSE_TOUR), 2)
    yield Paragraph(" ".join(sentences))
    if priced := [result for result in rows if result.row.prints_distance_or_cost]:
        yield Paragraph(_count(priced))
    sources = {result.row.follows or result.key for result in rows}
    if tours := [tour for tour in AUTHORS_TOURS if not sources.isdisjoint(tour.rows)]:
        yield Heading(say(_HIS_TOURS), 2)
        yield Paragraph(say(_HOW_RECOVERED, places=SEEDS_SEARCHED))
        yield Notes([(tour.problem, _history(tour)) for tour in tours])


def _count(rows: list[Result]) -> str:
    matched = [result for result in rows if result.status == "matched"]
    original = sum(result.fit.is_original for result in matched)
    kinds = {"original": original, "searched": len(matched) - original}
    sentences = [say(_MATCHED, rows=len(rows), matched=len(matched), **kinds)]
    for status, words in _NOT_MATCHED.items():
        if count := sum(result.status == status for result in rows):
            sentences.append(say(words, count=count))
    return " ".join(sentences)


def _history(tour: AuthorsTour) -> str:
    earlier = ", ".join(tour.earlier_runs)
    rows = {"rows": _listed(tour.rows), "count": len(tour.rows)}
    lines = [
        say(_LATER_RUN if earlier else _FIRST_RUN, seed=tour.seed, earlier=earlier),
        say(_BY_CHANCE, chance=tour.chance, places=SEEDS_SEARCHED, **rows),
    ]
    if tour.doubt:
        lines.append(say(_LESS_SURE, doubt=tour.doubt))
    return "\n".join(lines)


def decoys(rows: Sequence[Result]) -> Iterator[Block]:
    """For the matched rows on searched seeds, if there are any."""
    weighed = {
        result.key: result.evidence
        for result in rows
        if result.evidence and not result.fit.is_original
    }
    if not weighed:
        return
    groups = {_listed(keys): evidence for keys, evidence in groups_with(weighed.keys())}
    yield Heading(say(_BACKGROUND), 2)
    yield Paragraph(f"{say(_DECOYS)} {say(_GROUPS)}" if groups else say(_DECOYS))
    yield _evidence_grid(weighed | groups)


def _evidence_grid(weighed: dict[str, Evidence]) -> PrintedTable:
    evidence = weighed.values()
    shares = [f"{each.decoys_matched:.1%}" for each in evidence]
    strengths = [say(_STRENGTHS[each.strong]) for each in evidence]
    return PrintedTable(
        [PrintedColumn(say(_ROWS), list(weighed), is_text=True)],
        [
            PrintedColumn(say(_TRIED), [str(each.seeds) for each in evidence], group=say(_SEEDS)),
            PrintedColumn(
                say(_THAT_MATCH), [str(each.hits) for each in evidence], group=say(_SEEDS)
            ),
            PrintedColumn(say(_DECOYS_MATCHED), shares, group=say(_DECOY_HEAD)),
            PrintedColumn(say(_EVIDENCE), strengths, is_text=True),
        ],
    )


def _listed(keys: Sequence[str]) -> str:
    """From 7.4/1, 7.4/2 and 7.8/1 to "7.4/1,2 7.8/1"."""
    tables = groupby((key.split("/") for key in keys), key=lambda key: key[0])
    return " ".join(f"{table}/{','.join(row for _, row in rows)}" for table, rows in tables)
