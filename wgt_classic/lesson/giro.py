"""The tour, turned to start at the depot."""

import textwrap

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.lettering import numbers

BEFORE = Phrase(
    "The tour is a ring, so its list could start anywhere. It starts at point {first}, and the "
    "depot is at position {position}.",
    "O roteiro é um anel, e a lista pode começar em qualquer lugar. A nossa começa no ponto "
    "{first}, e o depósito está na posição {position}.",
)
AFTER = Phrase(
    "The tour is a ring, so we may turn its list until the depot is first. The customers now stand "
    "in a line, at positions 2 to {n}. Cluster second: all that remains is to cut that line into "
    "trips.",
    "Como o roteiro é um anel, podemos girar a lista até o depósito ficar na frente. Os clientes "
    "formam então uma fila, nas posições de 2 a {n}. Agora vem o agrupamento: só falta cortar essa "
    "fila em viagens.",
)
HEADS = Phrase("Before Giro", "Antes do Giro"), Phrase("After Giro", "Depois do Giro")
START = Phrase("start", "início")


class GiroScene(Scene):
    name = "giro"
    title = Phrase("Starting at the depot", "Começando pelo depósito")
    procedure = "Giro"
    steps = 2
    shown = (1,)

    def line_at(self, step: int) -> str:
        return ("70-100", "110-200")[step]

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        tours = self.story.improved_tour.tolist(), self.story.tour.tolist()
        tour = tours[step]
        chart.path([*tour, tour[0]])
        chart.path(tour[:2], "bold green")
        chart.name(tour[0], f"{say(START)} {tour[0] + 1}", "reverse")
        chart.points()
        lines: Lines = []
        for head, listed in zip(HEADS, tours[: step + 1], strict=False):
            text = f" {numbers(listed, 40)} ".replace(" 1 ", " [1] ").strip()
            lines += [(say(head), "bold"), *textwrap.wrap(text, max(1, panel.width)), ""]
        panel.lines(lines)
        if step:
            return say(AFTER, n=len(tour))
        return say(BEFORE, first=tour[0] + 1, position=tour.index(0) + 1)
