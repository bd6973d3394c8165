"""Options that were typed, but play no part in this run. Each gets a notice."""

from argparse import Namespace
from collections.abc import Iterator

from wgt_classic.language import Phrase, _
from wgt_classic.methods.solving import METHODS


def unused_options(args: Namespace) -> Iterator[Phrase]:
    options = list(args.foreign_options)
    if args.command == "check":  # it takes these, so that a line for solve can be checked as it is
        options += _given(args, "seed", "reprice")
    for option in options:
        yield _("wgt {command} does not use {option}", command=args.command, option=option)
    if args.command == "thesis" and args.no_tables and not args.step:
        yield _("--no-tables is used only with --step")
    if args.command == "solve":
        if args.seed is not None and not METHODS[args.method].starts:
            yield _(
                "{method} draws nothing at random, so it does not use --seed", method=args.method
            )
        if METHODS[args.method].plans_days:
            for option in _given(args, "tcorte", "prize"):
                yield _(
                    "{method} plans for the real cost, so it does not use {option}",
                    method=args.method,
                    option=option,
                )


def _given(args: Namespace, *names: str) -> list[str]:
    return [f"--{name}" for name in names if getattr(args, name) is not None]
