"""This module tells when the menu has one of the thesis's problems, or has made one of its runs.

They are told by their figures, and never by a file's name or by how the run was started.
"""

from functools import cache

import numpy as np

from wgt_classic.common.language import Phrase, _, joined, ngettext
from wgt_classic.common.seeds import Seed, draws_before
from wgt_classic.distancias import Problem
from wgt_classic.screens.subjects import ZonedTour
from wgt_classic.thesis.experiment import Run, ThesisRow, fit_of
from wgt_classic.thesis.report.section import figure_name, figure_texts
from wgt_classic.thesis.report.wording import DAYS
from wgt_classic.thesis.tables import ROWS
from wgt_classic.xyp import Xyp


@cache
def thesis_problems() -> dict[str, Problem]:
    problems = {row.run.problem_name: row.run.problem for row in ROWS.values()}
    return dict(sorted(problems.items(), key=lambda item: len(item[1])))


def on_the_problem(xyp: Xyp) -> list[Phrase]:
    """Say which of the thesis's problems these points are, and which fleets go with it."""
    for name, problem in thesis_problems().items():
        if np.array_equal([xyp.x, xyp.y, xyp.p], [problem.xyp.x, problem.xyp.y, problem.xyp.p]):
            fleets = sorted(
                {row.run.fleet for row in ROWS.values() if row.run.problem_name == name}
            )
            words = _(
                "This is {name}. The thesis runs it with {fleets}.",
                name=name,
                fleets=joined(_fleet(Run(name, fleet)) for fleet in fleets),
            )
            return [words]
    return []


def _fleet(run: Run) -> Phrase:
    return ngettext(
        "FROTA{fleet} ({count} type)",
        "FROTA{fleet} ({count} types)",
        fleet=run.fleet,
        count=len(run.frota),
    )


def on_the_run(zoned: ZonedTour) -> dict[str, Phrase]:
    """Say which rows this run is, and what each printed. Those that need no last step lead."""
    rows = {key: row for key, row in ROWS.items() if _is_the_run(key, row, zoned)}
    keys = sorted(rows, key=lambda key: bool(rows[key].run.fuse or rows[key].run.reprice))
    return {key: _on_the_row(key, rows[key]) for key in keys}


def _is_the_run(key: str, row: ThesisRow, zoned: ZonedTour) -> bool:
    if not row.depends_on_its_tour:
        return False
    run, fit = row.run, fit_of(key, row)
    return (
        _is_same_seed(fit.seed, zoned.seed)
        and run.tempo(fit.velocidade) == zoned.tariff.tempo
        and run.frota.rows() == zoned.tariff.frota.rows()
        and np.array_equal(run.problem.xyp.p, zoned.problem.xyp.p)
        and np.array_equal(run.problem.dist, zoned.problem.dist)
    )


def _is_same_seed(one: Seed, other: Seed) -> bool:
    if isinstance(one, str) and isinstance(other, str):
        return draws_before(one) == draws_before(other)
    return one == other


def _on_the_row(key: str, row: ThesisRow) -> Phrase:
    table, number = key.split("/")
    figures = figure_texts(row.printed, is_exact=True)
    printed = ", ".join(f"{figure_name(name).lower()} {text}" for name, text in figures.items())
    sentences = [
        _(
            "This is row {row} of the thesis's Table {table}. Printed in 1987: {printed}.",
            row=number,
            table=table,
            printed=printed,
        ),
    ]
    if row.run.fuse:
        sentences.append(_("That is after fusion, which the menu lacks."))
    if row.run.reprice:
        sentences.append(_("That is after repricing, which the menu lacks."))
    if fit_of(key, row).is_original:
        sentences.append(_("The tour is the author's own."))
    else:
        sentences.append(_("The tour is not the author's: we searched for its seed."))
    if source := row.run.day_source:
        sentences.append(_("The working day is {sources}.", sources=DAYS[source]))
    return joined(sentences, " ")
