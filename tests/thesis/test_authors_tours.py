"""The author's own tours: how they came about, and the readings that they rule out."""

from dataclasses import replace
from statistics import fmean

import numpy as np
import pytest

from tests.manual import page
from wgt_classic import Frota, Problem, Tariff, UnsolvableError, Xyp
from wgt_classic.giro import giro
from wgt_classic.opt2 import opt2
from wgt_classic.rotaleatoria import Rnd, next_seed, rotaleatoria
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, TOUR_OF_ROW
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.figures import Outcome, miss, outcomes
from wgt_classic.thesis.tables import ROWS
from wgt_classic.tuned.many_tours import giant_tours
from wgt_classic.tuned.zonas import zonas

# Rows with a fitted speed, or with inferred capacities, were made to suit our reading.
WITNESSES = [key for key in TOUR_OF_ROW if not (ROWS[key].run.tmax or ROWS[key].run.capv)]

# Clarke and Wright's, as in TSPLIB's eil31. The thesis has each of them modulo 20.
PUBLISHED_CW31 = (
    *(0, 24, 34, 11, 15, 11, 1, 3, 29, 6, 25, 6, 25, 2, 28, 8),
    *(10, 18, 45, 33, 17, 9, 16, 35, 5, 60, 80, 39, 95, 90, 123),
)

# Of the swaps that help, each as (J, gain), the one that Opt2 makes.
CHOICES = {
    "Ours": lambda swaps, n: swaps[0],
    "Opt2's J stops at N": lambda swaps, n: swaps[0] if swaps[0][0] < n else None,
    "Opt2's J starts at 1": lambda swaps, n: min(swaps, key=lambda swap: swap[0] % n),
    "Opt2 makes the best swap, not the first": lambda swaps, n: max(swaps, key=lambda s: s[1]),
}


def other_opt2(dist, tour, choose):
    dist, tour, n = dist.tolist(), tour.tolist(), len(tour)
    i = somaflag = 0
    while somaflag < n:
        a, b, swaps = tour[i], tour[(i + 1) % n], []
        for j in range(i + 2, i + n - 1):
            c, d = tour[j % n], tour[(j + 1) % n]
            if (gain := dist[a][b] + dist[c][d] - dist[a][c] - dist[b][d]) > 1e-9:
                swaps.append((j, gain))
        somaflag += 1
        if swap := swaps and choose(swaps, n):
            stretch = [position % n for position in range(i + 1, swap[0] + 1)]
            for position, point in zip(stretch, [tour[p] for p in stretch[::-1]], strict=True):
                tour[position] = point
            somaflag = 0
        i = (i + 1) % n
    return np.array(tour)


def rows_matched(improve=opt2, reread=lambda run: (run.problem, run.frota)):
    matched = []
    for key in WITNESSES:
        row = ROWS[key]
        problem, frota = reread(row.run)
        tour = giro(improve(problem.dist, rotaleatoria(len(problem), TOUR_OF_ROW[key].seed)))
        try:
            summary = zonas(problem, tour, Tariff(frota)).resumo
        except UnsolvableError:
            continue
        if row.run.reprice:
            summary = summary.repriced(frota.replace(cvv=row.run.reprice))
        if not miss(row, Outcome(row.run, summary).figures(row.printed)):
            matched.append(key)
    return matched


@pytest.mark.parametrize("tour", AUTHORS_TOURS, ids=lambda tour: tour.rows[0])
def test_the_earlier_runs_lead_to_each_tours_seed(tour):
    seed = "original"
    for name in tour.earlier_runs:
        seed = next_seed(seed, len(Run(name, 1).problem))
    assert seed == tour.seed
    assert {ROWS[key].run.problem_name for key in tour.rows} == {tour.problem}


@pytest.mark.parametrize("reading", CHOICES)
def test_only_our_reading_of_opt2_prints_the_rows(reading):
    matched = rows_matched(lambda dist, tour: other_opt2(dist, tour, CHOICES[reading]))
    assert len(matched) == 27 if reading == "Ours" else len(matched) <= 14
    assert f"| {reading} | {len(matched)} |" in page("LEGACY_LISTING.md")


def strictly_larger(run):
    """Demands are whole, so a capacity a little lower turns >= into >."""
    return run.problem, Frota(run.frota.capv - 0.01, run.frota.cfv, run.frota.cvv)


def whole_distances(run):
    return Problem(run.problem.xyp, np.floor(run.problem.dist + 0.5)), run.frota


@pytest.mark.parametrize(
    ("reading", "reread"),
    [("`>` for `>=` in Veiculo", strictly_larger), ("Whole distances", whole_distances)],
)
def test_other_costings_print_fewer_rows(reading, reread):
    matched = rows_matched(reread=reread)
    assert len(matched) < 20
    assert f"| {reading} | {len(matched)} |" in page("LEGACY_LISTING.md")


def test_cw31_has_the_published_demands_modulo_20():
    def as_published(run):
        xyp = run.problem.xyp
        demands = PUBLISHED_CW31 if run.problem_name == "CW31" else xyp.p
        return Problem(Xyp(xyp.x, xyp.y, demands), run.problem.dist), run.frota

    assert np.mod(PUBLISHED_CW31, 20).tolist() == Run("CW31", 7).problem.xyp.p.tolist()
    assert set(rows_matched()) - set(rows_matched(reread=as_published)) == {"7.11/3"}


def test_other_starting_values_of_the_generator_print_few_of_the_sure_rows():
    starts = [(2654435761 * k) % 2**32 for k in range(1, 201)]
    printed = np.zeros(len(starts), dtype=int)
    for tour in (each for each in AUTHORS_TOURS if not (each.doubt or each.velocidade)):
        streams = [Rnd() for _ in starts]
        for stream, x in zip(streams, starts, strict=True):
            stream.x = x
            for name in tour.earlier_runs:
                rotaleatoria(len(Run(name, 1).problem), stream)
        tours = giant_tours(Run(tour.problem, 1).problem, streams)
        for row in map(ROWS.get, tour.rows):
            printed += [
                not miss(row, o.figures(row.printed)) for o in outcomes(row.run, None, tours)
            ]
    said = (
        f"print {fmean(printed):.1f} of the 23 rows on average, and never more than {max(printed)}"
    )
    assert said in " ".join(page("docs/reproduction.md").split())


@pytest.mark.parametrize("capv", [(20, 86, 301), (20, 93, 304)])
def test_table_7_7_leaves_its_capacities_this_much_freedom(capv):
    tours = giant_tours(ROWS["7.7/1"].run.problem, ["original"])
    for row in map(ROWS.get, TOUR_OF_ROW["7.7/1"].rows):
        (outcome,) = outcomes(replace(row.run, capv=capv), None, tours)
        assert not miss(row, outcome.figures(row.printed))
