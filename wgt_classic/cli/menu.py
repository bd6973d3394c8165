"""`wgt`: the 1987 program."""

import os
import shlex
from argparse import Namespace
from pathlib import Path

from wgt_classic.cli.case import reading_from
from wgt_classic.cli.output import notify, show
from wgt_classic.cli.parser import recorded_options
from wgt_classic.errors import WgtError, errors_at
from wgt_classic.files.reading import Reading
from wgt_classic.language import _, ngettext, say, speaking
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.palette import has_terminal
from wgt_classic.screens.particulars import parting_lines
from wgt_classic.screens.program import open_terminal, run_menu
from wgt_classic.screens.recording import Recorder, Recording, read_recording, start_recording
from wgt_classic.screens.resumo import listing
from wgt_classic.screens.typist import Answer, ReplayError, Typist
from wgt_classic.seeds import Seed, checked_seed


def run(args: Namespace) -> None:
    script = _take_recording(args) if args.replay else None
    with speaking(args.lang or "en"):  # which a recording may have set
        reading, seed = reading_from(args), checked_seed(args.seed)
        recorder = None
        if args.record:
            start_recording(args.record, Recording(seed, args.lang or "pt", _options_text(args)))
            recorder = Recorder(args.record)
        try:
            _play(args, reading, seed, script, recorder)
        finally:
            if recorder:
                recorder.flush()


def _play(
    args: Namespace,
    reading: Reading,
    seed: Seed,
    script: list[Answer] | None,
    recorder: Recorder | None,
) -> None:
    with speaking(args.lang or "pt", as_in_1987=True):
        try:
            with open_terminal(say(_("seed {seed}", seed=seed))) as terminal:
                hint = say(_("any key goes on | q quits"))
                typist = None if script is None else Typist(terminal, script, hint)
                record = recorder.add if recorder else None
                d = Dialogue(typist or terminal, args.disk, reading, not args.no_tables, record)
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
        show(listing(d.last_resumo.summary, decimals=1))
    show(["", *map(say, parting_lines(d, seed))])


def _take_recording(args: Namespace) -> list[Answer]:
    """Its settings hold wherever the command line gives none."""
    recording = read_recording(args.replay)
    typed = {word.partition("=")[0].removeprefix("--").replace("-", "_") for word in args.typed}
    with errors_at(f"{args.replay}: options"):
        settings = vars(recorded_options(recording.options))
        if (disk := settings.pop("disk")) and "disk" not in typed:
            args.disk = _recorded_folder(args.replay, disk)
    settings |= {"seed": recording.seed, "lang": recording.language}
    vars(args).update({name: value for name, value in settings.items() if name not in typed})
    return recording.answers


def _recorded_folder(recording: Path, disk: str) -> Path:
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


def _options_text(args: Namespace) -> str:
    given = {
        "disk": [_folder_to_record(args.record, args.disk)],
        "decimal": [f"{figure}={mark}".lstrip("=") for figure, mark in args.decimal],
        "depot": [args.depot],
        "symmetric": [args.symmetric],
        "detour": [] if args.detour == 1 else [args.detour],
        "sheet": args.sheet,
        "columns": [f"{role}={name}" for each in args.columns for role, name in each.items()],
    }
    words = [f"--{name}={value}" for name, values in given.items() for value in values if value]
    if args.round:
        words.append("--round")
    if args.no_tables:
        words.append("--no-tables")
    return shlex.join(words)
