"""Xyp's screens: read or type the points, show them, correct them, save them."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _, joined
from wgt_classic.common.reals import plain
from wgt_classic.files.finder import Kind
from wgt_classic.files.source import Source
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue, whole_number
from wgt_classic.screens.disk import POINTS, le, offer_to_save
from wgt_classic.screens.printing import ZONE_WIDTH, Columns, Items
from wgt_classic.screens.subjects import PointsAsked, PointsListed, PointsTyped
from wgt_classic.screens.terminal import Colour
from wgt_classic.xyp import COORDINATE, DEMAND, Xyp, check_depot_demand


def xyp_screens(d: Dialogue) -> Xyp:
    """Run the screens of Xyp, lines 90-640."""
    d.cls(PointsAsked())
    d.print()
    d.label(wording.DATA_ENTRY)
    d.print("", "")
    n = POINTS.ask_or_leave_to_file(d)
    xyp, typed = None, False
    while xyp is None:
        typed = not d.yes(wording.ASK_READ_POINTS, 2)
        if typed:
            xyp = digita(d, n or POINTS.ask(d))
        else:
            xyp = le(d, Kind.POINTS, _read, POINTS, n, digita)
    mostra(d, xyp)
    question = wording.ASK_CORRECT if typed else wording.ASK_CORRECT_OR_CONTINUE
    blank_lines = 2 if typed else 1
    while d.yes(question, blank_lines):
        xyp = d.unsaved[Kind.POINTS] = corrige(d, xyp)
        mostra(d, xyp)
        question, blank_lines = wording.ASK_CORRECT_OR_CONTINUE, 2
    if Kind.POINTS in d.unsaved:
        offer_to_save(d, xyp, wording.ASK_SAVE_FILE)
    return xyp


def _read(source: Source) -> Xyp:
    xyp = source.points()
    for notice in _other_parts(source):
        source.tell(notice)
    return xyp


def _other_parts(source: Source) -> Iterator[Phrase]:
    """Tell what else the file defines, since the menu asks for each part by itself."""
    instance, file = source.instance, source.name
    if instance is None and source.brings(Kind.DISTANCES):
        yield _("{file} has a sheet of distances: read it for the matrix too", file=file)
    if instance and not instance.is_straight:
        yield _(
            "{file} defines its own distances ({metric}): read it for the matrix too",
            file=file,
            metric=instance.metric,
        )
    if instance and instance.tempo:
        times = [
            joined([wording.TIME_LABELS[name], plain(value)], " ")
            for name, value in instance.tempo.stated().items()
        ]
        yield _(
            "{file} limits its routes: when asked for times, enter {times}",
            file=file,
            times=joined(times),
        )


def digita(d: Dialogue, n: int, so_far: Xyp | None = None) -> Xyp:
    """Type `n` points, or the rest of them after those of an unfinished file."""
    nowhere = np.empty(0)
    d.title(wording.TYPE_POINTS, PointsTyped(nowhere, nowhere, n))
    x_axis, y_axis = so_far.axes if so_far else (COORDINATE, COORDINATE)

    def place(i: int) -> tuple[float, float]:
        d.print()
        x = d.real("X", f"X ( {i} )", x_axis, labelled=False)
        return x, d.real("Y", f"Y ( {i} )", y_axis, labelled=False)

    def customer(i: int) -> tuple[float, float, float]:
        return *place(i), d.real("P", f"P ( {i} )", DEMAND, labelled=False)

    with d.typing(Kind.POINTS):
        xyp = so_far
        if xyp is None:
            d.label(wording.DEPOT_FIRST)
            d.print()
            depot_x, depot_y = place(1)
            d.terminal.describe(PointsTyped(np.array([depot_x]), np.array([depot_y]), n))
            x, y, p = customer(2)
            xyp = d.unsaved[Kind.POINTS] = Xyp([depot_x, x], [depot_y, y], [0, p])
        for i in range(len(xyp) + 1, n + 1):
            d.terminal.describe(PointsTyped(xyp.x, xyp.y, n))
            xyp = d.unsaved[Kind.POINTS] = xyp.extended(*customer(i))
    return xyp


def mostra(d: Dialogue, xyp: Xyp) -> None:
    d.cls(PointsListed(xyp))
    d.print()
    # The listing resets its row counter to 0, not 1, so later pages are a row longer.
    d.table(_columns(xyp), _rows(xyp), 10, 11)


def _rows(xyp: Xyp) -> list[Items]:
    return [(i + 1, xyp.x[i], xyp.y[i], xyp.p[i]) for i in range(len(xyp))]


def _columns(xyp: Xyp) -> Columns:
    return Columns(("I", "X", "Y", "P"), _rows(xyp))


def corrige(d: Dialogue, xyp: Xyp) -> Xyp:
    """I is typed under the head, and the point's figures then appear beside it."""
    columns = _columns(xyp)

    def head(mistake: WgtError | None = None) -> None:
        d.cls(PointsListed(xyp))
        d.label(wording.CORRECTION_OR_CHANGE)
        d.print()
        d.complain(mistake) if mistake else d.print()
        heads, rule = columns.heading
        d.print(heads.ljust(len(rule)), colour=Colour.LABEL)

    head()
    hint = _("from {least} to {most}", least=1, most=len(xyp))
    parse = partial(whole_number, least=1, most=len(xyp))
    i = d.ask("I", "", parse, hint, labelled=False, complain=head) - 1
    d.terminal.describe(PointsListed(xyp, corrected=i))
    x, y, p = xyp.x, xyp.y, xyp.p
    d.terminal.locate(4, 9)
    d.print(columns.row(i + 1, x[i], y[i], p[i])[ZONE_WIDTH:], "")
    return xyp.corrected(
        i,
        d.real("X", "X", xyp.axes[0], x[i]),
        d.real("Y", "Y", xyp.axes[1], y[i]),
        d.real("P", "P", DEMAND, p[i], also=float if i else check_depot_demand),
    )
