"""Our speed as a ratio to the loop-for-loop 1987 procedures, measured side by side."""

import io
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from random import Random
from statistics import fmean, median

from tests import listing_1987
from wgt_classic import Frota, Fusion, Problem, Resumo, Tariff, Tempo, Xyp, solve
from wgt_classic.cli import main
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.many_runs import many_runs
from wgt_classic.resumo import summary_of
from wgt_classic.tuned.distancias import calcula
from wgt_classic.tuned.many_tours import best_cuts, giant_tours

Work = Callable[[], object]


def seconds(work: Work) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def ratios(pieces: list[Work], other: Work, rounds: int) -> list[float]:
    """The time of all the pieces over that of `other`, which runs before and after each piece.

    Taking turns lets a busy spell of the machine weigh on both sides.
    """
    other()

    def ratio() -> float:
        total, between = 0.0, [seconds(other)]
        for piece in pieces:
            total += seconds(piece)
            between.append(seconds(other))
        return total / fmean(between)

    return [ratio() for _ in range(rounds)]


def report(work: str, measured: list[float], unit: str, least: float = 0, most: float = 0) -> None:
    middle = median(measured)
    if least:
        goal, met = f"at least {least}", middle >= least
    else:
        goal, met = f"at most {most}", middle <= most
    spread = ""
    if len(measured) > 1:
        spread = f" ({min(measured):.1f} to {max(measured):.1f})"
    print(f"{work:26} {middle:5.1f} {unit}{spread}; goal {goal}: {'met' if met else 'MISSED'}")


def large_case(points: int = 1001) -> tuple[Problem, Frota]:
    """CE101's demands over and over, at random places, with its fleet."""
    small, frota = bundled_case("CE101", 19)
    rng = Random(1987)
    x, y = ([500, *(int(rng.random() * 1000) for _ in range(points - 1))] for _ in "xy")
    xyp = Xyp(x, y, [0, *small.xyp.p[1:].tolist() * 20][:points])
    return Problem(xyp, calcula(xyp)), frota


def fresh_process(points: int, method: str) -> tuple[float, float]:
    """Its seconds, and its peak in megabytes, the matrix's calculation included."""
    program = (
        "import resource, sys; from benchmarks.speed import large_case, solve;"
        f"solve(*large_case({points}), seed=1, method={method!r});"
        "peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss;"
        "print(peak / (1e6 if sys.platform == 'darwin' else 1e6 / 1024))"
    )
    started = time.perf_counter()
    megabytes = float(subprocess.check_output([sys.executable, "-c", program]))
    return time.perf_counter() - started, megabytes


def run() -> None:
    print("Speed: the median ratio, and its range over the rounds")
    # First, because a child's peak starts from its parent's.
    if sys.platform != "win32":
        report("One run, 1,001 points", [fresh_process(1001, "wgt")[1]], "MB", most=200)
        small, large = (fresh_process(points, "best") for points in (200, 2000))
        for index, what in enumerate(("time", "memory")):
            report(
                "best, 2,000 points", [large[index] / small[index]], f"x the {what} of 200", most=15
            )
    problem, frota = bundled_case("CE101", 19)
    inputs = listing_1987.inputs(problem, frota)

    def baseline(first: int, end: int) -> Work:
        return lambda: [listing_1987.run(*inputs, seed) for seed in range(first, end)]

    def many() -> list[Resumo]:
        tours, tariff = giant_tours(problem, range(200)), Tariff(frota)
        cuts = zip(tours, best_cuts(problem, tours, tariff), strict=True)
        return [summary_of(problem, cut.trips(tour), tariff) for tour, cut in cuts if cut]

    trips = [[[point + 1 for point in z.points] for z in each.zones] for each in many()]
    assert trips == [listing_1987.run(*inputs, seed)[1] for seed in range(200)]
    singly = ratios(
        [baseline(0, 20)], lambda: [solve(problem, frota, seed=s) for s in range(20)], 15
    )
    report("One WGT run, CE101", singly, "x the speed", least=3)
    slices = [baseline(first, first + 20) for first in range(0, 200, 20)]
    together = ratios(slices, many, 7)
    report("200 seeds, CE101", together, "x the speed", least=25)

    variants = [Variant(frota.replace(cvv=[cvv] * len(frota))) for cvv in (0.5, 1, 5)]

    def solving(variant: Variant) -> Work:
        return lambda: [solve(problem, variant.frota, seed=seed) for seed in range(200)]

    def sweep() -> object:
        return list(many_runs(problem, variants, range(200)))

    swept = ratios(list(map(solving, variants)), sweep, 5)
    report("Sweep, 3 x 200, CE101", swept, "x the speed of 600 solves", least=5)

    def command(*words: str) -> Work:
        def quietly() -> None:
            with redirect_stdout(io.StringIO()):
                assert main([*words, "--runs", "200"]) == 0

        return quietly

    sweeps = [command("sweep", name, f"--fleet={n}", "--vary=cvv=1") for name, n in BEST_KNOWN]
    study = command("compare", "--thesis", "--methods=wgt")
    compared = ratios([study], lambda: [each() for each in sweeps], 5)
    report("Study, 13 x 200", compared, "x the time of 13 sweeps", most=1.2)

    large = large_case()
    large_inputs = listing_1987.inputs(*large)
    assert solve(*large, seed=1).path_cost == listing_1987.run(*large_inputs, 1)[2]
    once = ratios([lambda: listing_1987.run(*large_inputs, 1)], lambda: solve(*large, seed=1), 7)
    report("One run, 1,001 points", once, "x the speed", least=25)
    limited = large[0], large[1].replace(available=[60, 10, 30])
    cut = ratios([lambda: solve(*limited, seed=1)], lambda: solve(*large, seed=1), 7)
    report("  under a binding limit", cut, "x the time without", most=5)

    day = Tempo(tmax=10, tfixo=20, ttaxa=0.8, velocidade=30)
    for name, most, options in (
        ("best, CE101", 150, {}),
        ("best, CE101, fused", 300, {"tempo": day, "fusion": Fusion("mixed")}),
    ):
        work = partial(solve, problem, frota, seed=1, method="best", **options)
        report(
            name, [100 * r for r in ratios([work], baseline(0, 100), 3)], "baseline runs", most=most
        )

    def process(*command: str | Path) -> Work:
        return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    wgt = process(Path(sys.executable).with_name("wgt"), "solve", "CE101")
    whole = ratios([wgt], process(sys.executable, "-c", "import numpy"), 25)
    report("wgt solve CE101, process", whole, "x import numpy", most=2.5)
