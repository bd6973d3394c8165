"""The report's sentences and tables, in either language, for the terminal and for the page."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from statistics import fmean

from wgt_classic.language import Language, Phrase, Words, said
from wgt_classic.thesis import wording
from wgt_classic.thesis.evidence import Evidence, groups_with
from wgt_classic.thesis.experiment import Table
from wgt_classic.thesis.figures import is_count
from wgt_classic.thesis.results import SGT_SEED, Result, figures_text
from wgt_classic.thesis.spread import Spread, Verdict
from wgt_classic.thesis.tables import ROWS

Cells = list[list[str]]  # the first row is the head
Paired = tuple[Result, Spread | None]


@dataclass(frozen=True)
class Report:
    paired: Sequence[Paired]
    runs: int | None
    language: Language

    def say(self, words: Words, **values: object) -> str:
        return said(words, self.language, **values)

    def tables(self) -> list[tuple[Table, list[Paired]]]:
        groups = (list(rows) for _, rows in groupby(self.paired, lambda pair: pair[0].table.number))
        return [(rows[0][0].table, rows) for rows in groups]

    def title(self, table: Table) -> str:
        return f"{self.say(wording.TABLE)} {table.number}  {self.say(table.title)}"

    def figure_names(self, result: Result) -> str:
        names = list(result.row.printed)
        if is_count(names[0]):
            return self.say(wording.FIGURES, names=self.say(wording.BEFORE_AND_AFTER))
        return self.say(wording.FIGURES, names=", ".join(map(self.figure_name, names)))

    def figure_name(self, name: str) -> str:
        return self.say(wording.FIGURE_NAMES.get(name, name.replace("_", " ")))

    def cells(self, rows: Iterable[Result]) -> Cells:
        return [
            self._heads(wording.ROW_HEADS),
            *(
                [
                    str(r.number),
                    self.say(r.row.label),
                    figures_text(dict(r.row.printed), True),
                    figures_text(r.obtained),
                    self.status(r),
                    "" if is_count(next(iter(r.row.printed))) else r.outcome.resumo.mix,
                ]
                for r in rows
            ),
        ]

    def notes(self, rows: Sequence[Result]) -> tuple[list[str], str]:
        """Each row's own note, and the one that all share."""
        notes = [row.note(self.language) for row in rows]
        return ([""] * len(rows), notes[0]) if len(set(notes)) == 1 else (notes, "")

    def status(self, result: Result) -> str:
        return self.say(wording.STATUSES[result.status])

    def evidence(self, evidence: Evidence) -> str:
        phrase = wording.STRONG if evidence.strong else wording.WEAK
        figures = self.say(wording.EVIDENCE, **evidence._asdict())
        return f"{self.say(phrase)}: {figures}"

    def groups(self) -> list[str]:
        """Rows that share one seed, wherever one of them is in this report."""
        return [
            f"{ROWS[keys[0]].run.problem_name}, {', '.join(keys)}. {self.evidence(evidence)}"
            for keys, evidence in groups_with({result.key for result, _ in self.paired})
        ]

    def against_golden(self, rows: Sequence[Result]) -> tuple[Cells, str]:
        table = [
            (r.best_of_25 or 0, r.row.background["golden_sgt"], r.row.background["best_known"])
            for r in rows
        ]
        cells = [
            [
                self.say(r.row.label),
                *(f"{ours:.1f}", f"{sgt:.0f}", f"{ours / sgt - 1:+z.1%}"),
                *(f"{best:.2f}", f"{ours / best - 1:+z.1%}"),
            ]
            for r, (ours, sgt, best) in zip(rows, table, strict=True)
        ]
        means = [f"{fmean(row[0] / row[column] - 1 for row in table):+z.1%}" for column in (1, 2)]
        last = [self.say(wording.MEAN), "", "", means[0], "", means[1]]
        how = self.say(wording.HOW_SGT, seed=SGT_SEED)
        return [self._heads(wording.GOLDEN_HEADS), *cells, last], how

    def verdict(self, verdict: Verdict) -> str:
        runs = sum(verdict[1:])
        counts = verdict._asdict() | {"claim": self.say(verdict.claim)}
        return self.say(wording.VERDICT, runs=runs, share=verdict.holds / max(1, runs), **counts)

    def claims(self) -> list[str]:
        """Each claim, over every case that tests it."""
        verdicts = [each for _, spread in self.paired if spread for each in spread.verdicts]
        return [
            self.verdict(
                Verdict(
                    claim,
                    *map(sum, zip(*(v[1:] for v in verdicts if v.claim == claim), strict=True)),
                )
            )
            for claim in dict.fromkeys(verdict.claim for verdict in verdicts)
        ]

    def overview(self) -> Cells:
        cells = [self._heads(wording.OVERVIEW_HEADS)]
        for table, paired in self.tables():
            counts = _counts([result for result, _ in paired])
            weighed = counts["strong"] + counts["weak"]
            strong = str(counts["strong"]) if weighed else "-"
            figures = (str(counts[name]) for name in ("matched", "close", "open"))
            cells.append([table.number, *figures, strong, self.say(table.finding)])
        return cells

    def headline(self) -> str:
        priced = [result for result, _ in self.paired if result.row.prints_distance_or_cost]
        if not priced:
            return ""
        advice = "" if self.runs else f" {self.say(wording.ADD_RUNS)}"
        counts = _counts(priced)
        figures = {name: counts[name] for name in ("matched", "close", "open", "strong", "weak")}
        return self.say(wording.HEADLINE, rows=len(priced), **figures) + advice

    def _heads(self, phrase: Phrase) -> list[str]:
        return self.say(phrase).split("|")


def _counts(rows: list[Result]) -> Counter[str]:
    weights = ("strong" if r.evidence.strong else "weak" for r in rows if r.evidence)
    return Counter([*(row.status for row in rows), *weights])
