"""The screens of Rotaleatoria, Opt2 and Giro: the tour listed twice, and the counters between."""

from wgt_classic.distancias import Problem, tour_length
from wgt_classic.errors import Phrase
from wgt_classic.giro import giro
from wgt_classic.opt2 import after_swaps, opt2_steps
from wgt_classic.reals import Floats, Ints
from wgt_classic.rotaleatoria import rotaleatoria
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import heading, number, tabbed


def tour_screens(d: Dialogue, problem: Problem, seed: int) -> Ints:
    tour = rotaleatoria(len(problem), seed)
    _listing(d, wording.RANDOM_TOUR, problem.dist, tour)
    tour = giro(_opt2(d, problem.dist, tour))
    _listing(d, wording.IMPROVED_TOUR, problem.dist, tour)
    return tour


def _listing(d: Dialogue, title: Phrase, dist: Floats, tour: Ints) -> None:
    d.title(title)
    points = tour.tolist()
    legs = zip(points, [*points[1:], points[0]], strict=True)
    rows = [tabbed(seq, i + 1, i + 1, j + 1, dist[i, j]) for seq, (i, j) in enumerate(legs, 1)]
    d.table(heading("Seq", d.say(wording.POINT), "I", "J", "Dist"), rows, 10, 10)
    d.print()
    d.value(wording.TOUR_LENGTH, number(tour_length(dist, tour)))
    d.print()
    d.terminal.beep()
    d.pause()


def _opt2(d: Dialogue, dist: Floats, tour: Ints) -> Ints:
    """Lines 590-790: the two counters, in place."""
    screen, length = d.terminal, tour_length(dist, tour)
    d.title(wording.OPT2)
    screen.locate(11, 15)
    screen.write(f"Distrand = {length:11.3f}")
    swaps, counters = [], []
    for swap, somaflag in opt2_steps(dist, tour):
        if swap:
            swaps.append(swap)
            length += swap.ddep - swap.dant
        counters.append((abs(length), somaflag))
    for length, somaflag in screen.play(counters, min(2.5, len(counters) / 60)):
        screen.locate(13, 15)
        screen.write(f"Dist2opt = {length:11.3f}".ljust(30))
        screen.locate(15, 15)
        screen.write(f"Somaflag = {somaflag:3} ")
    screen.beep()
    screen.locate(20, 10)
    d.pause(blank_line=False)
    return after_swaps(tour, swaps)
