"""Each step of the algorithm in a sentence or two. The lesson and the menu's guide share them."""

from wgt_classic.common.language import _

ROUTE_FIRST = _(
    "Route first: forget the vehicles, and draw lots for one giant tour through every point."
)
TWO_OPT = _(
    "Take any two legs out of the tour, and join their ends the other way. If that is shorter, "
    "keep the swap."
)
CLUSTER_SECOND = _(
    "The tour is a ring, so we may turn its list until the depot is first. The customers now stand "
    "in a line, at positions 2 to {n}. Cluster second: all that remains is to cut that line into "
    "trips."
)
TRIP_COST = _(
    "Cost({k},{m}) is the cost of the trip that starts at position {k} and ends before position "
    "{m}: {route}."
)
SHORTEST_PATH = _(
    "Each possible trip is an arc from K to M, as long as Cost(K,M). A path from 2 to {end} serves "
    "everyone once, so the best cut is the shortest path."
)
STAGES = _("F(K,J) is the least cost to position J with at most K trips.")
