"""The guide to the screens of Frota and Tempo."""

from wgt_classic.common.language import _, joined
from wgt_classic.frota import LETTERS
from wgt_classic.guide.explanation import Explanation, Procedure, Term
from wgt_classic.guide.questions import TIMES, VEHICLE_FIGURES
from wgt_classic.guide.thesis_runs import on_the_problem
from wgt_classic.pictures.formatting import exact
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import FleetListed, TimesListed

FROTA = Procedure("Frota", _("the vehicles on offer"), "50-670", "screens/frota.py: frota_screens")
TEMPO = Procedure("Tempo", _("the working day"), "130-520", "screens/tempo.py: tempo_screens")


def fleet_listed(subject: FleetListed) -> Explanation:
    idea = _(
        "Any number of each vehicle type may be used. A trip costs its vehicle's fixed cost, plus "
        "its distance times the variable cost."
    )
    if subject.frota:
        types = [
            _("{letter} carries {capacity}", letter=LETTERS[v], capacity=exact(capv))
            for v, capv in enumerate(subject.frota.capv.tolist())
        ]
        figures = [_("The thesis gives the types letters: {types}.", types=joined(types))]
    else:
        figures = on_the_problem(subject.xyp) if subject.xyp else []
    labels = wording.CAPACITY, wording.FIXED, wording.VARIABLE
    terms = [
        Term("I", _("the type's number, from the smallest")),
        *map(Term, labels, VEHICLE_FIGURES.values()),
    ]
    return Explanation(FROTA, idea, figures, terms)


def times_listed(subject: TimesListed) -> Explanation:
    idea = _(
        "A trip's time is its driving, its stops and its unloading. A trip that is longer than "
        "the working day is ruled out."
    )
    now = _("So far there is no limit on the day.")
    if tempo := subject.tempo:
        now = _("As the times stand, no trip may take over {tmax} h.", tmax=exact(tempo.tmax))
    terms = list(map(Term, wording.TIME_LABELS.values(), TIMES.values()))
    return Explanation(TEMPO, idea, [now], terms)
