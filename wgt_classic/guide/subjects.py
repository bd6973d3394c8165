"""Which function explains each kind of screen."""

from collections.abc import Callable
from typing import Any

from wgt_classic.guide import costkm, critico, distances, fleet, points, program, resumo, tours
from wgt_classic.guide.explanation import Explanation
from wgt_classic.screens import subjects

EXPLAINERS: dict[type[subjects.Subject], Callable[[Any], Explanation]] = {
    subjects.TitlePage: program.title,
    subjects.DiskCounter: program.disk_counter,
    subjects.UnsavedWork: program.unsaved_work,
    subjects.ReplayCard: program.replay_card,
    subjects.PointsAsked: points.points_asked,
    subjects.PointsTyped: points.points_typed,
    subjects.PointsListed: points.points_listed,
    subjects.DistancesAsked: distances.distances_asked,
    subjects.DistanceListed: distances.distance_listed,
    subjects.TourDrawn: tours.tour_drawn,
    subjects.SwapTried: tours.swap_tried,
    subjects.TourImproved: tours.tour_improved,
    subjects.FleetListed: fleet.fleet_listed,
    subjects.TimesListed: fleet.times_listed,
    subjects.TripCosted: costkm.trip_costed,
    subjects.StageComputed: critico.stage_computed,
    subjects.ArcTried: critico.arc_tried,
    subjects.CutListed: critico.cut_listed,
    subjects.ResumoListed: resumo.resumo_listed,
    subjects.ZoneListed: resumo.zone_listed,
}


def explained(subject: subjects.Subject) -> Explanation:
    return EXPLAINERS[type(subject)](subject)
