"""The `wgt` command. Each subcommand's module is imported only when it runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from wgt_classic.cli.computer_language import computer_language
from wgt_classic.cli.console import notify_of_unused
from wgt_classic.cli.parser import Request, language_asked, parse
from wgt_classic.cli.streams import prepared_streams
from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Phrase, _, say, speaking, switch_to
from wgt_classic.files.doubts import DoubtError
from wgt_classic.files.storage import cause_of
from wgt_classic.methods.highs import is_still_running

BAD_INPUT = 2
INTERRUPTED = 130

_FOR_STUDENTS = "learn", "practice"  # with no --lang, these follow the locale


def main(argv: Sequence[str] | None = None) -> int:
    typed = list(sys.argv[1:] if argv is None else argv)
    with prepared_streams(), speaking(language_asked(typed) or "en"):
        status = _status_of(typed)
    if argv is None and is_still_running():
        sys.stderr.flush()
        os._exit(status)  # a solver that is left behind could crash Python's shutdown
    return status


def _status_of(typed: list[str]) -> int:
    try:
        try:
            _run(parse(typed))
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except (WgtError, MemoryError, OSError) as error:
        return _explain(error, typed)
    return 0


def _run(request: Request) -> None:
    switch_to(request.lang or (computer_language() if request.command in _FOR_STUDENTS else "en"))
    if "--record" in request.unused or "--replay" in request.unused:
        raise WgtError(_("--record and --replay belong to the menu: give them with no command"))
    for option in request.unused:
        notify_of_unused(request.command, option)
    import_module(f"wgt_classic.cli.{request.command}").run(request.options)


def _explain(error: WgtError | MemoryError | OSError, typed: Sequence[str]) -> int:
    """Say what went wrong, and give the exit status."""
    if isinstance(error, MemoryError):
        _refuse(_("there is not enough memory for this problem"))
    elif isinstance(error, OSError):
        _refuse(cause_of(error).at(str(error.filename) if error.filename else _("output")))
    elif isinstance(error, DoubtError):
        for reason in error.reasons:
            _refuse(reason)
        if command := error.command(typed):
            print(
                say(
                    _("This command takes the only choices that fit. Check them, and then run it:")
                ),
                printable(command),
                sep="\n",
                file=sys.stderr,
            )
    else:
        _refuse(error.phrase)
    return BAD_INPUT


def _refuse(message: Phrase) -> None:
    print(f"wgt: {printable(say(message))}", file=sys.stderr)
