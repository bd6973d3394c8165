"""Frota's screens: read, type or correct the fleet, show it, save it."""

from wgt_classic.common.language import _, say
from wgt_classic.files.finder import Kind
from wgt_classic.files.source import SORTED, Source
from wgt_classic.frota import CAPACITY, FIXED_COST, VARIABLE_COST, Frota
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.disk import TYPES, le, offer_to_save
from wgt_classic.screens.printing import Columns
from wgt_classic.screens.subjects import FleetListed

_FIELDS = (
    ("Capv", wording.CAPACITY, CAPACITY),
    ("Cfv", wording.FIXED, FIXED_COST),
    ("Cvv", wording.VARIABLE, VARIABLE_COST),
)


def frota_screens(d: Dialogue, present: Frota | None) -> Frota:
    """Run the screens of Frota, lines 50-670."""
    d.title(wording.FLEET, FleetListed(d.points))
    while True:
        if d.yes(wording.ASK_READ_FLEET):
            if frota := _le(d):
                mostra(d, frota)
                if d.yes(wording.ASK_CORRECT_OR_CONTINUE):
                    return _corrected(d, frota)
                if Kind.FLEET in d.unsaved:  # an unfinished file has been completed
                    offer_to_save(d, frota, wording.ASK_SAVE_DATA)
                return frota
        elif not d.yes(wording.ASK_CORRECT_OR_TYPE, 2):
            frota = digita(d)
            mostra(d, frota)
            if d.yes(wording.ASK_CORRECT, 2):
                return _corrected(d, frota)
            offer_to_save(d, frota, wording.ASK_SAVE_DATA)
            return frota
        elif present:
            mostra(d, present)
            return _corrected(d, present)
        else:
            d.complain(_("There is no fleet to correct yet."))


def _le(d: Dialogue) -> Frota | None:
    d.print()
    frota = le(d, Kind.FLEET, Source.fleet, TYPES, TYPES.ask_or_leave_to_file(d), digita)
    if frota and frota.limited:
        d.notices.append(
            _(
                "the file limits the number of vehicles; the 1987 program does not count them, "
                "wgt solve does"
            )
        )
    return frota


def _corrected(d: Dialogue, frota: Frota) -> Frota:
    """Lines 240-390: correct while S, then offer to save."""
    again = True
    while again:
        frota = corrige(d, frota)
        mostra(d, frota)
        again = d.yes(wording.ASK_CORRECT)
    offer_to_save(d, frota, wording.ASK_SAVE)
    return frota


def digita(d: Dialogue, types: int | None = None, so_far: Frota | None = None) -> Frota:
    """Type a new fleet, or the rest of the `types` after those of an unfinished file."""
    d.title(wording.FLEET, FleetListed(d.points))
    if types is None:
        d.cautions.pop(Kind.FLEET, None)
        d.files.pop(Kind.FLEET, None)
        types = TYPES.ask(d)
    d.print("", f" {say(wording.ASCENDING)}")

    def figures(i: int) -> list[float]:
        d.print()
        return [
            d.real(variable, label.padded(10, f"( {i} )"), quantity, labelled=False)
            for variable, label, quantity in _FIELDS
        ]

    with d.typing(Kind.FLEET):
        frota = so_far
        if frota is None:
            capv, cfv, cvv = figures(1)
            frota = d.unsaved[Kind.FLEET] = Frota([capv], [cfv], [cvv])
        for i in range(len(frota) + 1, types + 1):
            frota = d.unsaved[Kind.FLEET] = frota.extended(*figures(i))
    return frota


def mostra(d: Dialogue, frota: Frota) -> None:
    d.title(wording.FLEET, FleetListed(d.points, frota))
    if frota.reordered and frota is d.unsaved.get(Kind.FLEET):
        d.notices.append(SORTED)
    rows = [(i, *row) for i, row in enumerate(frota.rows(), start=1)]
    d.table(
        Columns(("I", *(say(label) for variable, label, quantity in _FIELDS)), rows), rows, 13, 13
    )


def corrige(d: Dialogue, frota: Frota) -> Frota:
    """Correct the fleet, which stays on the screen above. This is inferred from Xyp's Corrige."""
    d.print()
    d.label(wording.CORRECTION)
    d.print("", "")
    rows = frota.rows()
    i = d.whole("I", "I", 1, len(frota)) - 1
    rows[i] = [
        d.real(variable, label.padded(10), quantity, now)
        for (variable, label, quantity), now in zip(_FIELDS, rows[i], strict=True)
    ]
    capv, cfv, cvv = zip(*rows, strict=True)
    corrected = Frota(
        capv, cfv, cvv, frota.available, names=frota.names, plates=frota.plates, models=frota.models
    )
    d.unsaved[Kind.FLEET] = corrected
    return corrected
