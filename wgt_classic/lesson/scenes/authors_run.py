"""One of the author's own runs, replayed beside the figure that he printed."""

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.plans import plan_map, price
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.lesson.story import Story
from wgt_classic.methods.fusion import Fusion
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.thesis.authors_tours import TOUR_OF_ROW
from wgt_classic.thesis.tables import ROWS

# The first run of his that has a map, its time, and the time of his largest problem.
_COST_ROW, _TIME_ROW, _LARGEST_ROW = "7.2/3", "7.3/3", "7.3/13"


class AuthorsRunScene(Scene):
    name = "author"
    title = _("One of the author's own runs")

    def slide(self, step: int) -> Slide:
        row, largest, seed = ROWS[_COST_ROW], ROWS[_LARGEST_ROW], TOUR_OF_ROW[_COST_ROW].seed
        his = Story(row.run.problem, row.run.frota, None, seed, Fusion())
        sentences = _(
            "We have the random generator that the author used, so we can draw his own tour "
            "again. On this problem we reach {ours}, where he printed {printed}. His PC needed "
            "{seconds} seconds for it, and {minutes} minutes for {points} points.",
            ours=price(his.plan),
            printed=exact(row.printed["total_cost"]),
            seconds=exact(ROWS[_TIME_ROW].printed["seconds"]),
            minutes=figure_text(largest.printed["seconds"] / 60),
            points=len(largest.run.problem),
        )
        case = _("{name}, fleet {fleet}", name=row.run.problem_name, fleet=row.run.fleet)
        return Slide(say(sentences), [plan_map(his, his.plan, case)])
