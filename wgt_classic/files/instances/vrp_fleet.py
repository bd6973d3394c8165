"""The fleet of a benchmark instance, which lists either its vehicles or its kinds of vehicle."""

from collections import Counter
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _, ngettext
from wgt_classic.common.reals import Floats
from wgt_classic.files.instances.keywords import KIND_LISTS, VEHICLE_FIELDS
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST, Frota, check_type_count

VehicleFigures = tuple[float, ...]  # capacity, fixed cost and variable cost


class InstanceFleet(NamedTuple):
    frota: Frota
    listed: tuple[int, ...] | None  # the type of each vehicle, if the file lists them one by one


def has_fleet(fields: dict[str, Any]) -> bool:
    return "capacity" in fields or has_kinds(fields)


def has_kinds(fields: dict[str, Any]) -> bool:
    return any(name.lower() in fields for name in ("VEHICLE_KINDS", *KIND_LISTS))


def instance_fleet(fields: dict[str, Any], customers: int) -> InstanceFleet:
    if has_kinds(fields):
        return InstanceFleet(_frota(_by_kind(fields, customers), customers), None)
    if "capacity" not in fields:
        raise WgtError(_("CAPACITY is missing"))
    columns = [
        np.asarray(fields.get(name.lower(), default), dtype=np.float64)
        for name, default in zip(VEHICLE_FIELDS, (0, 0, 1), strict=True)
    ]
    vehicles = _checked_rows(columns, _("vehicle {number}"))
    lengths = {len(column) for column in columns if column.ndim}
    claimed = {int(fields["vehicles"])} if "vehicles" in fields else set()
    if len(lengths | claimed) > 1:
        counts = ", ".join(map(str, sorted(lengths | claimed)))
        raise WgtError(
            _(
                "VEHICLES and the vehicle sections disagree on the number of vehicles: {counts}",
                counts=counts,
            )
        )
    if not lengths:
        only_kind = Counter({vehicles[0]: max(claimed, default=customers)})
        return InstanceFleet(_frota(only_kind, customers), None)
    types = sorted(set(vehicles))
    frota = _frota(Counter(vehicles), customers)
    return InstanceFleet(frota, tuple(map(types.index, vehicles)))


def _by_kind(fields: dict[str, Any], customers: int) -> Counter[VehicleFigures]:
    """Read a fleet that is listed by kinds.

    A single CAPACITY or VEHICLES beside the kinds is left over from an older instance.
    """
    if any(np.ndim(fields.get(name.lower(), 0)) for name in VEHICLE_FIELDS):
        raise WgtError(_("the fleet is given twice: by kinds, and vehicle by vehicle"))
    if "capacities" not in fields:
        raise WgtError(_("CAPACITIES is missing: it lists what each kind of vehicle carries"))
    kinds = check_type_count(int(fields.get("vehicle_kinds", len(fields["capacities"]))))
    columns = []
    for keyword, default in zip(KIND_LISTS, (0, 0, 1, customers), strict=True):
        column = np.asarray(fields.get(keyword.lower(), [default] * kinds), dtype=np.float64)
        if len(column) != kinds:
            there_are = ngettext(
                "there is {count} kind of vehicle",
                "there are {count} kinds of vehicle",
                count=kinds,
            )
            raise WgtError(
                ngettext(
                    "{keyword} has {count} number, but {kinds}",
                    "{keyword} has {count} numbers, but {kinds}",
                    keyword=keyword,
                    count=len(column),
                    kinds=there_are,
                )
            )
        columns.append(column)
    *figures, numbers = columns
    counts = Counter[VehicleFigures]()
    for index, vehicle in enumerate(_checked_rows(figures, _("vehicle kind {number}"))):
        number = numbers[index]
        if number < 0 or not number.is_integer():
            raise WgtError(
                _(
                    "the number available must be whole and not negative, not {number:g}",
                    number=number,
                ).at(_("vehicle kind {number}", number=index + 1))
            )
        counts[vehicle] += int(number)
    return +counts or counts  # a kind with no vehicles is no part of the fleet


def _checked_rows(columns: list[Floats], place: Phrase) -> list[VehicleFigures]:
    for quantity, column in zip((CAPACITY, FIXED_COST, VARIABLE_COST), columns, strict=True):
        quantity.check_all(column, lambda index: place.filled(number=index + 1))
    return [tuple(row) for row in np.column_stack(np.broadcast_arrays(*columns)).tolist()]


def _frota(counts: Counter[VehicleFigures], customers: int) -> Frota:
    check_type_count(len(counts))
    types = sorted(counts)
    # A vehicle for every customer is these files' way of saying that there is no limit.
    available = [counts[each] if counts[each] < customers else None for each in types]
    capv, cfv, cvv = zip(*types, strict=True)
    return Frota(capv, cfv, cvv, available)
