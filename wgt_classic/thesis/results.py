"""Each printed row beside our own run of it, computed afresh."""

import time
from dataclasses import dataclass
from typing import Any

from wgt_classic.frota import LETTERS
from wgt_classic.language import Language, said
from wgt_classic.methods.solving import solve
from wgt_classic.reals import plain
from wgt_classic.thesis import wording
from wgt_classic.thesis.evidence import Evidence, groups_with, stored_evidence
from wgt_classic.thesis.experiment import SEEDS_SEARCHED, Fit, Row, Table, fit_of
from wgt_classic.thesis.figures import Outcome, Status, is_count, miss, status

SGT_SEED = 1  # a plain seed, not a chosen one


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
    def key(self) -> str:
        return f"{self.table.number}/{self.number}"

    @property
    def evidence(self) -> Evidence | None:
        return stored_evidence().get(self.key) if self.status == "matched" else None

    def note(self, language: Language) -> str:
        notes = [said(self.row.note, language)]
        if self.status != "matched" and self.row.comparable:
            notes.append(self._shortfall(language))
        if self.fit.velocidade:
            notes.append(wording.FITTED.say(language, speed=plain(self.fit.velocidade)))
        return " ".join(filter(None, notes))

    def _shortfall(self, language: Language) -> str:
        if self.row.follows:
            return wording.FOLLOWS.say(language, row=self.row.follows)
        searched = wording.ANY_SPEED if self.fit.velocidade else wording.ANY_SEED
        tried = searched.say(language, seeds=SEEDS_SEARCHED)
        phrase = wording.NO_COUNTS if any(map(is_count, self.row.printed)) else wording.NEAREST
        return phrase.say(language, tried=tried, away=miss(self.row, self.obtained))

    def as_json(self) -> dict[str, Any]:
        document = {
            "table": self.table.number,
            "row": self.number,
            "label": said(self.row.label, "en"),
            "printed": dict(self.row.printed),
            "obtained": self.obtained,
            "fleet": self.outcome.resumo.fleet,
            "status": self.status,
            "command": self.command,
            "fitted": {"velocidade": self.fit.velocidade} if self.fit.velocidade else {},
            "note": self.note("en"),
        }
        if self.evidence:
            document["evidence"] = self.evidence._asdict()
            document["strong"] = self.evidence.strong
            for keys, evidence in groups_with({self.key}):
                document["group"] = {"rows": keys, **evidence._asdict()}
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


def figures_text(figures: dict[str, float], exact: bool = False) -> str:
    """A row's figures on one line. Counts of vehicles read as fleet mixes."""
    if any(map(is_count, figures)):
        mixes = (
            "".join(f"{v}{n:.0f}" for v in LETTERS if (n := figures.get(f"{moment}_{v}")))
            for moment in ("before", "after")
        )
        return ">".join(mixes)
    return " ".join(
        plain(value)
        if exact or name.startswith(("points", "min", "max", "cvv"))
        else _rounded(value)
        for name, value in figures.items()
    )


def _rounded(value: float) -> str:
    return f"{value:.1f}" if value >= 5 else f"{value:.3g}"
