"""Units that do not agree from one table to the next. No figure is converted between them."""

from collections.abc import Iterator, Mapping

from wgt_classic.common.language import Phrase, _
from wgt_classic.files.finder import Kind
from wgt_classic.files.tables.schema.table_schema import TableSchema
from wgt_classic.files.tables.units import KILOMETRES, Unit


def unit_clashes(schemas: Mapping[Kind, TableSchema]) -> Iterator[Phrase]:
    points, fleet = schemas.get(Kind.POINTS), schemas.get(Kind.FLEET)
    if fleet is None:
        return
    demand, capacity = points.unit("demand") if points else None, fleet.unit("capacity")
    if demand and capacity and demand.differs_from(capacity):
        yield _(
            "demands are in {demand} and capacities in {capacity}: no unit is converted, so the "
            "plan is right only if the figures can be compared",
            demand=demand.name,
            capacity=capacity.name,
        )
    distance, cost = unit_of_distance(schemas), fleet.unit("variable")
    if distance and cost and distance.symbol != cost.symbol:
        yield _(
            "distances are in {distance} and the variable cost is for {cost}: no unit is "
            "converted, so give the right costs with --cvv",
            distance=distance.name,
            cost=cost._replace(times=1).name,
        )


def unit_of_distance(schemas: Mapping[Kind, TableSchema]) -> Unit | None:
    if distances := schemas.get(Kind.DISTANCES):
        return distances.matrix.unit if distances.matrix else distances.unit("distance")
    if points := schemas.get(Kind.POINTS):
        return KILOMETRES if points.column("lat") else points.unit("x")
    return None
