"""The tour, turned to start at the depot."""

from dataclasses import replace

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.ideas import CLUSTER_SECOND
from wgt_classic.lesson.scenes.parts.plans import positions_table, tour_map
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide, SlideBlock
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.formatting import numbers
from wgt_classic.pictures.kinds import Stroke


class GiroScene(Scene):
    name = "giro"
    title = _("Starting at the depot")
    procedure = "Giro"
    steps = 2
    shown = (1,)

    def line_at(self, step: int) -> str:
        return ("70-100", "110-200")[step]

    def slide(self, step: int) -> Slide:
        before, after = self.story.improved_tour.tolist(), self.story.tour.tolist()
        tour = after if step else before
        picture = tour_map(self.story, tour)
        picture = replace(picture, paths=[*picture.paths, Stroke(tour[:2], "bold green")])
        blocks: list[SlideBlock] = [Paragraph(say(_("Before: {tour}", tour=numbers(before, 26))))]
        if step:
            blocks += [
                Paragraph(say(_("After: {tour}", tour=numbers(after, 26))), "bold"),
                positions_table(self.story),
                Paragraph(
                    say(_("A position is a place in the line, and not a customer's number."))
                ),
            ]
            sentences = CLUSTER_SECOND.filled(n=len(tour))
        else:
            sentences = _(
                "The tour is a ring, so its list could start anywhere. It starts at point "
                "{first}, and the depot is at position {position}.",
                first=tour[0] + 1,
                position=tour.index(0) + 1,
            )
        return Slide(say(sentences), [picture], blocks)
