"""Writing VRPLIB instances and solutions, in the dialect that PyVRP reads."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats, plain
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.resumo import Resumo
from wgt_classic.tuned.distancias import calcula


def listed_vehicles(problem: Problem, frota: Frota) -> list[int]:
    """List the type of each vehicle of an instance.

    A type with no limit has one for each customer.
    """
    return [v for v, count in enumerate(frota.usable(len(problem) - 1)) for _ in range(count)]


def write_instance(problem: Problem, frota: Frota | None) -> bytes:
    import vrplib

    xyp = problem.xyp
    planar = xyp.has_coordinates and not xyp.geographic
    straight = planar and np.array_equal(problem.dist, calcula(xyp))
    # Other readers take these words for keywords wherever they stand.
    name = re.sub("EOF|_SECTION", lambda word: word[0].lower(), problem.name)
    head: dict[str, object] = {
        "NAME": name.encode("ascii", "replace").decode() or "WGT",
        "TYPE": "CVRP",
        "DIMENSION": len(problem),
        "EDGE_WEIGHT_TYPE": "EUC_2D" if straight else "EXPLICIT",
    }
    if tempo := problem.tempo:
        if tempo.tmax < np.inf:
            # PyVRP passes over DISTANCE. It counts service times only towards a duration.
            limit = plain(tempo.tmax * tempo.velocidade)
            head |= {"DISTANCE": limit, "VEHICLES_MAX_DISTANCE": limit}
            if tempo.tfixo:
                head["VEHICLES_MAX_DURATION"] = limit
        if tempo.tfixo:
            head["SERVICE_TIME"] = f"{tempo.tfixo / 60 * tempo.velocidade:.15g}"
    sections: dict[str, object] = {}
    if not straight:
        head["EDGE_WEIGHT_FORMAT"] = "FULL_MATRIX"
        sections["EDGE_WEIGHT_SECTION"] = [["\t".join(_texts(row))] for row in problem.dist]
    if xyp.has_coordinates:
        sections["NODE_COORD_SECTION"] = list(zip(_texts(xyp.x), _texts(xyp.y), strict=True))
    sections["DEMAND_SECTION"] = _texts(xyp.p)
    if frota and _is_classic(frota):
        head["CAPACITY"] = plain(frota.capv[0])
    elif frota:
        if not (vehicles := listed_vehicles(problem, frota)):
            raise WgtError(_("no vehicle is available, and VRPLIB cannot list an empty fleet"))
        head |= {"TYPE": "HFVRP", "VEHICLES": len(vehicles)}
        sections["CAPACITY_SECTION"] = _texts(frota.capv[vehicles])
        sections["VEHICLES_FIXED_COST_SECTION"] = _texts(frota.cfv[vehicles])
        sections["VEHICLES_UNIT_DISTANCE_COST_SECTION"] = _texts(frota.cvv[vehicles])
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, "instance.vrp")
        vrplib.write_instance(draft, head | sections | {"DEPOT_SECTION": [1, -1]})
        return draft.read_text().encode()


def write_solution(summary: Resumo, vehicles: Sequence[int], nodes: Sequence[int]) -> bytes:
    """Write a line for each listed vehicle, empty if it stays home, which `vrplib` will not write.

    `vehicles` gives each one's type, and `nodes` each point's index in the instance file.
    """
    waiting = list(summary.zones)
    routes: list[Sequence[int]] = []
    for vehicle in vehicles:
        zone = next((zone for zone in waiting if zone.vehicle == vehicle), None)
        routes.append(zone.points if zone else ())
        if zone:
            waiting.remove(zone)
    if waiting:
        raise WgtError(
            _(
                "the plan uses more vehicles {letter} than the VRPLIB file lists, so it is no "
                "solution of that instance",
                letter=waiting[0].letter,
            )
        )
    while len(set(vehicles)) == 1 and not routes[-1]:
        routes.pop()
    lines = [
        " ".join([f"Route #{number}:", *(str(nodes[point]) for point in route)])
        for number, route in enumerate(routes, start=1)
    ]
    return "\n".join([*lines, f"Cost: {plain(round(summary.total_cost, 6))}", ""]).encode()


def _is_classic(frota: Frota) -> bool:
    return len(frota) == 1 and (frota.cfv[0], frota.cvv[0]) == (0, 1) and not frota.limited


def _texts(values: Floats) -> list[str]:
    return [plain(value) for value in values.tolist()]
