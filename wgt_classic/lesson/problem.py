"""Chapter 1: the points, the fleet and the working day."""

from math import fsum

from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.lettering import bar, figure, window

POINTS = Phrase(
    "The depot, [1], must deliver {demand} units to {customers} customers. Where there is room, "
    "the map shows each point's number and demand. Every trip starts and ends at the depot.",
    "O depósito, [1], deve entregar {demand} unidades a {customers} clientes. Havendo espaço, o "
    "mapa mostra o número e a demanda de cada ponto. Toda viagem começa e termina no depósito.",
)
FLEET = Phrase(
    "We may hire any number of each vehicle type. A vehicle costs Cfv to send out, plus Cvv for "
    "each unit of distance. Type {cheapest} has the cheapest room, {unit} a unit, but larger "
    "vehicles need fewer journeys: which mix costs least?",
    "Podemos contratar quantos veículos quisermos de cada tipo. Um veículo custa Cfv para sair, "
    "mais Cvv por unidade de distância. O tipo {cheapest} tem o espaço mais barato, {unit} por "
    "unidade, mas veículos maiores fazem menos viagens: que frota custa menos?",
)
DAY = Phrase(
    "A trip takes time to drive, to stop and to unload, and it must fit in the working day, Tmax. "
    "A trip no longer than Tcorte wins a prize while we plan, because its vehicle may have time "
    "for another.",
    "Uma viagem leva tempo para rodar, parar e descarregar, e deve caber na jornada, Tmax. Uma "
    "viagem que não passa de Tcorte ganha um prêmio no planejamento, pois seu veículo pode ter "
    "tempo para outra.",
)
POINT_HEADS = Phrase("Point  Demand", "Ponto  Demanda")
FLEET_HEADS = Phrase("Type  Capacity      Cfv      Cvv", "Tipo  Capacidade    Cfv      Cvv")
PER_UNIT = Phrase("Fixed cost per unit of capacity", "Custo fixo por unidade de capacidade")
TIMES = Phrase(
    "Tmax        {tmax} h, the day\nTcorte      {tcorte} h, for the prize\n"
    "Tfixo       {tfixo} min a stop\nTtaxa       {ttaxa} min a unit\nVelocidade  {velocidade} km/h",
    "Tmax        {tmax} h, a jornada\nTcorte      {tcorte} h, para o prêmio\n"
    "Tfixo       {tfixo} min por parada\nTtaxa       {ttaxa} min por unidade\n"
    "Velocidade  {velocidade} km/h",
)


class ProblemChapter(Chapter):
    title = Phrase("Problem", "Problema")

    @property
    def steps(self) -> int:
        return 3 if self.story.tempo else 2

    def procedure_at(self, step: int) -> str:
        return ("Xyp", "Frota", "Tempo")[step]

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        demand = self.story.problem.xyp.p
        chart.points(f"{point}:{figure(each)}" for point, each in enumerate(demand, start=1))
        return (self._points, self._fleet, self._day)[step](panel)

    def _points(self, panel: Canvas) -> str:
        xyp = self.story.problem.xyp
        lines: Lines = [(say(POINT_HEADS), "bold")]
        for point in range(1, min(len(xyp), panel.height)):
            share = xyp.p[point] / (xyp.p.max() or 1)
            remark = xyp.names[point] if xyp.names else bar(share, 12)
            lines.append(f"{point + 1:5} {figure(xyp.p[point]):>7}  {remark}")
        if len(xyp) > panel.height:
            lines[-1] = "    …"
        panel.lines(lines)
        return say(POINTS, demand=figure(fsum(xyp.p)), customers=len(xyp) - 1)

    def _fleet(self, panel: Canvas) -> str:
        frota = self.story.frota
        unit = frota.cfv / frota.capv
        cheapest = int(unit.argmin())
        shown = window(len(frota), cheapest, (panel.height - 3) // 2)
        lines: Lines = [(say(FLEET_HEADS), "bold")]
        for v in shown:
            capv, cfv, cvv = (figure(each[v]) for each in (frota.capv, frota.cfv, frota.cvv))
            lines.append(f"{LETTERS[v]:>4} {capv:>9} {cfv:>8} {cvv:>8}")
        lines += ["", (say(PER_UNIT), "bold")]
        for v in shown:
            lines.append(
                f"{LETTERS[v]:>4} {figure(unit[v]):>9}  {bar(unit[v] / (unit.max() or 1), 16)}"
            )
        panel.lines(lines)
        return say(FLEET, cheapest=LETTERS[cheapest], unit=figure(unit[cheapest]))

    def _day(self, panel: Canvas) -> str:
        times = {name: figure(v) for name, v in vars(self.story.tempo).items() if name != "prize"}
        panel.lines([*say(TIMES, **times).splitlines()], row=1)
        return say(DAY)
