"""A VRPLIB instance as points, distances and a fleet. What WGT does not model is refused."""

from typing import Any

import numpy as np

from wgt_classic.common.errors import WgtError, errors_at, quoted
from wgt_classic.common.language import _, joined, ngettext
from wgt_classic.common.reals import Floats, Ints
from wgt_classic.distancias import check_matrix
from wgt_classic.files.doubts import with_template
from wgt_classic.files.instances import vrp_fleet
from wgt_classic.files.instances.keywords import ROUTE_LIMITS, TIME_WINDOWS, unmodelled
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.symmetry import made_symmetric
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import COORDINATE, DEMAND, Xyp, check_point_count

_TYPES = {
    "CVRP",
    "VRP",
    "HFVRP",
    "HVRP",
    "FSMVRP",
    "FSM",
    "FSMF",
    "FSMD",
    "FSMFD",
    "DCVRP",
    "ACVRP",
}
_STRAIGHT = "EUC_2D", "EXACT_2D"
_METRICS = (*_STRAIGHT, "CEIL_2D", "ATT", "EXPLICIT")
_OTHER_TYPES = {
    "VRPTW": TIME_WINDOWS,
    "CVRPTW": TIME_WINDOWS,
    "MDVRP": _("several depots"),
    "ATSP": _("an asymmetric matrix"),
}
# A symmetric matrix's columns below the diagonal are its rows above it.
_TRIANGLES = {
    "LOWER_ROW": ("lower", False),
    "UPPER_COL": ("lower", False),
    "UPPER_ROW": ("upper", False),
    "LOWER_COL": ("upper", False),
    "LOWER_DIAG_ROW": ("lower", True),
    "UPPER_DIAG_COL": ("lower", True),
    "UPPER_DIAG_ROW": ("upper", True),
    "LOWER_DIAG_COL": ("upper", True),
}


