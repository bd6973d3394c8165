"""The `wgt` command. Each subcommand's module is imported only when it runs."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module

from wgt_classic.cli.parser import build_parser
from wgt_classic.cli.streams import prepare_streams
from wgt_classic.errors import WgtError, printable
from wgt_classic.language import speaking
from wgt_classic.methods.highs import is_still_running

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    status = _run(argv)
    if argv is None and is_still_running():
        sys.stderr.flush()
        os._exit(status)  # a solver that is left behind could crash Python's shutdown
    return status


def _run(argv: Sequence[str] | None) -> int:
    prepare_streams()
    args = Namespace(lang=None)
    try:
        try:
            args = build_parser().parse_args(argv)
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
        return _refuse(error.phrase.say(args.lang or "en"))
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


def _refuse(message: str) -> int:
    print(f"wgt: {printable(message)}", file=sys.stderr)
    return BAD_INPUT
