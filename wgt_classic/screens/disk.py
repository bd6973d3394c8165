"""Le (read) and Grava (save): the screens that Xyp, Distancias and Frota each had a copy of."""

import os
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, Words, _, ngettext, say
from wgt_classic.files import records
from wgt_classic.files.doubts import Caution
from wgt_classic.files.finder import DATA, Kind, is_bundled, listing, save_path
from wgt_classic.files.loading import Loader
from wgt_classic.files.losses import losses_by_replacing, losses_of_format
from wgt_classic.files.saving import Part, check_format, kind_of, save_part
from wgt_classic.files.source import Source
from wgt_classic.files.storage import check_name
from wgt_classic.frota import MAX_TYPES
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import THE_REST, Dialogue, TypeTheRest, whole_number
from wgt_classic.screens.subjects import DiskCounter, UnsavedWork
from wgt_classic.screens.terminal import Animation, Choice, Choices, Colour
from wgt_classic.xyp import MAX_POINTS

Loaded = TypeVar("Loaded", bound=Part)

_COUNTING_FRAMES = 12  # as many again then show that it is done

TITLES = {
    Kind.POINTS: wording.COORDINATES,
    Kind.DISTANCES: wording.MATRIX,
    Kind.FLEET: wording.FLEET,
}


class Count(NamedTuple):
    """A count is N or Ntv.

    1987 needed it to find the records; here the file's size tells it too.
    """

    variable: str
    prompt: Phrase
    least: int
    most: int
    mismatch: Phrase
    entry: Phrase  # what one of them is called

    def ask(self, d: Dialogue) -> int:
        return d.whole(self.variable, self.prompt, self.least, self.most)

    def ask_or_leave_to_file(self, d: Dialogue, untyped: Words = "") -> int | None:
        return d.ask(
            self.variable,
            self.prompt,
            lambda text: whole_number(text, self.least, self.most) if text else None,
            _("Enter alone: the file's"),
            untyped=untyped,
        )


POINTS = Count(
    "N",
    wording.POINT_COUNT,
    2,
    MAX_POINTS,
    _("{file} has {count} points, not {typed}"),
    _("point {number}"),
)
TYPES = Count(
    "Ntv",
    wording.TYPE_COUNT,
    1,
    MAX_TYPES,
    ngettext("{file} has {count} type, not {typed}", "{file} has {count} types, not {typed}"),
    _("type {number}"),
)


def le(
    d: Dialogue,
    kind: Kind,
    read: Callable[[Source], Loaded],
    count: Count | None = None,
    typed: int | None = None,
    digita: Callable[[Dialogue, int, Loaded], Loaded] | None = None,
) -> Loaded | None:
    """Read a file, or give None if the user gives no name, to go back.

    If the file has fewer entries than the `typed` count, `digita` can take the rest of them.
    """

    def from_the_disk(name: str) -> tuple[Loaded, Path, list[Phrase]]:
        notices: list[Phrase] = []
        script = d.session.script
        disk = script.disk if script.disk and script.is_followed else d.settings.disk
        options = replace(d.settings.read_options, notify=notices.append)
        loader = Loader(options, disk, is_one_of_several=True)
        part = loader.load_part(_as_meant(name), kind, read)
        return part, loader.files[0].path, notices

    def load(name: str) -> tuple[Loaded, Path] | None:
        d.notices.clear()
        if not name:
            return None
        part, path, notices = d.once(lambda: from_the_disk(name))
        d.notices += notices
        d.cautions[kind] = [notice for notice in notices if isinstance(notice, Caution)]
        return part, path

    d.print()
    hint, choices = wording.HINT_FILE, _choices(kind, d.settings.disk, DATA)
    while loaded := d.ask("Le", wording.FILE_NAME, load, hint, choices=choices):
        part, path = loaded
        if count and digita and typed and typed != len(part):
            d.complain(count.mismatch.filled(file=path.name, count=len(part), typed=typed))
            is_unfinished = len(part) < typed and not is_bundled(path)
            untyped = count.entry.filled(number=len(part) + 1) if is_unfinished else ""
            try:
                typed = count.ask_or_leave_to_file(d, untyped)
            except TypeTheRest:
                assert typed
                d.files[kind] = path.name
                return digita(d, typed, part)
        if typed in (None, len(part)):
            d.unsaved.pop(kind, None)
            d.files[kind] = path.name
            _progress(d, kind, wording.READING, len(part))
            return part
    return None


def offer_to_save(d: Dialogue, part: Part, fork: wording.Fork) -> None:
    while d.yes(fork) and not _grava(d, part):
        pass


def offer_unsaved(d: Dialogue) -> None:
    """Offer to save before leaving early.

    A second Ctrl-C, or input that has really ended, leaves at once.
    """
    with suppress(KeyboardInterrupt, EOFError):
        for kind, part in list(d.unsaved.items()):
            d.cls(UnsavedWork())
            d.print(
                say(_("Typed and not saved: {what}", what=f"{say(TITLES[kind])} ({len(part)})"))
            )
            offer_to_save(d, part, wording.ASK_SAVE_DATA)
            if kind in d.unfinished and kind not in d.unsaved:
                d.notices.append(
                    _(
                        "{file} is unfinished. To complete it, give the full number of points or "
                        "types when you read it, and then answer {key}",
                        file=d.files[kind],
                        key=THE_REST,
                    )
                )


