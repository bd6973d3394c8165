"""The screens of Rotaleatoria, Opt2 and Giro: the tour listed twice, and the counters between."""

from itertools import pairwise

from wgt_classic.common.language import say
from wgt_classic.common.reals import Floats, Ints, half_up
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem, tour_length
from wgt_classic.giro import giro
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import Columns, number
from wgt_classic.screens.subjects import SwapTried, TourDrawn, TourImproved
from wgt_classic.screens.terminal import Animation
from wgt_classic.tuned.by_size import rotaleatoria
from wgt_classic.tuned.untangling import Untangling


def tour_screens(d: Dialogue, problem: Problem, seed: Seed) -> Ints:
    tour = d.tour = rotaleatoria(len(problem), seed)
    d.title(wording.RANDOM_TOUR, TourDrawn(problem, tour, seed))
    d.session.worth_seeing()
    _listing(d, problem.dist, tour)
    d.print()
    d.value(wording.TOUR_LENGTH, number(tour_length(problem.dist, tour)))
    d.print()
    d.beep()
    d.pause()
    untangling = d.once(lambda: Untangling(problem.dist, tour))
    opt2_screen(d, problem, untangling)
    tour = giro(untangling.improved)
    d.title(wording.IMPROVED_TOUR, TourImproved(problem, tour))
    d.print()
    _listing(d, problem.dist, tour)
    d.beep()
    d.pause()
    return tour


def _listing(d: Dialogue, dist: Floats, tour: Ints) -> None:
    """List the first point, each other with the leg that reaches it, and the way back."""
    points = tour.tolist()
    legs = enumerate(pairwise(points), start=2)
    rows = [(seq, j + 1, i + 1, j + 1, dist[i, j]) for seq, (i, j) in legs]
    first, last = points[0], points[-1]
    columns = Columns(("Seq", say(wording.POINT), "I", "J", "Dist"))
    d.table(columns, [(1, first + 1), *rows], 10, 10)
    d.print(columns.row(len(points) + 1, " -", last + 1, first + 1, dist[last, first]))


def opt2_screen(d: Dialogue, problem: Problem, untangling: Untangling) -> None:
    """Lines 590-790: the two counters, in place."""
    screen = d.terminal
    d.title(wording.OPT2, SwapTried(problem, untangling, 0))
    d.session.worth_seeing()
    screen.locate(11, 15)
    screen.write(f"Distrand = {half_up(untangling.lengths[0], 3):>11}")

    def draw(step: int) -> None:
        screen.describe(SwapTried(problem, untangling, step))
        length = abs(untangling.lengths[untangling.swaps_through[step]])
        screen.locate(13, 15)
        screen.write(f"Dist2opt = {half_up(length, 3):>11}".ljust(30))
        screen.locate(15, 15)
        screen.write(f"Somaflag = {untangling.steps[step].somaflag:3} ")

    steps = len(untangling.steps)
    d.play(Animation(steps, draw, d.settings.pace.of_opt2(steps, len(problem))))
    d.beep()
    screen.locate(20, 10)
    d.pause(blank_line=False)
