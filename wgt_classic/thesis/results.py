"""A result is a printed row beside our own run of it, computed afresh."""

import time
from dataclasses import dataclass
from typing import Any, Literal

from wgt_classic.common.language import Phrase, Words, _, joined
from wgt_classic.common.reals import plain
from wgt_classic.methods.solving import solve
from wgt_classic.tempo import Tempo
from wgt_classic.thesis.authors_tours import TOUR_OF_ROW, AuthorsTour
from wgt_classic.thesis.day import HIS_SPEED
from wgt_classic.thesis.evidence import Evidence, groups_with, stored_evidence
from wgt_classic.thesis.experiment import SEEDS_SEARCHED, Fit, Run, ThesisRow, ThesisTable, fit_of
from wgt_classic.thesis.figures import Outcome, Status, is_count, miss, status, unit
from wgt_classic.thesis.tables import ROWS

SGT_SEED = 1  # a plain seed, not a chosen one

_OTHER_TYPES = _(
    "Our fleet has other vehicle types than the scan shows. No seed that we tried gives the "
    "figures with those."
)
_ON_ANOTHER_TOUR = _(
    "Row {row} prints the same run of 1987. No seed that we tried gives both, so the two are on "
    "different tours here, and at most one of them can be the author's."
)


@dataclass(frozen=True)
class Result:
    table: ThesisTable
    number: int
    row: ThesisRow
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
    def tempo(self) -> Tempo | None:
        return self.row.run.tempo(self.fit.velocidade)

    @property
    def fitted_speed(self) -> float | None:
        return self.fit.velocidade if self.row.run.day_source == "fitted" else None

    @property
    def usual_speed(self) -> float | None:
        """Give the speed at which its claims are weighed first: the author's, or else its own."""
        return HIS_SPEED if self.row.run.has_his_day else self.fit.velocidade

    @property
    def command(self) -> list[str]:
        return self.row.run.command(self.fit)

    @property
    def tour(self) -> Literal["original", "searched"]:
        return "original" if self.fit.is_original else "searched"

    @property
    def authors_tour(self) -> AuthorsTour | None:
        return TOUR_OF_ROW.get(self.row.follows or self.key)

    @property
    def rounds_to_1987(self) -> bool:
        printed, ours = self.row.printed, self.obtained
        return all(abs(ours[name] - x) <= unit(name, x) / 2 for name, x in printed.items())

    @property
    def key(self) -> str:
        return f"{self.table.number}/{self.number}"

    @property
    def evidence(self) -> Evidence | None:
        return stored_evidence().get(self.key) if self.status == "matched" else None

    @property
    def remark(self) -> Phrase:
        """Say what we had to infer, and wherever our run falls short of the row."""
        notes: list[Words] = [self.row.note]
        if self.row.cost_in_table_13:
            notes.append(
                _(
                    "It costs {ours:.2f}, where Table 7.13 prints {printed} for the same run.",
                    ours=self.outcome.resumo.total_cost,
                    printed=self.row.cost_in_table_13,
                )
            )
        if self.status != "matched" and self.row.comparable:
            notes.append(self._shortfall())
        elif not self.row.has_its_types(self.outcome.resumo.fleet):
            notes.append(_OTHER_TYPES)
        notes += (_ON_ANOTHER_TOUR.filled(row=key) for key in self._parted_twins)
        return joined(filter(None, notes), " ")

    @property
    def _parted_twins(self) -> list[str]:
        """List the rows of other tables that print the same run, but have another seed."""
        twins = {key: row for key, row in ROWS.items() if self.row.is_one_run_with(row)}
        return [key for key, row in twins.items() if fit_of(key, row).seed != self.fit.seed]

    @property
    def parted_from(self) -> dict[int, Fit]:
        """Give the rows that shared its tour in 1987, itself too, if they need several tours here.

        Those are its table's rows for its problem, since the menu kept one tour for them.
        """
        if not self.row.prints_distance_or_cost:
            return {}
        fits = {
            number: fit_of(key, row)
            for number, (key, row) in enumerate(self.table.keyed_rows().items(), start=1)
            if row.run.problem_name == self.row.run.problem_name
        }
        seeds = {fit.seed for fit in fits.values()}
        return fits if len(seeds) > 1 else {}

    @property
    def parting(self) -> Words:
        rows = list(self.parted_from)
        return (
            _(
                "Rows {first} to {last} were presumably one run in 1987, but need different seeds "
                "here.",
                first=rows[0],
                last=rows[-1],
            )
            if rows
            else ""
        )

    def on_its_tour(self, number: int) -> dict[str, float]:
        """Give the figures of another row of its table, on this row's tour and at its speed."""
        row = self.table.rows[number - 1]
        speed = self.fit.velocidade or self.parted_from[number].velocidade
        return _outcome(row.run, Fit(self.fit.seed, speed)).figures(row.printed)

    def _shortfall(self) -> Phrase:
        if self.row.follows:
            return _("Ours is on the tour of row {row}.", row=self.row.follows)
        tried = (
            _("seed and speed searched")
            if self.fitted_speed
            else _("seed to {seeds:,}", seeds=SEEDS_SEARCHED)
        )
        phrase = (
            _("No {tried} gives these counts; ours are the nearest.")
            if any(map(is_count, self.row.printed))
            else _("No {tried} gives it; the nearest is {away:.2%} away.")
        )
        return phrase.filled(tried=tried, away=miss(self.row, self.obtained))

    def as_json(self) -> dict[str, Any]:
        note = joined(filter(None, (self.remark.en, self.parting)), " ").en
        if self.fitted_speed:
            note += f" The speed, {plain(self.fitted_speed)}, is fitted."
        elif source := self.row.run.day_source:
            note += f" The working day is {source}."
        document = {
            "table": self.table.number,
            "row": self.number,
            "label": joined([self.row.label]).en,
            "printed": dict(self.row.printed),
            "obtained": self.obtained,
            "fleet": self.outcome.resumo.fleet,
            "status": self.status,
            "command": self.command,
            "fitted": {"velocidade": self.fitted_speed} if self.fitted_speed else {},
            "note": note.strip(),
            "tour": self.tour,
            "as_scanned": dict(self.row.as_scanned),
            "day": self.row.run.day_source,
        }
        if self.evidence:
            document["evidence"] = self.evidence.as_json()
            document["strong"] = self.evidence.strong
            keys, together = next(groups_with({self.key}), ([self.key], self.evidence))
            document["group"] = {"rows": keys, **together.as_json()}
        if self.best_of_25:
            document |= {"best_of_25": self.best_of_25, **self.row.background}
        return document


def results(table: ThesisTable) -> list[Result]:
    found = []
    for number, (key, row) in enumerate(table.keyed_rows().items(), start=1):
        run, fit, best_of_25 = row.run, fit_of(key, row), None
        if row.background:
            best_of_25 = solve(
                run.problem, run.frota, seed=SGT_SEED, method="sgt"
            ).resumo.total_cost
        found.append(Result(table, number, row, fit, _outcome(run, fit), best_of_25))
    return found


def _outcome(run: Run, fit: Fit) -> Outcome:
    case = run.problem, run.frota, run.tempo(fit.velocidade)
    started = time.perf_counter()
    solution = solve(*case, seed=fit.seed, fusion=run.fusion, reprice=run.reprice)
    return Outcome(run, solution.resumo, time.perf_counter() - started)
