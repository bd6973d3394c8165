"""What each question asks, and what each answer leads to."""

from collections.abc import Hashable
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _
from wgt_classic.screens import wording
from wgt_classic.screens.resumo import LISTING_FILE
from wgt_classic.screens.terminal import Question


class Outcomes(NamedTuple):
    yes: Phrase
    no: Phrase


VEHICLE_FIGURES = {
    "Capv": _("Capv: how much one vehicle of this type can carry."),
    "Cfv": _("Cfv, the fixed cost: it is paid once for each vehicle that is used."),
    "Cvv": _("Cvv, the variable cost: it is paid for each unit of distance."),
}
TIMES = {
    "Tmax": _("Tmax: the most hours that a trip may take."),
    "Tcorte": _(
        "Tcorte: a trip this short could share its vehicle, so it wins a prize. The cut counts "
        "only half of its fixed cost. Give 0 for no prize."
    ),
    "Tfixo": _("Tfixo: the minutes that every stop takes."),
    "Ttaxa": _("Ttaxa: the minutes that it takes to unload one unit of demand."),
    "Velocidade": _("Velocidade: the distance that is driven in an hour."),
}

_GO_ON = _("go on.")
_SAVE = Outcomes(_("save them in a file, for another day."), _("go on without saving."))
_CORRECT = Outcomes(_("correct one entry, and see the list again."), _GO_ON)

_ASKED: dict[Hashable, Phrase | Outcomes] = {
    # The main program
    wording.ASK_TIMES: Outcomes(
        _("set a working day."), _("cut the tour now, with the times as they are.")
    ),
    wording.ASK_GO_ON: Outcomes(
        _("cut the same tour again, with another fleet or day."), _("end the program.")
    ),
    wording.ASK_FLEET_OR_TIMES: Outcomes(
        _("change the fleet."), _("keep the fleet, and change the working day.")
    ),
    # Le, Grava and Corrige
    "Le": _("Type the name of the file to read. An empty name goes back a question."),
    "Grava": _("Type a name for the file. One that ends in .csv is saved as a table."),
    wording.ASK_CORRECT: _CORRECT,
    wording.ASK_CORRECT_OR_CONTINUE: _CORRECT,
    wording.ASK_SAVE: _SAVE,
    wording.ASK_SAVE_FILE: _SAVE,
    wording.ASK_SAVE_DATA: _SAVE,
    wording.ASK_REPLACE: Outcomes(_("replace the file that has this name."), _("keep that file.")),
    # Xyp
    "N": _("How many points are there, with the depot? For a file, you may leave this empty."),
    wording.ASK_READ_POINTS: Outcomes(_("read the points from a file."), _("type them in.")),
    ("Xyp", "I"): _("Which point is to be corrected? Type its number."),
    "X": _("X: the point's place from west to east."),
    "Y": _("Y: the point's place from south to north."),
    "P": _("P: how much this customer needs, in the unit of the vehicles' capacities."),
    # Distancias
    wording.ASK_READ_MATRIX: Outcomes(
        _("read the distances from a file."), _("calculate them, or type them in.")
    ),
    wording.ASK_CALCULATE: Outcomes(
        _("calculate straight lines between the points."), _("type every distance in.")
    ),
    "I1": _("From which row should the matrix be listed? This only shows it, and changes nothing."),
    "I2": _("Up to which row should it be listed? Each row takes a screen."),
    wording.ASK_SEE_AGAIN: Outcomes(_("list other rows."), _GO_ON),
    ("Distancias", "I"): _(
        "Which distance is to be corrected? Type the number of one of its ends."
    ),
    "J": _("Type the number of the point at its other end."),
    "Dist": _("Type the distance between these two points. It holds in both directions."),
    # Frota
    wording.ASK_READ_FLEET: Outcomes(
        _("read a fleet from a file."), _("type one in, or correct the present one.")
    ),
    wording.ASK_CORRECT_OR_TYPE: Outcomes(_("correct the present fleet."), _("type a new one in.")),
    "Ntv": _("How many types of vehicle are there? For a file, you may leave this empty."),
    ("Frota", "I"): _("Which type of vehicle is to be corrected? Type its number."),
    # Tempo
    wording.ASK_RESTRICT: Outcomes(_("limit how long a trip may take."), _("plan with no clock.")),
    wording.ASK_ENTER_TIMES: Outcomes(_("type the five figures."), _("see the present ones.")),
    ("Tempo", wording.ASK_CORRECT): Outcomes(_("type the five figures."), _("cut the tour now.")),
    # Zonas
    wording.ASK_PRINT: Outcomes(_("add this table to the file {file}.", file=LISTING_FILE), _GO_ON),
    "Titulo": _("Type any title, to stand above the table in the file."),
    wording.ASK_BY_ZONE: Outcomes(_("see each trip, stop by stop."), _GO_ON),
    wording.ASK_SUMMARY_AGAIN: Outcomes(_("see the table of all the trips again."), _GO_ON),
}


def meaning_of(question: Question, procedure: str) -> Phrase | Outcomes | None:
    """A few questions have one wording, and another meaning in each procedure."""
    if question.is_pause:
        return _("Press Enter to go on.")
    if isinstance(question.topic, str) and question.topic in (figures := VEHICLE_FIGURES | TIMES):
        return figures[question.topic]
    return _ASKED.get((procedure, question.topic)) or _ASKED.get(question.topic)