def _grava(d: Dialogue, part: Part) -> bool:
    """Save the part, or give False if the user gives no name, to go back."""
    hint, choices = wording.HINT_FILE, _choices(kind_of(part), d.settings.disk)

    def answer_to(name: str) -> bool | None:
        return _save_as(d, part, name) if name else None

    d.print()
    while (
        is_settled := d.ask("Grava", wording.FILE_NAME, answer_to, hint, choices=choices)
    ) is False:
        pass
    return bool(is_settled)


def _save_as(d: Dialogue, part: Part, name: str) -> bool:
    """Save the part under this name, or give False to ask for another."""
    kind, script = kind_of(part), d.session.script
    path, exists, losses = d.once(lambda: _target(d, part, name))
    # A recording has another name next if this one was given up, for whatever reason.
    was_given_up = script.expects(wording.FILE_NAME)
    if exists:
        d.complain(_("{file} already exists.", file=path))
        if was_given_up:
            return False
        d.notices += losses
        if not d.yes(wording.ASK_REPLACE, 0):
            if script.is_followed:  # it has no other name, so it goes on unsaved
                d.notices.append(_("{file} is left as it was.", file=path))
            return script.is_followed
    if was_given_up:
        check_format(path, kind)
        return False
    d.once(lambda: save_part(path, part, d.points), writes=path)
    if not exists:
        d.notices += losses
    d.files[kind] = path.name
    d.unsaved.pop(kind, None)
    _progress(d, kind, wording.SAVING, len(part))
    return True


def _target(d: Dialogue, part: Part, name: str) -> tuple[Path, bool, list[Phrase]]:
    """Find the file that a name stands for, whether it exists, and what saving would lose."""
    path = save_path(_as_meant(name), kind_of(part), d.settings.disk)
    check_name(path)
    d.session.refuse_the_recording(path)
    exists = os.path.exists(path)  # noqa: PTH110 (never raises)
    losses = list(losses_of_format(path, part, d.points))
    if exists:
        losses += losses_by_replacing(path, part, d.points, d.settings.read_options)
    return path, exists, [loss.at(str(path)) for loss in losses]


def _as_meant(name: str) -> str:
    """Read a path as the user meant it.

    A path from Explorer comes in quotes. macOS puts a backslash before each space or sign.
    """
    if len(name) > 2 and name[0] == name[-1] and name[0] in "\"'":
        return name[1:-1]
    return name if os.sep == "\\" else re.sub(r"\\([^\w])", r"\1", name)


def _progress(d: Dialogue, kind: Kind, doing: Phrase, n: int) -> None:
    """Lines 70-330 of each Le and Grava: the record counters. Only Xyp's Grava ends with a "!"."""
    screen = d.terminal
    counters = "IJ" if kind is Kind.DISTANCES else "I"
    done = say(wording.DONE) + (" !" if (kind, doing) == (Kind.POINTS, wording.SAVING) else "")

    def draw(frame: int) -> None:
        is_done = frame >= _COUNTING_FRAMES
        record = (n ** len(counters) - 1) * min(frame, _COUNTING_FRAMES) // _COUNTING_FRAMES
        values = divmod(record, n)[-len(counters) :]
        for line, (name, value) in enumerate(zip(counters, values, strict=True)):
            screen.locate(12 + 2 * line, 10)
            screen.write(f" {name} = {value + 1:3} ")
        screen.locate(10, 10)
        if is_done:
            screen.write(f" {done:8} ", Colour.VALUE)
        else:
            screen.write(f" {say(doing):8} ", Colour.BUSY)
        screen.locate(12 + 2 * len(counters), 1)

    d.cls(DiskCounter(kind))
    screen.locate(8, 10)
    d.label(TITLES[kind])
    screen.locate(10, 10)
    screen.write(f" {say(doing):8} ", Colour.BUSY)
    d.play(Animation(2 * _COUNTING_FRAMES, draw, seconds=0.8))
    d.beep()


def _choices(kind: Kind, disk: Path, *more: Path) -> Choices:
    @cache
    def files_in(folder: str) -> list[Choice]:
        folders = [disk / os.path.expanduser(folder)] if folder else [disk, *more]  # noqa: PTH111
        files = [file for each in folders for file in listing(kind, each)]
        found = {_short_name(file, kind): file for file in reversed(files)}
        names = dict.fromkeys(map(partial(_short_name, kind=kind), files))
        return [Choice(folder + name, _size(found[name], kind)) for name in names]

    def starting_with(typed: str) -> list[Choice]:
        folder = typed[: max(typed.rfind("/"), typed.rfind(os.sep)) + 1]
        return [c for c in files_in(folder) if c.text.upper().startswith(typed.upper())]

    return starting_with


def _short_name(file: Path, kind: Kind) -> str:
    return file.stem if Kind.of(file) is kind else file.name


def _size(file: Path, kind: Kind) -> str:
    """Give the N or Ntv of a 1987 file; the kilobytes of any other."""
    try:
        size = file.stat().st_size
        if Kind.of(file) is None:
            return f"{-(-size // 1000)} kB"
        return str(
            (records.points_in_matrix if kind is Kind.DISTANCES else records.entries_in)(size)
        )
    except (OSError, WgtError):
        return "?"
