"""Chapter 5: the matrix of trip costs, filled in cell by cell."""

from functools import cached_property

import numpy as np

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.arcs import Line
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.lettering import figure, numbers, window
from wgt_classic.reals import Ints
from wgt_classic.resumo import measure

TRIP = Phrase(
    "Cost({k},{m}) prices the trip from position {k} to just before position {m}, which serves "
    "point(s) {points}.",
    "Cost({k},{m}) é o preço da viagem da posição {k} até logo antes da posição {m}, que atende "
    "o(s) ponto(s) {points}.",
)
PLAIN = Phrase(
    "It takes {vehicle}, the smallest vehicle that carries its load.",
    "Ela usa {vehicle}, o menor veículo que leva seu peso.",
)
PRIZE = Phrase(
    "It is no longer than Tcorte, so it wins the prize (*): only part of Cfv counts.",
    "Ela não passa de Tcorte e ganha o prêmio (*): só parte do Cfv conta.",
)
HEAVY = Phrase(
    "No vehicle carries its load, so its cost is infinite, and so is the rest of the row.",
    "Nenhum veículo leva seu peso: o custo é infinito, e o resto da linha também.",
)
SLOW = Phrase(
    "It overruns the working day, so its cost is infinite, and so is the rest of the row.",
    "Ela estoura a jornada: o custo é infinito, e o resto da linha também.",
)
ROUTE = Phrase("Trip  {stops}, distance {distance}", "Rota  {stops}, distância {distance}")
LOAD = Phrase(
    "Load  {load} ≤ {capacity}: vehicle {vehicle}", "Peso  {load} ≤ {capacity}: veículo {vehicle}"
)
OVERLOAD = Phrase("Load  {load} > {capacity}, the largest", "Peso  {load} > {capacity}, o maior")
TIME = Phrase("Time  {sum} = {hours} h {limit}", "Tempo {sum} = {hours} h {limit}")
COST = Phrase("Cost  {formula}", "Custo {formula}")

_LINE_ROWS = 3


