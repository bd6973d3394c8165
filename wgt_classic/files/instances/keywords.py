"""The keywords of VRPLIB files: those that WGT reads, and those that it knows but must refuse."""

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase

DESCRIPTIVE = {"NAME", "COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "BEST_KNOWN"}
WORDS = {"TYPE", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT"}
COUNTS = {"DIMENSION", "VEHICLES", "VEHICLE_KINDS"}
# Either one figure for all the vehicles, or a section with a row for each vehicle.
VEHICLE_FIELDS = ("CAPACITY", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST")
# Each is followed by one figure for each kind of vehicle.
KIND_LISTS = ("CAPACITIES", "FIXED_COSTS", "VARIABLE_COSTS", "NUMBER_OF_VEHICLES")
SYNONYMS = {"COST_COEFFICIENTS": "VARIABLE_COSTS", "VEHICLES_AVAILABLE": "NUMBER_OF_VEHICLES"}
ROUTE_LIMITS = ("DISTANCE", "VEHICLES_MAX_DURATION", "VEHICLES_MAX_DISTANCE")
NUMBERS = {*COUNTS, *VEHICLE_FIELDS, *ROUTE_LIMITS, "SERVICE_TIME"}
# The sections of numbered rows, and how many values follow each row's number.
ROW_WIDTHS = {
    "NODE_COORD": 2,
    "DISPLAY_DATA": 2,
    "DEMAND": 1,
    "SERVICE_TIME": 1,
    **dict.fromkeys(VEHICLE_FIELDS, 1),
}
# The sections whose numbers run on, whatever the line breaks.
FLAT_SECTIONS = ("EDGE_WEIGHT", "DEPOT")

TIME_WINDOWS = Phrase("time windows", "janelas de tempo")
SEVERAL_DEPOTS = Phrase("several depots", "vários depósitos")
_BY_VEHICLE = Phrase("limits that differ by vehicle", "limites diferentes por veículo")
_RELOADS = Phrase("rules for reloading", "regras de recarga")
_UNMODELLED = {
    "TIME_WINDOW": TIME_WINDOWS,
    "RELEASE_TIME": Phrase("release times", "horários de liberação"),
    "BACKHAUL": Phrase("backhauls", "coletas no retorno"),
    "PICKUP_AND_DELIVERY": Phrase("pickups", "coletas"),
    "PRIZE": Phrase("optional customers", "clientes opcionais"),
    "MUTUALLY_EXCLUSIVE_GROUP": Phrase("groups of customers", "grupos de clientes"),
    "VEHICLES_ALLOWED_CLIENTS": Phrase("customers barred to a vehicle", "clientes vedados"),
    "VEHICLES_DEPOT": SEVERAL_DEPOTS,
    "VEHICLES_MAX_DISTANCE": _BY_VEHICLE,
    "VEHICLES_MAX_DURATION": _BY_VEHICLE,
    "VEHICLES_MAX_RELOADS": _RELOADS,
    "VEHICLES_RELOAD_DEPOT": _RELOADS,
}

_NOT_MODELLED = Phrase("WGT does not model {what}", "o WGT não modela {what}")
_EXPLAINED = Phrase("{what} ({meaning})", "{what} ({meaning})")
_UNKNOWN = Phrase(
    "the keyword {word} is unknown: correct it, or remove it if it does not change the problem",
    "a palavra-chave {word} é desconhecida: corrija-a, ou remova-a se ela não muda o problema",
)


def unmodelled(what: Phrase | str, meaning: Phrase | None = None) -> WgtError:
    if meaning:
        what = _EXPLAINED.filled(what=what, meaning=meaning)
    return WgtError(*_NOT_MODELLED.filled(what=what))


def refusal_of(word: str) -> WgtError:
    if meaning := _UNMODELLED.get(word.removesuffix("_SECTION")):
        return unmodelled(word, meaning)
    return WgtError(*_UNKNOWN.filled(word=word[:40]))
