"""Tempo's screens: no restriction, or the five figures of the working day."""

from dataclasses import replace

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _, say
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import using
from wgt_classic.screens.subjects import TimesListed
from wgt_classic.tempo import QUANTITIES, Tempo

_LABEL_WIDTH = 38


def tempo_screens(d: Dialogue, present: Tempo | None) -> Tempo | None:
    """Run the screens of Tempo, lines 130-520. The scan has lost the first question's words."""
    d.title(wording.TIMES, TimesListed(present))
    if not d.yes(wording.ASK_RESTRICT):
        return None
    tempo = present
    if d.yes(wording.ASK_ENTER_TIMES):
        tempo = entrada(d, tempo)
    else:
        mostra(d, tempo)
    d.session.worth_seeing()
    while d.yes(wording.ASK_CORRECT, 2):
        tempo = entrada(d, tempo)
    return tempo


def entrada(d: Dialogue, present: Tempo | None) -> Tempo:
    d.title(wording.TIMES, TimesListed(present))
    values: dict[str, float] = {}

    def within_the_day(tcorte: float) -> float:
        if tcorte > values["tmax"]:
            raise WgtError(
                _(
                    "the first trip cannot be longer than the working day, of {tmax:.8g} h",
                    tmax=values["tmax"],
                )
            )
        return tcorte

    for name, quantity in QUANTITIES.items():
        d.print()
        values[name] = d.real(
            name.title(),
            wording.TIME_LABELS[name].padded(_LABEL_WIDTH),
            replace(quantity, name=wording.TIME_LABELS[name]),
            getattr(present, name, None),
            also=within_the_day if name == "tcorte" else float,
        )
    tempo = Tempo(prize="half", **values)
    d.terminal.describe(TimesListed(tempo))
    return tempo


def mostra(d: Dialogue, tempo: Tempo | None) -> None:
    d.title(wording.TIMES, TimesListed(tempo))
    for name, label in wording.TIME_LABELS.items():
        shown = f" {say(wording.NO_RESTRICTION)}"
        if tempo:
            shown = using(getattr(tempo, name), 5, decimals=int(name == "ttaxa"))
        d.print()
        d.value(label, shown, _LABEL_WIDTH)
        d.print()
