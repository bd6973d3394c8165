"""The guide to the Resumo, and to each zone's own screen."""

from wgt_classic.common.language import _, joined
from wgt_classic.files import resumo_columns as columns
from wgt_classic.guide.explanation import Explanation, Procedure, Term, places_of
from wgt_classic.guide.thesis_runs import on_the_run
from wgt_classic.lesson.scenes.parts.plans import fleet_in_words, price, route, vehicle_name
from wgt_classic.pictures.canvas import zone_ink
from wgt_classic.pictures.formatting import exact
from wgt_classic.pictures.kinds import MapPicture, Stroke
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import ResumoListed, ZoneListed

RESUMO = Procedure("Resumo", _("the trips and their bill"), "10-1070", "resumo.py: resumo")
ZONAS = Procedure("Zonas", _("one trip, stop by stop"), "680-1180", "zonas.py: zonas")

_IDEA = _("A zone is one trip, on one vehicle. The cut gave the vehicles and the routes together.")
_LOAD = _("the load of the trip")
_CAPACITY = _("the capacity of its vehicle")
_DISTANCE = _("its distance, from the depot and back")
_FIXED = _("its vehicle's fixed cost, in full")
_VARIABLE = _("its distance times the variable cost")
_TOTAL = _("the fixed and the variable cost together")


def resumo_listed(subject: ResumoListed) -> Explanation:
    zoned, summary = subject.zoned, subject.zoned.zoning.resumo
    plan = _(
        "This plan needs {fleet}, and costs {cost}.",
        fleet=fleet_in_words(summary, zoned.tariff.frota),
        cost=price(summary),
    )
    terms = [
        Term(wording.ZONE, _("the trip's number. Under the totals, how many trips there are")),
        Term(columns.LOAD.head, _LOAD),
        Term(columns.CAPACITY.head, _CAPACITY),
        Term(columns.DISTANCE.head, _DISTANCE),
        Term(columns.HOURS.head, _("its hours, or 0 if the run has no times")),
        Term(columns.FIXED_COST.head, _FIXED),
        Term(columns.VARIABLE_COST.head, _VARIABLE),
        Term(columns.TOTAL_COST.head, _TOTAL),
        Term(wording.TOTALS, _("the sums over all the trips")),
        Term(wording.UTILISATION, _("all the load, as a share of all the capacity")),
    ]
    rows = on_the_run(zoned)
    told, other_keys = list(rows.values()), list(rows)[1:]
    figures = [*told[:1], plan]
    if other_keys:
        figures.append(_("The same run is behind {rows}.", rows=joined(other_keys)))
    picture = MapPicture("", places_of(zoned.problem), plan=summary)
    return Explanation(RESUMO, _IDEA, figures, terms, picture, details=told[1:])


def zone_listed(subject: ZoneListed) -> Explanation:
    zoned, zones = subject.zoned, subject.zoned.zoning.resumo.zones
    zone = zones[subject.index]
    trip = _(
        "Zone {number} of {count} drives {route}, and carries {load} on a vehicle {vehicle}.",
        number=subject.index + 1,
        count=len(zones),
        route=route(zone.points),
        load=exact(zone.load),
        vehicle=vehicle_name(zoned.tariff.frota, zone.vehicle),
    )
    terms = [
        Term("Seq", _("the stop's number. The last row is the way back")),
        Term(wording.POINT, _("the customer at that stop")),
        Term(wording.LOAD, _("what is delivered there")),
        Term("I, J", _("the leg that reaches it, from point I to point J")),
        Term("Dist", _("that leg's length")),
        Term(wording.ZONE_LOAD, _LOAD),
        Term(wording.ZONE_DISTANCE, _DISTANCE),
        Term(wording.ZONE_CAPACITY, _CAPACITY),
        Term(wording.ZONE_VARIABLE, _VARIABLE),
        Term(wording.ZONE_FIXED, _FIXED),
        Term(wording.TOTAL_COST, _TOTAL),
    ]
    stroke = Stroke(zone.points, f"bold {zone_ink(subject.index)}")
    picture = MapPicture("", places_of(zoned.problem), trips=[stroke])
    return Explanation(ZONAS, _IDEA, [trip], terms, picture)
