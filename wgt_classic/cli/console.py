"""Results go to standard output, and all other words go to standard error."""

import json
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Words, _, ngettext, say
from wgt_classic.files.doubts import Caution
from wgt_classic.pictures.blocks.text import StyledLine, plain_text

# rich's console is imported on use: it takes longer to load than a run on 100 points does.

Styled = str | tuple[str, str] | StyledLine  # a line: plain, in one ink or in several; never markup

CTRL_C = _("Ctrl-C gives the best so far")
RUNS_SO_FAR = _("Ctrl-C gives the runs so far")
INTERRUPTED = ngettext(
    "interrupted after {done} of {count} tour", "interrupted after {done} of {count} tours"
)
_PATIENCE = 0.3  # seconds before a progress bar is worth showing


def notify(notice: Words) -> None:
    kind = _("warning") if isinstance(notice, Caution) else _("note")
    print(f"wgt: {say(kind)}: {printable(say(notice))}", file=sys.stderr)


def notify_of_unused(command: str, option: str) -> None:
    notify(_("wgt {command} does not use {option}", command=command, option=option))


def show(lines: Iterable[Styled]) -> None:
    """Lines are never cut or folded, so that figures and commands can be copied whole."""
    rows = list(map(_pieces, lines))
    if not sys.stdout.isatty():
        for row in rows:
            print(plain_text(row))
        return
    from rich.console import Console
    from rich.text import Text

    Console(soft_wrap=True).print(Text("\n").join(Text.assemble(*row) for row in rows))


def _pieces(line: Styled) -> StyledLine:
    if isinstance(line, str):
        return [(line, "")]
    return [line] if isinstance(line, tuple) else line


def show_json(document: object) -> None:
    print(json.dumps(document, allow_nan=False))


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Give a function that takes the share done.

    The bar shows only in a terminal, for long work.
    """
    due, update = time.monotonic() + _PATIENCE, None

    def advance(share: float) -> None:
        nonlocal update
        if update is None and sys.stderr.isatty() and time.monotonic() > due:
            update = _start_bar(stack, label)
        if update:
            update(share)

    with ExitStack() as stack:
        yield advance


def _start_bar(stack: ExitStack, label: str) -> Callable[[float], None]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeRemainingColumn

    # Short of 80 columns: if the echo of Ctrl-C wrapped the line, the bar would not be erased.
    parts = "{task.description}", BarColumn(20), TaskProgressColumn(), TimeRemainingColumn()
    bar = stack.enter_context(Progress(*parts, console=Console(stderr=True), transient=True))
    task = bar.add_task(label, total=1)
    return lambda share: bar.update(task, completed=share)
