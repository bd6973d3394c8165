"""What the guide has to say of one screen, before it is fitted to a window."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from wgt_classic.common.language import Phrase, Words
from wgt_classic.common.reals import Ints
from wgt_classic.distancias import Problem
from wgt_classic.pictures.kinds import MapPicture, Mark, Picture, Stroke
from wgt_classic.pictures.places import Places, places, places_of_points
from wgt_classic.xyp import Xyp


class Procedure(NamedTuple):
    name: str
    job: Phrase
    lines: str  # in the 1987 listing
    python: str  # a file under wgt_classic/, and a name in it


class Term(NamedTuple):
    """A term is a column or a word of the 1987 screen, shown in the screen's own language."""

    shown: Words
    meaning: Words


class Explanation(NamedTuple):
    procedure: Procedure
    idea: Words  # what this screen is for
    figures: Sequence[Words] = ()  # what it says of this run, with the most telling first
    terms: Sequence[Term] = ()
    picture: Picture | None = None
    running: str = ""  # the numbers of the line of pseudocode that is at work
    details: Sequence[Words] = ()  # more of this run, for when the guide is shown in full


@lru_cache(maxsize=1)
def places_of(problem: Problem) -> Places:
    """The places are kept, since laying them out from a matrix is too slow for every frame."""
    return places(problem)


def map_of_points(
    xyp: Xyp, paths: Sequence[Stroke] = (), marks: Sequence[Mark] = ()
) -> MapPicture | None:
    return (
        MapPicture("", places_of_points(xyp), paths, marks=marks) if xyp.has_coordinates else None
    )


def map_of_tour(problem: Problem, tour: Ints, ink: str = "") -> MapPicture:
    return MapPicture("", places_of(problem), [Stroke([*tour, tour[0]], ink, dashed=ink == "dim")])
