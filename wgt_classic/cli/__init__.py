"""The `wgt` command. Each subcommand's module is imported only when it runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from wgt_classic.cli.parser import build_parser
from wgt_classic.cli.streams import prepare_streams
from wgt_classic.errors import WgtError, printable

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        try:
            args = build_parser().parse_args(argv)
            import_module(f"wgt_classic.cli.{args.command or 'menu'}").run(args)
        finally:
            sys.stdout.flush()
    except WgtError as error:
        return _refuse(str(error))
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
