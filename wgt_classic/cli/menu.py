"""`wgt` runs the 1987 program."""

import os
import shlex
from collections.abc import Sequence
from pathlib import Path

from wgt_classic.cli.case import read_options
from wgt_classic.cli.computer_language import computer_language
from wgt_classic.cli.console import notify
from wgt_classic.cli.menu_terminal import (
    language_cycle,
    leave_on_the_terminal,
    open_terminal,
    pace_of,
)
from wgt_classic.cli.options import FileOptions, MenuOptions
from wgt_classic.cli.parser import recorded_options
from wgt_classic.common.errors import WgtError, errors_at
from wgt_classic.common.language import Language, Words, _, ngettext, say, speaking, switch_to
from wgt_classic.common.seeds import ORIGINAL, checked_seed
from wgt_classic.screens.dialogue import Dialogue, MenuSettings
from wgt_classic.screens.program import run_menu
from wgt_classic.screens.recording import Recording, read_recording, start_recording
from wgt_classic.screens.script import ReplayError, Script
from wgt_classic.screens.session import Session
from wgt_classic.screens.terminal.palette import has_terminal


def run(options: MenuOptions) -> None:
    script: Script | None = None
    opening: Words = ""
    guide_language = options.lang or computer_language()
    if options.replay:
        recording = read_recording(options.replay)
        options = _with_recorded(options, options.replay, recording)
        script = Script(recording.answers)
        switch_to(options.lang or "en")
    elif options.guide and options.seed in (None, ORIGINAL):
        options = options._replace(seed=ORIGINAL)
        if has_terminal():
            from wgt_classic.guide.first_run import OPENING, first_run

            script, opening = first_run(), OPENING
    if options.guide and not has_terminal():
        notify(_("the guide needs a terminal, so this run has none"))
    d = _play(options, guide_language, script, opening)
    if script and script.unused and d.finished:
        notify(
            ngettext(
                "the program ended with {count} recorded answer unused",
                "the program ended with {count} recorded answers unused",
                count=script.unused,
            )
        )


def _play(
    options: MenuOptions, guide_language: Language, script: Script | None, opening: Words
) -> Dialogue:
    seed, language = checked_seed(options.seed), options.lang or "pt"
    settings = MenuSettings(
        options.files.disk,
        read_options(options.files),
        shows_tables=not options.no_tables,
        pace=pace_of(options.pace, options.guide),
    )
    recorder = None
    if options.record:
        text = _options_text(options, options.record)
        recorder = start_recording(options.record, Recording(seed, language, text))
    place = _("seed {seed}", seed=seed)
    languages = language_cycle(language, guide_language, options.guide)
    try:
        with speaking(language), open_terminal(say(place), options.guide, opening) as terminal:
            d = run_menu(Session(terminal, place, languages, script, recorder), settings, seed)
        leave_on_the_terminal(d, seed)
    except ReplayError as stopped:
        raise stopped.error from None
    finally:
        if recorder:
            recorder.flush()
    return d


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
