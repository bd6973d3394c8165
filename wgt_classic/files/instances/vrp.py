"""A VRPLIB instance as points, distances and a fleet. What WGT does not model is refused."""

from collections import Counter
from typing import Any

import numpy as np

from wgt_classic.distancias import check_matrix
from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.instances.vrp_scan import VEHICLE_FIELDS, unmodelled
from wgt_classic.files.reading import Reading
from wgt_classic.files.symmetry import made_symmetric
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST, Frota, check_type_count
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, Ints
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import COORDINATE, DEMAND, Xyp, check_point_count

_TYPES = {"CVRP", "VRP", "HFVRP", "HVRP", "FSMVRP", "FSM", "DCVRP", "ACVRP"}
_STRAIGHT = "EUC_2D", "EXACT_2D"
_METRICS = (*_STRAIGHT, "CEIL_2D", "ATT", "EXPLICIT")
_OTHER_TYPES = {
    "VRPTW": Phrase("time windows", "janelas de tempo"),
    "CVRPTW": Phrase("time windows", "janelas de tempo"),
    "MDVRP": Phrase("several depots", "varios depositos"),
    "ATSP": Phrase("an asymmetric matrix", "matriz assimetrica"),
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
    """`nodes[i]` is the file's index, from 0, of our point `i`: the depot is moved to the front."""

    def __init__(self, fields: dict[str, Any], reading: Reading) -> None:
        self._fields, self._reading = fields, reading
        kind = str(self._fields.get("type", "CVRP"))
        if kind not in _TYPES:
            raise unmodelled(f"TYPE {kind[:40]}", _OTHER_TYPES.get(kind))
        self.metric = str(self._required("EDGE_WEIGHT_TYPE"))
        if self.metric not in _METRICS:
            known = ", ".join(_METRICS)
            raise unmodelled(
                f"EDGE_WEIGHT_TYPE {self.metric[:40]}", Phrase(f"only {known}", f"somente {known}")
            )
        self._n = check_point_count(int(self._required("DIMENSION")))
        self.nodes = self._depot_first()
        self.xyp, self.tempo = self._points(), self._working_day()
        self._explicit = self._matrix() if self.metric == "EXPLICIT" else None
        if self._explicit is None and "edge_weight" in self._fields:
            raise WgtError(
                "an EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE: EXPLICIT",
                "EDGE_WEIGHT_SECTION exige EDGE_WEIGHT_TYPE: EXPLICIT",
            )

    def distances(self) -> Floats:
        if self._explicit is not None:
            return self._explicit
        if self.is_straight:
            return self._reading.calculated(self.xyp)
        x, y = self.xyp.x, self.xyp.y
        squares = np.array([(x - x[i]) ** 2 + (y - y[i]) ** 2 for i in range(self._n)])
        exact = np.sqrt(squares / (10 if self.metric == "ATT" else 1))
        return check_matrix(np.ceil(exact * self._reading.detour))

    @property
    def is_straight(self) -> bool:
        return self.metric in _STRAIGHT

    @property
    def is_calculated(self) -> bool:
        return self._explicit is None

    @property
    def has_fleet(self) -> bool:
        return "capacity" in self._fields

    def fleet(self) -> tuple[Frota, tuple[int, ...] | None]:
        """The vehicle types, and the type of each vehicle if the file lists them one by one."""
        self._required("CAPACITY")
        given = [
            np.asarray(self._fields.get(name.lower(), default), dtype=np.float64)
            for name, default in zip(VEHICLE_FIELDS, (0, 0, 1), strict=True)
        ]
        for quantity, values in zip((CAPACITY, FIXED_COST, VARIABLE_COST), given, strict=True):
            quantity.check_all(values, lambda i: Phrase(f"vehicle {i + 1}", f"veiculo {i + 1}"))
        listed = {len(values) for values in given if values.ndim}
        claimed = {int(self._fields["vehicles"])} if "vehicles" in self._fields else set()
        if len(listed | claimed) > 1:
            sizes = ", ".join(map(str, sorted(listed | claimed)))
            raise WgtError(
                f"VEHICLES and the vehicle sections disagree on the number of vehicles: {sizes}",
                f"VEHICLES e as secoes de veiculos divergem no numero de veiculos: {sizes}",
            )
        vehicles = [tuple(row) for row in np.column_stack(np.broadcast_arrays(*given)).tolist()]
        counts = Counter(vehicles) if listed else {vehicles[0]: max(claimed, default=self._n)}
        check_type_count(len(counts))
        types = sorted(counts)
        # A vehicle for every customer is VRPLIB's way of saying that there is no limit.
        available = [counts[each] if counts[each] < self._n - 1 else None for each in types]
        capv, cfv, cvv = zip(*types, strict=True)
        order = tuple(map(types.index, vehicles)) if listed else None
        return Frota(capv, cfv, cvv, available), order

    def _working_day(self) -> Tempo | None:
        """At a speed of 1, a unit of distance takes an hour."""
        service = np.asarray(self._fields.get("service_time", 0), dtype=np.float64)
        if service.ndim:
            at_depot, *at_customers = self._by_node("SERVICE_TIME_SECTION").tolist()
            if at_depot or len(set(at_customers)) > 1:
                raise unmodelled(
                    "SERVICE_TIME_SECTION",
                    Phrase("times that differ by node", "tempos diferentes por no"),
                )
            service = np.asarray(at_customers[0])
        limit = self._fields.get("distance") or np.inf
        if limit == np.inf and not service:
            return None
        try:
            return Tempo(tmax=float(limit), tfixo=60 * float(service), velocidade=1.0)
        except WgtError as error:
            raise error.at("DISTANCE, SERVICE_TIME") from None

    def _required(self, name: str) -> Any:
        key = name.removesuffix("_SECTION").lower()
        if key not in self._fields:
            raise WgtError(f"{name} is missing", f"falta {name}")
        return self._fields[key]

    def _by_node(self, name: str) -> Floats:
        values = np.asarray(self._required(name), dtype=np.float64)
        if len(values) != self._n:
            raise WgtError(
                f"{name} has {len(values)} rows, but DIMENSION is {self._n}",
                f"{name} tem {len(values)} linhas, mas DIMENSION e {self._n}",
            )
        quantity, width = (DEMAND, 1) if values.ndim == 1 else (COORDINATE, 2)
        quantity.check_all(values, lambda i: Phrase(*[f"{name} {i // width + 1}"] * 2))
        return values[self.nodes]

    def _depot_first(self) -> Ints:
        depots = [node for node in self._fields.get("depot", []) if node != -1] or [1]
        if len(depots) > 1:
            raise unmodelled("DEPOT_SECTION", Phrase("several depots", "varios depositos"))
        if depots[0] not in range(1, self._n + 1):
            raise WgtError(
                f"DEPOT_SECTION names node {depots[0]:g}, which does not exist",
                f"DEPOT_SECTION indica o no {depots[0]:g}, que nao existe",
            )
        depot = int(depots[0])
        if depot != 1:
            self._reading.notify(
                Phrase(
                    f"the depot, node {depot}, becomes point 1; the nodes before it move up by one",
                    f"o deposito, no {depot}, passa a ser o ponto 1; os anteriores sobem um numero",
                )
            )
        return np.array([depot - 1, *(node for node in range(self._n) if node != depot - 1)])

    def _points(self) -> Xyp:
        coordinates = np.zeros((self._n, 2))
        if self.metric != "EXPLICIT" or "node_coord" in self._fields:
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
            raise WgtError(
                f"EDGE_WEIGHT_SECTION has {len(values)} numbers, "
                f"but a {layout} of DIMENSION {n} has {filled.sum()}",
                f"EDGE_WEIGHT_SECTION tem {len(values)} numeros, "
                f"mas {layout} com DIMENSION {n} tem {filled.sum()}",
            )
        dist = np.zeros((n, n))
        dist.T[filled] = values
        dist[filled] = values
        np.fill_diagonal(dist, 0)  # TSPLIB files often hold a large number there
        dist = made_symmetric(dist, self._reading)
        return dist[np.ix_(self.nodes, self.nodes)] if self.nodes[0] else dist
