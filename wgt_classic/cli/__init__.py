"""The `wgt` command. Each subcommand's module is imported only when it runs."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module

from wgt_classic.cli.parser import build_parser
from wgt_classic.cli.streams import prepare_streams
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.doubts import DoubtError
from wgt_classic.language import Phrase, say, speaking
from wgt_classic.methods.highs import is_still_running

BAD_INPUT = 2
INTERRUPTED = 130

_TO_SETTLE = Phrase(
    "This command takes the likeliest choices. Check them, and then run it:",
    "Este comando faz as escolhas mais prováveis. Confira-as, e então execute-o:",
)


def main(argv: Sequence[str] | None = None) -> int:
    status = _run(argv)
    if argv is None and is_still_running():
        sys.stderr.flush()
        os._exit(status)  # a solver that is left behind could crash Python's shutdown
    return status


def _run(argv: Sequence[str] | None) -> int:
    prepare_streams()
    args = Namespace(lang=None)
    typed = list(sys.argv[1:] if argv is None else argv)
    try:
        try:
            args = build_parser().parse_args(typed)
            args.typed = typed
            if args.command and (args.record or args.replay):
                raise WgtError(
                    "--record and --replay belong to the menu: give them with no command",
                    "--record e --replay sao do menu: use-os sem comando",
                )
            with speaking(args.lang or "en"):
                import_module(f"wgt_classic.cli.{args.command or 'menu'}").run(args)
        finally:
            sys.stdout.flush()
    except WgtError as error:
        with speaking(args.lang or "en"):
            _explain(error, typed)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        return _refuse("there is not enough memory for this problem")
    except OSError as error:
        # Python flushes once more on its way out, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            return _refuse(f"{error.filename or 'output'}: {error.strerror or error}")
    return 0


def _explain(error: WgtError, typed: Sequence[str]) -> None:
    if not isinstance(error, DoubtError):
        _refuse(say(error.phrase))
        return
    for reason in error.reasons:
        _refuse(say(reason))
    if command := error.command(typed):
        print(say(_TO_SETTLE), printable(command), sep="\n", file=sys.stderr)


def _refuse(message: str) -> int:
    print(f"wgt: {printable(message)}", file=sys.stderr)
    return BAD_INPUT
