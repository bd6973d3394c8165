"""The keywords of VRPLIB files: those that WGT reads, and those that it knows but must refuse."""

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _
from wgt_classic.files.doubts import with_template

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

TIME_WINDOWS = _("time windows")
_UNMODELLED = {
    "TIME_WINDOW": TIME_WINDOWS,
    "RELEASE_TIME": _("release times"),
    "BACKHAUL": _("backhauls"),
    "PICKUP_AND_DELIVERY": _("pickups"),
    "PRIZE": _("optional customers"),
    "MUTUALLY_EXCLUSIVE_GROUP": _("groups of customers"),
    "VEHICLES_ALLOWED_CLIENTS": _("customers barred to a vehicle"),
    "VEHICLES_DEPOT": _("several depots"),
    "VEHICLES_MAX_DISTANCE": _("limits that differ by vehicle"),
    "VEHICLES_MAX_DURATION": _("limits that differ by vehicle"),
    "VEHICLES_MAX_RELOADS": _("rules for reloading"),
    "VEHICLES_RELOAD_DEPOT": _("rules for reloading"),
}


def unmodelled(what: Phrase | str, meaning: Phrase | None = None) -> WgtError:
    if meaning:
        what = _("{what} ({meaning})", what=what, meaning=meaning)
    return WgtError(with_template(_("WGT does not model {what}", what=what)))


def refusal_of(word: str) -> WgtError:
    if meaning := _UNMODELLED.get(word.removesuffix("_SECTION")):
        return unmodelled(word, meaning)
    return WgtError(
        _(
            "the keyword {word} is unknown: correct it, or remove it if it does not change the "
            "problem",
            word=word[:40],
        )
    )
