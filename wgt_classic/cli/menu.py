"""`wgt`: the 1987 program."""

import os
import shlex
from argparse import Namespace

from wgt_classic.cli.case import reading_from
from wgt_classic.cli.output import notify, show
from wgt_classic.cli.parser import recorded_options
from wgt_classic.errors import WgtError, errors_at
from wgt_classic.files.storage import check_name
from wgt_classic.language import say, speaking
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.palette import has_terminal
from wgt_classic.screens.particulars import parting_lines
from wgt_classic.screens.program import open_terminal, run_menu
from wgt_classic.screens.recording import Recording, read_recording, write_recording
from wgt_classic.screens.resumo import listing
from wgt_classic.screens.typist import Answer, ReplayError, Typist
from wgt_classic.seeds import Seed, checked_seed


def run(args: Namespace) -> None:
    script = _take_recording(args) if args.replay else None
    made = Recording(checked_seed(args.seed), args.lang or "pt", _options_text(args))
    with speaking(args.lang or "en"):  # which a recording may have set
        _play(args, made, script)


def _play(args: Namespace, made: Recording, script: list[Answer] | None) -> None:
    reading = reading_from(args)
    if args.record:
        check_name(args.record)
        if os.path.lexists(args.record):
            raise WgtError(
                f"{args.record} exists already: give the recording another name",
                f"{args.record} já existe: dê outro nome à gravação",
            )
        write_recording(args.record, made)  # to learn now if it cannot be written
    try:
        with (
            speaking(made.language, as_in_1987=True),
            open_terminal(say(wording.SEED, seed=made.seed)) as terminal,
        ):
            typist = None if script is None else Typist(terminal, script, say(wording.HINT_REPLAY))
            d = Dialogue(typist or terminal, args.disk, reading, not args.no_tables, made.answers)
            unanswered = run_menu(d, made.seed)
            if typist and d.finished:
                typist.finish()
    except ReplayError as stopped:
        raise stopped.error from None
    finally:
        if args.record:
            write_recording(args.record, made)
    with speaking(made.language, as_in_1987=True):
        _leave_on_the_terminal(d, made.seed)
    if unanswered:
        with speaking(made.language, as_in_1987=True):
            question = say(unanswered)
        notify(wording.UNANSWERED.filled(question=question))
    elif typist and d.finished and typist.script:
        notify(wording.UNUSED.filled(count=len(typist.script)))


def _leave_on_the_terminal(d: Dialogue, seed: Seed) -> None:
    """The full screen is wiped as it closes. A transcript has its Resumo already."""
    if d.last_resumo and has_terminal():
        show(listing(d.last_resumo.summary, decimals=1))
    show(["", *map(say, parting_lines(d, seed))])


def _take_recording(args: Namespace) -> list[Answer]:
    """Its settings hold wherever the command line gives none."""
    recording = read_recording(args.replay)
    with errors_at(f"{args.replay}: options"):
        settings = vars(recorded_options(recording.options))
    unset = vars(recorded_options("")) | {"seed": None, "lang": None}
    settings |= {"seed": recording.seed, "lang": recording.language}
    vars(args).update({k: value for k, value in settings.items() if getattr(args, k) == unset[k]})
    return recording.answers


def _options_text(args: Namespace) -> str:
    given = {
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
