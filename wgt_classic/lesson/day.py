"""The clock comes in: first the working day, and then the prize for short trips."""

from math import fsum

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.plans import Side, price, same_trips, side_by_side
from wgt_classic.lesson.scene import Board, BoardScene, Scene
from wgt_classic.lesson.sums import addends, places_apart, written_sum
from wgt_classic.pictures.canvas import Canvas, Lines, zone_ink
from wgt_classic.pictures.lettering import exact, figure
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.tempo import Tempo

NO_DAY = Phrase("This problem has no working day", "Este problema não tem jornada")
RULES = {
    Phrase("The day", "A jornada"): Phrase(
        "A trip that takes longer than Tmax costs infinity.",
        "A viagem que leva mais que Tmax passa a custar infinito.",
    ),
    Phrase("The prize", "O prêmio"): Phrase(
        "A trip no longer than Tcorte counts only half of its fixed cost, while we cut.",
        "A viagem que não passa de Tcorte paga só metade do custo fixo na hora de cortar.",
    ),
    Phrase("Fusion", "A fusão"): Phrase(
        "Short trips that fit in one day share a vehicle.",
        "Viagens curtas que cabem no mesmo dia dividem um veículo.",
    ),
}
HOW_TO_ADD = Phrase(
    "The thesis adds these three rules of time. To see them at work, give --tmax, --tcorte and "
    "--velocidade, or run wgt learn with no problem.",
    "A tese acrescenta estas três regras de tempo. Para vê-las funcionando, informe --tmax, "
    "--tcorte e --velocidade, ou rode wgt learn sem indicar um problema.",
)

CLOCK = Phrase(
    "Now start the clock: a trip drives, stops and unloads, and must fit in a day of {tmax} h.",
    "Agora vamos ligar o relógio: a viagem gasta tempo rodando, parando e descarregando, e tem de "
    "caber numa jornada de {tmax} h.",
)
OVERRUNS = Phrase(
    "Zone {zone} of our plan takes {hours} h, so it overruns the day.",
    "A zona {zone} do nosso plano leva {hours} h, ou seja, estoura a jornada.",
)
FITS = Phrase(
    "Our longest trip, zone {zone}, takes {hours} h, so it fits.",
    "A nossa viagem mais longa, a da zona {zone}, leva {hours} h, então cabe.",
)
CUT_AGAIN = Phrase(
    "Costkm prices every trip that overruns at infinity, and the same recursion cuts again. The "
    "fleet is now {mix}, at {cost}.",
    "Basta dar custo infinito às viagens que estouram e cortar de novo, com a mesma recursão. A "
    "frota passa a ser {mix}, e o custo, {cost}.",
)
DAY_CHANGES_NOTHING = Phrase(
    "Costkm prices every trip that overruns at infinity. Here that changes nothing, because the "
    "cheapest cut used none of them.",
    "As viagens que estouram passam a custar infinito. Aqui isso não muda nada, porque o corte "
    "mais barato não usava nenhuma delas.",
)
TIMES = Phrase(
    "Tmax        {tmax} h\nVelocidade  {velocidade} km/h\nTfixo       {tfixo} min a stop\n"
    "Ttaxa       {ttaxa} min a unit",
    "Tmax        {tmax} h\nVelocidade  {velocidade} km/h\nTfixo       {tfixo} min por parada\n"
    "Ttaxa       {ttaxa} min por unidade",
)
ZONE = Phrase("Zone {zone}, on vehicle {vehicle}", "Zona {zone}, no veículo {vehicle}")
DRIVING = Phrase("  Driving {amount} km", "  Rodar {amount} km")
STOPPING = Phrase("+ {stops:# stop|# stops}", "+ {stops:# parada|# paradas}")
UNLOADING = Phrase("+ Unloading {amount}", "+ Descarregar {amount}")
NO_CLOCK = Phrase("With no clock", "Sem relógio")
WITH_DAY = Phrase("With a day of {tmax} h", "Com jornada de {tmax} h")

PRIZE = Phrase(
    "A trip of {tcorte} h or less leaves its vehicle time for another. So, while we cut, it wins a "
    "prize: only {share} of its fixed cost counts.",
    "Uma viagem de até {tcorte} h deixa o veículo livre para fazer outra. Por isso ela ganha um "
    "prêmio: na hora de cortar, paga só {share} do custo fixo.",
)
SHARES = {
    "half": Phrase("half", "metade"),
    "proportional": Phrase("the share of the day that it uses", "a parte do dia que ela ocupa"),
}
SHORT_TRIP = Phrase("It takes {hours} h ≤ Tcorte {tcorte} h", "Leva {hours} h ≤ Tcorte {tcorte} h")
NO_SHORT_TRIP = Phrase("No trip of the plan is so short", "Nenhuma viagem do plano é tão curta")
PARTS = Phrase("Variable + fixed cost", "Custo variável + fixo")
FULL_PRICE = Phrase("In full", "Cheio")
PRIZED = Phrase("Prized", "Premiado")
STEERED = Phrase(
    "With the prize, the cut has {short:# short trip|# short trips} where it had {before}. But the "
    "prize is only make-believe: the bill charges every fixed cost in full, and comes to {cost}.",
    "Com o prêmio, o corte fica com {short:# viagem curta|# viagens curtas}, contra {before} "
    "antes. Só que o prêmio é de faz de conta: a conta de verdade cobra todo o custo fixo e dá "
    "{cost}.",
)
PRIZE_CHANGES_NOTHING = Phrase(
    "Here the prize changes nothing. No cut with more short trips gains enough from it to pay for "
    "its other costs.",
    "Aqui o prêmio não muda nada. Em nenhum outro corte o desconto das viagens curtas compensa o "
    "que se gasta a mais.",
)
NO_PRIZE = Phrase("With no prize", "Sem o prêmio")
WITH_PRIZE = Phrase("With the prize", "Com o prêmio")


