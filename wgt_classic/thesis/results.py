"""Each printed row beside our own run of it, computed afresh."""

import time
from dataclasses import dataclass
from typing import Any, Literal

from wgt_classic.language import Phrase, Words, joined
from wgt_classic.methods.solving import solve
from wgt_classic.reals import plain
from wgt_classic.thesis.evidence import Evidence, groups_with, stored_evidence
from wgt_classic.thesis.experiment import SEEDS_SEARCHED, Fit, Row, Table, fit_of
from wgt_classic.thesis.figures import Outcome, Status, is_count, miss, status

SGT_SEED = 1  # a plain seed, not a chosen one

_FOLLOWS = Phrase("Ours is on the tour of row {row}.", "O nosso usa o roteiro da linha {row}.")
_ANY_SPEED = Phrase("seed and speed searched", "semente e velocidade tentadas")
_ANY_SEED = Phrase("seed to {seeds:,}", "semente até {seeds:,}")
_NO_COUNTS = Phrase(
    "No {tried} gives these counts; ours are the nearest.",
    "Nenhuma {tried} dá estas contagens; as nossas são as mais próximas.",
)
_NEAREST = Phrase(
    "No {tried} gives it; the nearest is {away:.2%} away.",
    "Nenhuma {tried} o dá; a mais próxima fica a {away:.2%}.",
)


@dataclass(frozen=True)
class Result:
    table: Table
    number: int
    row: Row
    fit: Fit
    outcome: Outcome
    best_of_25: float | None

    @property
    def obtained(self) -> dict[str, float]:
        return self.outcome.figures(self.row.printed)

    @property
    def status(self) -> Status:
        return status(self.row, self.obtained)

    @property
    def command(self) -> list[str]:
        return self.row.run.command(self.fit)

    @property
    def tour(self) -> Literal["original", "searched"]:
        return "original" if self.fit.is_original else "searched"

    @property
    def key(self) -> str:
        return f"{self.table.number}/{self.number}"

    @property
    def evidence(self) -> Evidence | None:
        return stored_evidence().get(self.key) if self.status == "matched" else None

    @property
    def remark(self) -> Phrase:
        """What we had to infer; and for a row that is not matched, how near the search came."""
        notes: list[Words] = [self.row.note]
        if self.status != "matched" and self.row.comparable:
            notes.append(self._shortfall())
        return joined(filter(None, notes), " ")

    def _shortfall(self) -> Phrase:
        if self.row.follows:
            return _FOLLOWS.filled(row=self.row.follows)
        tried = _ANY_SPEED if self.fit.velocidade else _ANY_SEED.filled(seeds=SEEDS_SEARCHED)
        phrase = _NO_COUNTS if any(map(is_count, self.row.printed)) else _NEAREST
        return phrase.filled(tried=tried, away=miss(self.row, self.obtained))

    def as_json(self) -> dict[str, Any]:
        note = self.remark.en
        if self.fit.velocidade:
            note += f" The speed, {plain(self.fit.velocidade)}, is fitted."
        document = {
            "table": self.table.number,
            "row": self.number,
            "label": joined([self.row.label]).en,
            "printed": dict(self.row.printed),
            "obtained": self.obtained,
            "fleet": self.outcome.resumo.fleet,
            "status": self.status,
            "command": self.command,
            "fitted": {"velocidade": self.fit.velocidade} if self.fit.velocidade else {},
            "note": note.strip(),
            "tour": self.tour,
        }
        if self.evidence:
            document["evidence"] = self.evidence._asdict()
            document["strong"] = self.evidence.strong
            keys, together = next(groups_with({self.key}), ([self.key], self.evidence))
            document["group"] = {"rows": keys, **together._asdict()}
        if self.best_of_25:
            document |= {"best_of_25": self.best_of_25, **self.row.background}
        return document


def results(table: Table) -> list[Result]:
    found = []
    for number, (key, row) in enumerate(table.keyed_rows().items(), start=1):
        run, fit = row.run, fit_of(key, row)
        case = run.problem, run.frota, run.tempo(fit.velocidade)
        started = time.perf_counter()
        solution = solve(*case, seed=fit.seed, fusion=run.fusion, reprice=run.reprice)
        outcome = Outcome(run, solution.resumo, time.perf_counter() - started)
        sgt = solve(*case, seed=SGT_SEED, method="sgt").resumo if row.background else None
        found.append(Result(table, number, row, fit, outcome, sgt.total_cost if sgt else None))
    return found