class CostkmChapter(Chapter):
    title = Phrase("Costkm", "Costkm")
    procedure = "Costkm"
    slide_size = 80, 18

    @cached_property
    def _ends(self) -> Ints:
        """The number of steps through each row: its possible trips, and the first that is not."""
        cost = self.story.zoning.cost
        possible = (cost.band < np.inf).sum(axis=0)
        return np.cumsum(np.minimum(possible + 1, np.arange(cost.customers, 0, -1)))

    @property
    def steps(self) -> int:
        return int(self._ends[-1])

    def line_at(self, step: int) -> str:
        k, m = self._cell_at(step)
        if self.story.zoning.cost.of(k, m) == np.inf:
            return "390-450"
        return "300-370" if self._wins_prize(self.story.tour[1:][k:m].tolist()) else "380"

    def landmarks(self) -> set[int]:
        return super().landmarks() | {int(self._ends[0]) - 1}

    def _cell_at(self, step: int) -> tuple[int, int]:
        k = int(self._ends.searchsorted(step, side="right"))
        return k, k + 1 + step - (int(self._ends[k - 1]) if k else 0)

    def draw(self, canvas: Canvas, step: int) -> str:
        k, m = self._cell_at(step)
        story = self.story
        trip = story.tour[1:][k:m].tolist()
        workings, why = self._workings(trip, story.zoning.cost.of(k, m))

        # From the top: the map beside the matrix, the line of positions, and the workings.
        above = slice(-len(workings) - _LINE_ROWS)
        edge = canvas.width * 2 // 5
        if story.places.approximate:
            edge += 8  # room for the map's caveat
        self._map(canvas.pane(above, slice(edge)), trip)
        self._matrix(canvas.pane(above, slice(edge + 1, None)), k, m)
        strip = canvas.pane(slice(above.stop, -len(workings)))
        Line(strip, 0, (k + m) // 2, story.tour, story.zoning).mark_trip(k, m, "cyan", "KM")
        canvas.pane(slice(-len(workings), None)).lines(workings)

        cell = {"k": k + FIRST_POSITION, "m": m + FIRST_POSITION}
        return f"{say(TRIP, points=numbers(trip, 6), **cell)} {why}"

    def _map(self, canvas: Canvas, trip: list[int]) -> None:
        chart = self.map_on(canvas)
        chart.path([*self.story.tour.tolist(), 0], "dim", dashed=True)
        chart.trip(trip, "bold cyan")
        chart.name(0, "[1]", "reverse")
        for point in trip:
            chart.name(point, f"({point + 1})", "bold cyan")
        chart.numbers()

    def _matrix(self, canvas: Canvas, k: int, m: int) -> None:
        cost = self.story.zoning.cost
        width = max(5, len(f"{cost.band[cost.band < np.inf].max():.0f}") + 2)
        fit = (canvas.width - 5) // width
        across = window(cost.customers, m - fit // 2, fit)  # the cell stays near the right edge
        canvas.text(0, 0, " K\\M", "bold")
        for column, last in enumerate(across):
            canvas.text(0, 4 + column * width, f"{last + 1 + FIRST_POSITION:{width - 1}}", "bold")
        for row, first in enumerate(window(cost.customers, k, canvas.height - 1), start=1):
            canvas.text(row, 0, f"{first + FIRST_POSITION:4}", "bold")
            for column, last in enumerate(across):
                cell = first, last + 1
                if last >= first:
                    text = self._cell(*cell) if cell <= (k, m) else "· "
                    ink = "reverse" if cell == (k, m) else "" if cell < (k, m) else "dim"
                    canvas.text(row, 4 + column * width, f"{text:>{width}}", ink)

    def _cell(self, k: int, m: int) -> str:
        cost = self.story.zoning.cost.of(k, m)
        if cost == np.inf:
            return "∞ "
        return f"{cost:.0f}{'*' if self._wins_prize(self.story.tour[1:][k:m].tolist()) else ' '}"

    def _wins_prize(self, trip: list[int]) -> bool:
        tempo = self.story.tempo
        hours = tempo.hours(*measure(self.story.problem, trip), len(trip)) if tempo else 0.0
        return bool(self.story.tariff.wins_prize(np.array(hours)))

    def _workings(self, trip: list[int], cost: float) -> tuple[Lines, str]:
        """The trip's figures in Costkm's formula, and the sentence that explains the outcome."""
        frota, tempo = self.story.frota, self.story.tempo
        distance, load = measure(self.story.problem, trip)
        v = int(self.story.tariff.vehicle(np.array([load]))[0])
        heavy, prize = v == len(frota), self._wins_prize(trip)
        v = min(v, len(frota) - 1)
        loading = {"load": figure(load), "capacity": figure(frota.capv[v]), "vehicle": LETTERS[v]}
        lines: Lines = [
            say(ROUTE, stops=numbers([0, *trip, 0]), distance=figure(distance)),
            say(OVERLOAD if heavy else LOAD, **loading),
        ]
        share = ""
        if tempo:
            hours = tempo.hours(distance, load, len(trip))
            over = cost == np.inf and hours > tempo.tmax
            limit = f"{'>' if over else '≤'} Tmax {figure(tempo.tmax)}"
            if prize:
                limit = f"≤ Tcorte {figure(tempo.tcorte)}"
                share = " / 2" if tempo.prize == "half" else f" × {figure(hours)}/{tempo.tmax:g}"
            terms = (
                f"{figure(distance)}/{tempo.velocidade:g} + "
                f"({len(trip)}×{tempo.tfixo:g} + {figure(load)}×{tempo.ttaxa:g})/60"
            )
            lines.append(say(TIME, sum=terms, hours=figure(hours), limit=limit))
        if cost == np.inf:
            return [*lines, (say(COST, formula="∞"), "bold")], say(HEAVY if heavy else SLOW)
        filled = f"{figure(distance)} × {frota.cvv[v]:g} + {frota.cfv[v]:g}{share}"
        formula = f"dist × Cvv + Cfv{share} = {filled} = {figure(cost)}"
        why = say(PLAIN, vehicle=LETTERS[v])
        if prize:
            why += f" {say(PRIZE)}"
        return [*lines, (say(COST, formula=formula), "bold")], why
