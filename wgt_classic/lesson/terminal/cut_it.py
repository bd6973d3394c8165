"""In the terminal, the student cuts the tour with the keys."""

from dataclasses import replace
from itertools import pairwise
from math import fsum, inf

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import NOISE
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.scenes.your_cut import YourCutScene
from wgt_classic.lesson.slide import CUT_VERDICTS, CutBoard, Slide
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.blocks import Block, Paragraph
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.canvas import zone_ink
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import MapPicture, Stroke

KEYS = "up", "down", "x", "b"


class CutItScene(YourCutScene):
    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self._cuts: set[int] = set()
        self._gap = 1  # gap g stands before the line's customer g, counted from 0

    def press(self, key: str) -> None:
        board = self.board
        gaps = len(board.order) - 1
        if key == "b":
            self._cuts = set(board.best)
        elif gaps and key == "x":
            self._cuts ^= {self._gap}
        elif gaps:
            self._gap = 1 + (self._gap - 1 + (1 if key == "down" else -1)) % gaps

    def slide(self, step: int) -> Slide:
        question = super().slide(step)
        (tour,), (board,) = question.pictures, question.blocks
        assert isinstance(tour, MapPicture)
        assert isinstance(board, CutBoard)
        by_ends = {(trip.start, trip.end): trip for trip in board.trips}
        trips = [by_ends[ends] for ends in pairwise([0, *sorted(self._cuts), len(board.order)])]
        inks: CellInks = {row + 1: zone_ink(row) for row in range(len(trips))}
        priced = Table.of_rows([board.head, *(trip.cells for trip in trips)], inks)
        total = figure_text(fsum(trip.printed_cost for trip in trips), CENTS)
        verdict = _verdict(fsum(trip.cost for trip in trips), board.least)
        score = Paragraph(f"{say(_('Your total:'))} {total}. {say(verdict)}", "bold")
        strokes = [
            Stroke(board.order[trip.start : trip.end], zone_ink(index))
            for index, trip in enumerate(trips)
        ]
        blocks: list[Block] = [self._line(board), score, priced, board.fleet]
        return Slide(question.sentences, [replace(tour, trips=strokes)], blocks)

    def _line(self, board: CutBoard) -> Table:
        points, demands = [say(_("point"))], [say(_("demand"))]
        for gap, (point, demand) in enumerate(zip(board.order, board.demands, strict=True)):
            if gap:
                points.append("|" if gap in self._cuts else "-")
                demands.append("^" if gap == self._gap else "")
            points.append(str(point + 1))
            demands.append(demand)
        focus = 0, 2 * self._gap
        return Table.of_rows([points, demands], {focus: "reverse"}, focus, is_matrix=True)


def _verdict(cost: float, least: float) -> Phrase:
    if cost == inf:
        return CUT_VERDICTS["heavy"]
    return CUT_VERDICTS["best" if cost <= least * (1 + NOISE) else "dearer"]
