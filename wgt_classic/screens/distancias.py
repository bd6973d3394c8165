"""Distancias's screens: read, calculate or type the matrix, show it, correct it, save it."""

from functools import partial

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _, say
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import DISTANCE
from wgt_classic.files.finder import Kind
from wgt_classic.files.source import Source
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue, TypeTheRest
from wgt_classic.screens.disk import le, offer_to_save
from wgt_classic.screens.printing import Columns, Items, number
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import DistanceListed, DistancesAsked, Subject
from wgt_classic.xyp import Xyp

Pair = tuple[int, int]


def distancias_screens(d: Dialogue, xyp: Xyp) -> Floats:
    """Run the screens of Distancias, lines 100-630."""
    d.title(wording.MATRIX, DistancesAsked(xyp))
    dist = None
    while dist is None:
        if d.yes(wording.ASK_READ_MATRIX):
            dist = le(d, Kind.DISTANCES, partial(_read, xyp))
        elif not d.yes(wording.ASK_CALCULATE):
            dist = digita(d, xyp, np.zeros((len(xyp), len(xyp))))
        elif (dist := calcula(d, xyp)) is not None:
            offer_to_save(d, dist, wording.ASK_SAVE_DATA)
            return dist
    untyped = None if Kind.DISTANCES in d.unsaved else _first_untyped(xyp, dist)
    try:
        mostra(d, xyp, dist, untyped)
    except TypeTheRest:
        assert untyped
        d.notices, d.cautions[Kind.DISTANCES] = [], []  # they were about the zeros
        dist = digita(d, xyp, dist, untyped)
        mostra(d, xyp, dist)
    question = wording.ASK_CORRECT
    while d.yes(question):
        dist = d.unsaved[Kind.DISTANCES] = corrige(d, xyp, dist)
        mostra(d, xyp, dist)
        question = wording.ASK_CORRECT_OR_CONTINUE
    if Kind.DISTANCES in d.unsaved:
        offer_to_save(d, dist, wording.ASK_SAVE_DATA)
    return dist


def _read(xyp: Xyp, source: Source) -> Floats:
    dist = source.distances(xyp)
    source.warn_of_misfit(xyp, dist)
    return dist


def calcula(d: Dialogue, xyp: Xyp) -> Floats | None:
    try:
        if not xyp.has_coordinates:
            raise WgtError(
                _(
                    "Every coordinate is zero: this problem's matrix must be read from disk "
                    "(.DST) or typed."
                )
            )
        dist = d.once(lambda: d.settings.read_options.calculated(xyp))
    except WgtError as error:
        d.complain(error)
        return None

    d.cls(DistancesAsked(xyp))
    d.scroll(CalculaTable(xyp, dist))
    d.beep()
    return dist


class CalculaTable(RunningTable):
    """Calcula, lines 30-140: a block for each I, whose rows are the points J after it."""

    def __init__(self, xyp: Xyp, dist: Floats) -> None:
        super().__init__(*_heads())
        self._xyp, self._dist = xyp, dist

    def block_sizes(self) -> list[int]:
        return list(range(len(self._dist) - 1, 0, -1))

    def items(self, block: int, row: int) -> Items:
        i, j = block, block + 1 + row
        return i + 1, j + 1, self._dist.item(i, j)

    def subject(self, block: int, row: int) -> Subject:
        return DistanceListed(self._xyp, self._dist, block, block + 1 + row)


def digita(d: Dialogue, xyp: Xyp, dist: Floats, first: Pair = (0, 1)) -> Floats:
    """Type the upper triangle of a copy of `dist`, from the pair `first` on."""
    d.title(wording.TYPE_MATRIX, DistancesAsked(xyp))
    dist, n = dist.copy(), len(dist)
    with d.typing(Kind.DISTANCES):
        for i in range(first[0], n - 1):
            for j in range(first[1] if i == first[0] else i + 1, n):
                dist[i, j] = dist[j, i] = d.real("Dist", _cell(i, j), DISTANCE, labelled=False)
                d.unsaved[Kind.DISTANCES] = dist
            d.print()
    return dist


def _first_untyped(xyp: Xyp, dist: Floats) -> Pair | None:
    """A matrix that was saved unfinished has zeros from this pair to its end."""
    last_two_coincide = xyp.x[-1] == xyp.x[-2] and xyp.y[-1] == xyp.y[-2]
    if dist[-2, -1] or not dist.any() or (xyp.has_coordinates and last_two_coincide):
        return None
    i, j = np.argwhere(np.triu(dist))[-1].tolist()
    return (i, j + 1) if j + 1 < len(dist) else (i + 1, i + 2)


def mostra(d: Dialogue, xyp: Xyp, dist: Floats, untyped: Pair | None = None) -> None:
    n, again = len(dist), True
    while again:
        d.title(wording.MATRIX, DistancesAsked(xyp))
        first = d.whole("I1", wording.FROM_ROW, 1, n, 1, _cell(*untyped) if untyped else "")
        d.print()
        last = d.whole("I2", wording.TO_ROW.filled(last=n - 1), 0, n - 1, default=min(first, n - 1))
        if last < first:
            d.notices.append(
                _("No rows to show: from I = {first} up to I = {last}.", first=first, last=last)
            )
        for i in range(first - 1, last):
            d.title(wording.MATRIX, DistanceListed(xyp, dist, i, i + 1))
            rows = [(i + 1, j + 1, dist.item(i, j)) for j in range(i + 1, n)]
            d.table(Columns(_heads()), rows, 17, 18)
            d.pause()
            d.print()
        again = d.yes(wording.ASK_SEE_AGAIN)


def corrige(d: Dialogue, xyp: Xyp, dist: Floats) -> Floats:
    d.title(wording.CORRECTION, DistancesAsked(xyp))

    def point(variable: str) -> int:
        return d.whole(variable, variable, 1, len(dist)) - 1

    while (i := point("I")) == (j := point("J")):
        d.complain(_("I and J must be different points"))
    d.print("", f" {_cell(i, j)} = {number(dist[i, j])}", "")
    corrected = dist.copy()  # earlier screens still show the old one
    corrected[i, j] = corrected[j, i] = d.real("Dist", f"{_cell(i, j)} =", DISTANCE, dist[i, j])
    return corrected


def _cell(i: int, j: int) -> str:
    return f"Dist( {i + 1}, {j + 1})"


def _heads() -> tuple[str, ...]:
    return "I", "J", say(wording.DISTANCE)
