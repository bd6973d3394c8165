"""The guide to the title, to the disk's counters, and to the screens that are our own."""

from wgt_classic.common.language import _
from wgt_classic.files.finder import Kind
from wgt_classic.guide.distances import DISTANCIAS
from wgt_classic.guide.explanation import Explanation, Procedure, Term
from wgt_classic.guide.fleet import FROTA
from wgt_classic.guide.points import XYP
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import DiskCounter, ReplayCard, TitlePage, UnsavedWork

MAIN = Procedure("WGT", _("the main program"), "170-720", "screens/program.py: wgt")

_READERS = {Kind.POINTS: XYP, Kind.DISTANCES: DISTANCIAS, Kind.FLEET: FROTA}


def title(subject: TitlePage) -> Explanation:
    idea = _(
        "Man Yu Chih's program of 1987 chooses the vehicles for a day's deliveries, and their "
        "routes."
    )
    outline = _(
        "It asks for the points, their distances and the fleet. It draws one tour through all the "
        "points, shortens it, and cuts it into the cheapest trips."
    )
    terms = [
        Term(wording.SUBTITLE, _("a program that plans a fleet's routes")),
        Term(wording.PRESS_ENTER, _("the program waits until you press Enter")),
        Term(wording.PRESS_YES.filled(what="…"), _("press this letter and Enter, for yes")),
        Term(wording.PRESS_NO.filled(what="…"), _("press this letter and Enter, for no")),
    ]
    return Explanation(MAIN, idea, [outline], terms)


def disk_counter(subject: DiskCounter) -> Explanation:
    idea = _(
        "The program goes through a {extension} file, one number at a time.",
        extension=subject.kind.value,
    )
    terms = [
        Term(wording.READING, _("the file is being read")),
        Term(wording.SAVING, _("the file is being saved")),
        Term(wording.DONE, _("it has finished")),
        Term("I, J", _("the entry that it has come to")),
    ]
    return Explanation(_READERS[subject.kind], idea, terms=terms)


def unsaved_work(subject: UnsavedWork) -> Explanation:
    idea = _("This screen is ours, and not of 1987. You are leaving, with data that are not saved.")
    return Explanation(MAIN, idea, [_("Press ↑ to stay, or Ctrl-C again to leave at once.")])


def replay_card(subject: ReplayCard) -> Explanation:
    idea = _(
        "This screen is ours, and not of 1987. The menu is about to run a row of the thesis, or "
        "has just run one."
    )
    how = _(
        "Each of the row's answers is shown dimly, and Enter takes it. Type another, and the run "
        "is your own from there on."
    )
    terms = [
        Term("Cfv, Cvv", _("each vehicle type's fixed cost, and its cost for a unit of distance")),
        Term("A2 B1", _("a fleet: two vehicles of the first type, and one of the second")),
    ]
    return Explanation(MAIN, idea, [how], terms)
