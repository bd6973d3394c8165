"""One of the author's own runs, replayed beside the figure that he printed."""

from functools import cached_property

from wgt_classic.language import _, say
from wgt_classic.lesson.plans import fleet_line, money
from wgt_classic.lesson.scene import Scene, beside_a_panel
from wgt_classic.methods.solving import solve
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import exact, figure
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.places import places
from wgt_classic.resumo import Resumo
from wgt_classic.thesis.authors_tours import TOUR_OF_ROW
from wgt_classic.thesis.tables import ROWS

# The first run of his that has a map, its time, and the time of his largest problem.
_COST_ROW, _TIME_ROW, _LARGEST_ROW = "7.2/3", "7.3/3", "7.3/13"

THEN = _("1987, Table 7.2")
NOW = _("Replayed now")
HIS_TIME = _("His time, Table 7.3")


class AuthorsRunScene(Scene):
    name = "author"
    title = _("One of the author's own runs")

    @cached_property
    def _plan(self) -> Resumo:
        run = ROWS[_COST_ROW].run
        return solve(run.problem, run.frota, seed=TOUR_OF_ROW[_COST_ROW].seed).resumo

    def draw(self, canvas: Canvas, step: int) -> str:
        row, largest = ROWS[_COST_ROW], ROWS[_LARGEST_ROW]
        printed, ours = exact(row.printed["total_cost"]), money(self._plan.total_cost)
        seconds = exact(ROWS[_TIME_ROW].printed["seconds"])
        left, panel = beside_a_panel(canvas)
        Map(left, places(row.run.problem)).routes(self._plan)
        panel.lines(
            [
                (
                    say(_("{name}, fleet {fleet}", name=row.run.problem_name, fleet=row.run.fleet)),
                    "bold",
                ),
                say(_("Seed {seed}", seed=TOUR_OF_ROW[_COST_ROW].seed)),
                fleet_line(self._plan),
                "",
                (f"{say(THEN):24}{printed}", "bold"),
                (f"{say(NOW):24}{ours}", "bold green"),
                "",
                f"{say(HIS_TIME):24}{seconds} s",
            ],
            row=2,
        )
        return say(
            _(
                "We have the random generator that the author used, so we can draw his own tour "
                "again. On this problem we reach {ours}, where he printed {printed}. His PC "
                "needed {seconds} seconds for it, and {minutes} minutes for {points} points.",
                ours=ours,
                printed=printed,
                seconds=seconds,
                minutes=figure(largest.printed["seconds"] / 60),
                points=len(largest.run.problem),
            )
        )
