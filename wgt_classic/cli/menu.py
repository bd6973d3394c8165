"""`wgt`: the 1987 program."""

import os
import shlex
from collections.abc import Sequence
from pathlib import Path

from wgt_classic.cli.case import read_options
from wgt_classic.cli.console import notify, show
from wgt_classic.cli.options import (
    FileOptions,
    MenuOptions,
)
from wgt_classic.cli.parser import recorded_options
from wgt_classic.cli.streams import encodable
from wgt_classic.errors import WgtError, errors_at
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.language import _, ngettext, say, speaking, switch_to
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import open_terminal, run_menu
from wgt_classic.screens.recording import Recorder, Recording, read_recording, start_recording
from wgt_classic.screens.resumo import listing
from wgt_classic.screens.run_details import parting_lines
from wgt_classic.screens.terminal.palette import has_terminal
from wgt_classic.screens.typist import Answer, ReplayError, Typist
from wgt_classic.seeds import Seed, checked_seed


def run(options: MenuOptions) -> None:
    script = None
    if options.replay:
        recording = read_recording(options.replay)
        options, script = _with_recorded(options, options.replay, recording), recording.answers
        switch_to(options.lang or "en")
    reading, seed = read_options(options.files), checked_seed(options.seed)
    recorder = None
    if options.record:
        text = _options_text(options, options.record)
        start_recording(options.record, Recording(seed, options.lang or "pt", text))
        recorder = Recorder(options.record)
    try:
        _play(options, reading, seed, script, recorder)
    finally:
        if recorder:
            recorder.flush()


def _play(
    options: MenuOptions,
    reading: ReadOptions,
    seed: Seed,
    script: list[Answer] | None,
    recorder: Recorder | None,
) -> None:
    with speaking(options.lang or "pt", as_in_1987=True):
        try:
            with open_terminal(say(_("seed {seed}", seed=seed)), encodable) as terminal:
                hint = say(_("any key goes on | q quits"))
                typist = None if script is None else Typist(terminal, script, hint)
                record = recorder.add if recorder else None
                d = Dialogue(
                    typist or terminal, options.files.disk, reading, not options.no_tables, record
                )
                unanswered = run_menu(d, seed)
                if typist and d.finished:
                    typist.finish()
        except ReplayError as stopped:
            raise stopped.error from None
        _leave_on_the_terminal(d, seed)
        question = say(unanswered or "")
    for notice in d.notices:  # no question came to show them
        notify(notice)
    if question:
        notify(_("the input ended, with no answer to '{question}'", question=question))
    elif typist and d.finished and typist.script:
        notify(
            ngettext(
                "the program ended with {count} recorded answer unused",
                "the program ended with {count} recorded answers unused",
                count=len(typist.script),
            )
        )


def _leave_on_the_terminal(d: Dialogue, seed: Seed) -> None:
    """The full screen is wiped as it closes. A transcript has its Resumo already."""
    if d.last_resumo and has_terminal():
        show(listing(d.last_resumo.zoned.zoning.resumo, decimals=1))
    show(["", *map(say, parting_lines(d, seed))])


def _with_recorded(typed: MenuOptions, path: Path, recording: Recording) -> MenuOptions:
    """The recording's settings hold wherever the command line gives none."""
    with errors_at(f"{path}: options"):
        recorded = recorded_options(recording.options)
        taken = recorded.given.intersection(FileOptions._fields) - typed.given
        files = {name: getattr(recorded.files, name) for name in taken}
        if "disk" in files:
            files["disk"] = _recorded_folder(path, recorded.files.disk)
    return typed._replace(
        files=typed.files._replace(**files),
        seed=recording.seed if typed.seed is None else typed.seed,
        lang=typed.lang or recording.language,
        no_tables=typed.no_tables or recorded.no_tables,
    )


def _recorded_folder(recording: Path, disk: Path) -> Path:
    folder = Path(os.path.normpath(recording.parent / disk))
    if not folder.is_dir():
        raise WgtError(
            _(
                "the run read its files from the folder {folder}, which is not there: give --disk "
                "DIR",
                folder=folder,
            )
        )
    return folder


def _folder_to_record(recording: Path, disk: Path) -> str:
    """A relative path starts from the recording, so that the two can be moved together."""
    if disk == Path() or disk.is_absolute():
        return "" if disk == Path() else str(disk)
    try:
        return Path(os.path.relpath(disk, recording.parent)).as_posix()
    except ValueError:  # Windows has no path from one drive to another
        return str(disk.absolute())


def _options_text(options: MenuOptions, recording: Path) -> str:
    files = options.files
    given: dict[str, Sequence[object]] = {
        "disk": [_folder_to_record(recording, files.disk)],
        "decimal": [f"{figure}={mark}".lstrip("=") for figure, mark in files.decimal],
        "depot": [files.depot],
        "symmetric": [files.symmetric],
        "detour": [] if files.detour == 1 else [files.detour],
        "sheet": files.sheet,
        "columns": [f"{role}={name}" for each in files.columns for role, name in each.items()],
    }
    words = [f"--{name}={value}" for name, values in given.items() for value in values if value]
    if files.round:
        words.append("--round")
    if options.no_tables:
        words.append("--no-tables")
    return shlex.join(words)