class Instance:
    """This is an instance as WGT holds it, with the depot moved to the front.

    `nodes[i]` is the file's index, from 0, of our point `i`.
    """

    def __init__(self, fields: dict[str, Any], options: ReadOptions) -> None:
        self._fields, self._options = fields, options
        kind = str(self._fields.get("type", "CVRP"))
        if kind not in _TYPES:
            raise unmodelled(f"TYPE {kind[:40]}", _OTHER_TYPES.get(kind))
        self.metric = str(self._required("EDGE_WEIGHT_TYPE"))
        if self.metric not in _METRICS:
            known = ", ".join(_METRICS)
            raise unmodelled(f"EDGE_WEIGHT_TYPE {self.metric[:40]}", _("only {known}", known=known))
        self.is_straight = self.metric in _STRAIGHT
        self.is_calculated = self.metric != "EXPLICIT"
        self.has_fleet = vrp_fleet.has_fleet(fields)
        # Readers of VRPLIB solutions do not know a fleet that is listed by kinds of vehicle.
        self.has_kinds = vrp_fleet.has_kinds(fields)
        self._n = check_point_count(int(self._required("DIMENSION")))
        self._first_node: int = fields.get("first_node", 1)
        self.nodes = self._depot_first()
        self.xyp, self.tempo = self._points(), self._working_day()
        self._explicit = None if self.is_calculated else self._matrix()
        if self.is_calculated and "edge_weight" in self._fields:
            raise WgtError(_("an EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE: EXPLICIT"))

    def distances(self) -> Floats:
        if self._explicit is not None:
            return self._explicit
        if self.is_straight:
            dist = self._options.calculated(self.xyp)
            if self.metric == "EUC_2D" and (dist % 1).any():
                self._options.notify(
                    _("EUC_2D distances are not rounded; --round gives TSPLIB's figures")
                )
            return dist
        x, y = self.xyp.x, self.xyp.y
        squares = np.array([(x - x[i]) ** 2 + (y - y[i]) ** 2 for i in range(self._n)])
        exact = np.sqrt(squares / (10 if self.metric == "ATT" else 1))
        return check_matrix(np.ceil(exact * self._options.detour))

    def fleet(self) -> vrp_fleet.InstanceFleet:
        return vrp_fleet.instance_fleet(self._fields, customers=self._n - 1)

    def _working_day(self) -> Tempo | None:
        """Turn a route limit into a working day.

        At a speed of 1, a unit of distance takes an hour.
        """
        service = np.asarray(self._fields.get("service_time", 0), dtype=np.float64)
        if service.ndim:
            at_depot, *at_customers = self._by_node("SERVICE_TIME_SECTION").tolist()
            if at_depot or len(set(at_customers)) > 1:
                raise unmodelled(
                    "SERVICE_TIME_SECTION",
                    _("times that differ by node"),
                )
            service = np.asarray(at_customers[0])
        *on_time, on_distance = (self._fields.get(name.lower()) or np.inf for name in ROUTE_LIMITS)
        limit = min(on_time)
        if on_distance < limit:
            if service and limit < np.inf:
                raise unmodelled(
                    "VEHICLES_MAX_DISTANCE", _("a limit on distance beside a limit on time")
                )
            limit, service = on_distance, np.asarray(0)  # service adds no distance
        if limit == np.inf and not service:
            return None
        given = [name for name in (*ROUTE_LIMITS, "SERVICE_TIME") if name.lower() in self._fields]
        with errors_at(", ".join(given)):
            return Tempo(tmax=float(limit), tfixo=60 * float(service), velocidade=1.0)

    def _required(self, name: str) -> Any:
        key = name.removesuffix("_SECTION").lower()
        if key not in self._fields:
            raise WgtError(with_template(_("{name} is missing", name=name)))
        return self._fields[key]

    def _by_node(self, name: str) -> Floats:
        values = np.asarray(self._required(name), dtype=np.float64)
        if len(values) != self._n:
            wrong_length = ngettext(
                "{name} has {count} row, but DIMENSION is {n}",
                "{name} has {count} rows, but DIMENSION is {n}",
            )
            raise WgtError(wrong_length.filled(name=name, count=len(values), n=self._n))
        quantity, width = (DEMAND, 1) if values.ndim == 1 else (COORDINATE, 2)
        quantity.check_all(values, lambda i: joined([f"{name} {i // width + self._first_node}"]))
        return values[self.nodes]

    def _depot_first(self) -> Ints:
        depot = self._depot_index()
        if depot:
            self._options.notify(
                _(
                    "the depot, node {node}, becomes point 1; the nodes before it move up by one",
                    node=depot + self._first_node,
                )
            )
        return np.array([depot, *(node for node in range(self._n) if node != depot)])

    def _depot_index(self) -> int:
        first = self._first_node
        depots = [node for node in self._fields.get("depot", []) if node != -1] or [first]
        if len(depots) > 1:
            raise unmodelled("DEPOT_SECTION", _("several depots"))
        if depots[0] not in range(first, first + self._n):
            raise WgtError(
                _("DEPOT_SECTION names node {node:g}, which does not exist", node=depots[0])
            )
        if first == 0 and depots[0] == 1:
            # Li, Golden and Wasil's files count their nodes from 0, and their depot from 1.
            demands = np.atleast_1d(self._required("DEMAND_SECTION"))
            if demands[0] == 0 and demands[1:2].any():
                self._options.notify(
                    _(
                        "DEPOT_SECTION says 1, which is read as the first node: node 0 has no "
                        "demand, and node 1 has"
                    )
                )
                return 0
        return int(depots[0]) - first

    def _points(self) -> Xyp:
        coordinates = np.zeros((self._n, 2))
        if self.is_calculated or "node_coord" in self._fields:
            coordinates = self._by_node("NODE_COORD_SECTION")
        elif "display_data" in self._fields:
            coordinates = self._by_node("DISPLAY_DATA_SECTION")
        return Xyp(coordinates[:, 0], coordinates[:, 1], self._by_node("DEMAND_SECTION"))

    def _matrix(self) -> Floats:
        layout, n = str(self._required("EDGE_WEIGHT_FORMAT")), self._n
        values = self._required("EDGE_WEIGHT_SECTION")
        filled = np.ones((n, n), dtype=bool)
        if layout in _TRIANGLES:
            half, diagonal = _TRIANGLES[layout]
            filled = np.tri(n, k=diagonal - 1, dtype=bool)
            filled = filled if half == "lower" else filled.T
        elif layout != "FULL_MATRIX":
            raise unmodelled(f"EDGE_WEIGHT_FORMAT {quoted(layout)}")
        if len(values) != filled.sum():
            wrong_length = ngettext(
                "EDGE_WEIGHT_SECTION has {count} number, but a {layout} of DIMENSION {n} has "
                "{needed}",
                "EDGE_WEIGHT_SECTION has {count} numbers, but a {layout} of DIMENSION {n} has "
                "{needed}",
            )
            counts = {"count": len(values), "n": n, "needed": filled.sum()}
            raise WgtError(wrong_length.filled(layout=layout, **counts))
        dist = np.zeros((n, n))
        dist.T[filled] = values
        dist[filled] = values
        np.fill_diagonal(dist, 0)  # TSPLIB files often hold a large number there
        dist = made_symmetric(dist, self._options)
        return dist[np.ix_(self.nodes, self.nodes)] if self.nodes[0] else dist
