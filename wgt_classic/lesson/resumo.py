"""Chapter 7: the routes and their vehicles, and fusion where there is a working day."""

from functools import cached_property

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.story import Chapter
from wgt_classic.methods.fusion import working_day
from wgt_classic.pictures.canvas import Canvas, Lines, zone_ink
from wgt_classic.pictures.lettering import bar, figure, numbers, window
from wgt_classic.resumo import Resumo

ZONE = Phrase(
    "Each arc of the path becomes a zone. Zone {zone} drives {stops} on a vehicle {vehicle}, "
    "loaded with {load} of {capacity}. It costs {fixed} fixed and {variable} for distance.",
    "Cada arco do caminho vira uma zona. A zona {zone} percorre {stops} num veículo {vehicle}, "
    "com {load} de {capacity}. Ela custa {fixed} fixos e {variable} pela distância.",
)
TOTAL = Phrase(
    "The fleet is {mix}, loaded to {use}%. The cut chose the vehicles and the routes together.",
    "A frota é {mix}, com {use}% de utilização. O corte escolheu juntos os veículos e os roteiros.",
)
NO_PRIZE = Phrase(
    "The bill is above Critico's {path}, because the prize only steered the cut.",
    "A conta supera os {path} do Critico, pois o prêmio só orientou o corte.",
)
FUSED = Phrase(
    "Short trips can share a vehicle's day, and so one fixed cost. The fleet shrinks to {mix}, "
    "which saves {saved}. The thesis does this after WGT has run; it is what the prize is for.",
    "Viagens curtas podem dividir o dia de um veículo, e assim um só custo fixo. A frota cai para "
    "{mix}, o que poupa {saved}. A tese faz isso depois do WGT; é para isso que serve o prêmio.",
)
NOT_FUSED = Phrase(
    "Short trips could share a vehicle's day, and so one fixed cost. Here that saves nothing. "
    "The prize, through Tcorte, steers the cut towards trips that can.",
    "Viagens curtas poderiam dividir o dia de um veículo, e assim um só custo fixo. Aqui isso não "
    "poupa nada. O prêmio, por meio de Tcorte, orienta o corte para viagens que possam.",
)
HEADS = Phrase("Zone      Load     Dist     Cost", "Zona      Peso     Dist    Custo")
DAYS = Phrase("Each vehicle's day, of {tmax} h", "O dia de cada veículo, de {tmax} h")
FLEET = Phrase("Fleet {mix}", "Frota {mix}")
TOTAL_COST = Phrase("Total cost {cost:.2f}", "Custo total {cost:.2f}")
AFTER_FUSION = Phrase("After fusion {cost:.2f}", "Após a fusão {cost:.2f}")


class ResumoChapter(Chapter):
    title = Phrase("Resumo", "Resumo")
    procedure = "Resumo"

    @cached_property
    def _fused(self) -> Resumo | None:
        return self.story.fused(self.story.zoning.resumo, self.story.frota, self.story.tempo)

    @property
    def steps(self) -> int:
        return len(self.story.zoning.resumo.zones) + (2 if self._fused else 1)

    def landmarks(self) -> set[int]:
        return super().landmarks() | {len(self.story.zoning.resumo.zones)}

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        _, cut, summary = self.story.zoning
        total = say(TOTAL_COST, cost=summary.total_cost), "bold"
        if self._fused and step > len(summary.zones):
            chart.routes(self._fused)
            after = say(AFTER_FUSION, cost=self._fused.total_cost), "bold"
            fleet = say(FLEET, mix=self._fused.mix)
            panel.lines([*self._days(self._fused, panel.height - 5), "", total, fleet, after])
            saved = summary.total_cost - self._fused.total_cost
            return say(FUSED if saved else NOT_FUSED, mix=self._fused.mix, saved=figure(saved))
        chart.routes(summary, step + 1)
        lines: Lines = [(say(HEADS), "bold")]
        for index in window(min(step + 1, len(summary.zones)), step, panel.height - 4):
            zone = summary.zones[index]
            tag, load = f"#{index + 1}{zone.letter}", f"{figure(zone.load)}/{figure(zone.capacity)}"
            cost = zone.fixed_cost + zone.variable_cost
            lines.append((f"{tag:5}{load:>9} {zone.distance:8.1f} {cost:8.1f}", zone_ink(index)))
        if step == len(summary.zones):
            panel.lines([*lines, "", say(FLEET, mix=summary.mix), total])
            sentences = say(TOTAL, mix=summary.mix, use=figure(summary.utilisation))
            if figure(cut.cost) != figure(summary.total_cost):
                sentences += f" {say(NO_PRIZE, path=figure(cut.cost))}"
            return sentences
        panel.lines(lines)
        zone = summary.zones[step]
        return say(
            ZONE,
            zone=step + 1,
            stops=numbers([0, *zone.points, 0]),
            vehicle=zone.letter,
            load=figure(zone.load),
            capacity=figure(zone.capacity),
            fixed=figure(zone.fixed_cost),
            variable=figure(zone.variable_cost),
        )

    def _days(self, fused: Resumo, most: int) -> Lines:
        tmax = working_day(self.story.tempo)
        lines: Lines = []
        for day in sorted(fused.days or (), key=len, reverse=True):
            trips = [fused.zones[zone] for zone in day]
            hours, tags = self.story.fusion.day_hours(trips), "+".join(f"#{z + 1}" for z in day)
            lines.append(f"{trips[0].letter} {bar(hours / tmax, 16)} {hours:4.1f} h {tags}")
        if len(lines) > most:
            lines[max(0, most - 1) :] = ["…"]
        return [(say(DAYS, tmax=figure(tmax)), "bold"), *lines]