class NoDayScene(BoardScene):
    name = "no-day"
    title = Phrase("The rules of time", "As regras de tempo")

    def board(self, step: int) -> Board:
        entries = [(say(term), say(text)) for term, text in RULES.items()]
        return Board(say(NO_DAY), entries, say(HOW_TO_ADD))


class _TimedScene(Scene):
    """Its first step shows a rule on one trip, and its second what the rule does to the plan."""

    procedure = "Costkm"
    steps = 2

    @property
    def tempo(self) -> Tempo:
        assert self.story.tempo
        return self.story.tempo

    def line_at(self, step: int) -> str:
        return "" if step else "300-370"

    def panel_beside_trip(self, canvas: Canvas, plan: Resumo, index: int) -> Canvas:
        chart, panel = self.map_and_panel(canvas)
        chart.trip(plan.zones[index].points, f"bold {zone_ink(index)}")
        chart.routes(plan)
        return panel

    def hours(self, zone: Zone) -> float:
        return self.tempo.hours(zone.distance, zone.load, len(zone.points))


class DayScene(_TimedScene):
    name = "day"
    title = Phrase("The working day", "A jornada de trabalho")

    def draw(self, canvas: Canvas, step: int) -> str:
        before, after = self.story.untimed.resumo, self.story.unprized.resumo
        if step == 0:
            return self._longest_trip(canvas, before)
        day = WITH_DAY.filled(tmax=exact(self.tempo.tmax))
        side_by_side(canvas, self.story.places, Side(NO_CLOCK, before), Side(day, after))
        if same_trips(before, after):
            return say(DAY_CHANGES_NOTHING)
        return say(CUT_AGAIN, mix=after.mix, cost=price(after))

    def _longest_trip(self, canvas: Canvas, plan: Resumo) -> str:
        tempo, zone = self.tempo, max(plan.zones, key=self.hours)
        index, stops = plan.zones.index(zone), len(zone.points)
        parts = {
            say(DRIVING, amount=figure(zone.distance)): tempo.hours(zone.distance, 0, 0),
            say(STOPPING, stops=stops): tempo.hours(0.0, 0, stops),
            say(UNLOADING, amount=figure(zone.load)): tempo.hours(0.0, zone.load, 0),
        }
        places = places_apart(self.hours(zone), tempo.tmax)
        printed = addends(parts.values(), places)
        hours = figure(fsum(printed), places)
        overruns = self.story.tariff.overruns(self.hours(zone))
        given = {name: exact(getattr(tempo, name)) for name in ("velocidade", "tfixo", "ttaxa")}
        lines: Lines = [*say(TIMES, tmax=exact(tempo.tmax), **given).splitlines(), ""]
        lines.append((say(ZONE, zone=index + 1, vehicle=zone.letter), f"bold {zone_ink(index)}"))
        for label, part in zip(parts, printed, strict=True):
            lines.append(f"{label:20}{figure(part, places):>6} h")
        lines.append((f"{'=':20}{hours:>6} h {'>' if overruns else '≤'} Tmax", "bold"))
        self.panel_beside_trip(canvas, plan, index).lines(lines, row=1)
        verdict = say(OVERRUNS if overruns else FITS, zone=index + 1, hours=hours)
        return f"{say(CLOCK, tmax=exact(tempo.tmax))} {verdict}"


class PrizeScene(_TimedScene):
    name = "prize"
    title = Phrase("The prize for short trips", "O prêmio para as viagens curtas")

    def draw(self, canvas: Canvas, step: int) -> str:
        before, after = self.story.unprized.resumo, self.story.zoning.resumo
        if step == 0:
            self._shortest_trip(canvas, before if self._short_trips(before) else after)
            return say(PRIZE, tcorte=exact(self.tempo.tcorte), share=SHARES[self.tempo.prize])
        side_by_side(canvas, self.story.places, Side(NO_PRIZE, before), Side(WITH_PRIZE, after))
        if same_trips(before, after):
            return say(PRIZE_CHANGES_NOTHING)
        counts = {"short": self._short_trips(after), "before": self._short_trips(before)}
        return say(STEERED, cost=price(after), **counts)

    def _short_trips(self, plan: Resumo) -> int:
        return sum(bool(self.story.tariff.wins_prize(zone.hours)) for zone in plan.zones)

    def _shortest_trip(self, canvas: Canvas, plan: Resumo) -> None:
        zone = min(plan.zones, key=self.hours)
        index = plan.zones.index(zone)
        panel = self.panel_beside_trip(canvas, plan, index)
        if not self._short_trips(plan):
            panel.lines([say(NO_SHORT_TRIP)], row=2)
            return
        share = self.tempo.prized_share(zone.hours)
        in_full = written_sum([zone.variable_cost, zone.fixed_cost])
        prized = written_sum([zone.variable_cost, zone.fixed_cost * share])
        lines: Lines = [
            (say(ZONE, zone=index + 1, vehicle=zone.letter), f"bold {zone_ink(index)}"),
            say(SHORT_TRIP, hours=figure(zone.hours), tcorte=exact(self.tempo.tcorte)),
            "",
            (f"{'':10}{say(PARTS)}", "dim"),
            f"{say(FULL_PRICE):10}{in_full}",
            (f"{say(PRIZED):10}{prized}", "bold green"),
        ]
        panel.lines(lines, row=2)
