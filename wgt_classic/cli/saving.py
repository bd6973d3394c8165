"""A run's output files: checked before the run, and saved each on its own after it."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

from wgt_classic.errors import WgtError
from wgt_classic.files.doubts import DoubtError
from wgt_classic.files.source import Source
from wgt_classic.files.storage import check_name
from wgt_classic.language import Phrase

_AN_INPUT = Phrase(
    "{target} is an input of this run: give the result another name",
    "{target} é uma entrada desta execução: dê outro nome ao resultado",
)
_ONE_NAME = Phrase(
    "--{one} and --{other} would both be saved as {target}: give each its own name",
    "--{one} e --{other} seriam ambos gravados como {target}: dê a cada um o seu nome",
)


def check_targets(inputs: Sequence[Source], targets: Mapping[str, Path | str | None]) -> None:
    """`targets` has each output option's file; "-" is standard output."""
    options_by_file: dict[str, str] = {}
    for option, name in targets.items():
        if name is None or name == "-":
            continue
        target = Path(name)
        check_name(target)
        if target.is_file() and any(_is_same(target, each.path) for each in inputs):
            raise WgtError(*_AN_INPUT.filled(target=target))
        if target.exists() and not target.is_file():
            continue  # a device can take several outputs
        # Letter case does not tell files apart on Windows or macOS.
        one = options_by_file.setdefault(os.path.realpath(target).casefold(), option)
        if one != option:
            raise WgtError(*_ONE_NAME.filled(one=one, other=option, target=target))


def save_each(savers: Iterable[Callable[[], None]]) -> None:
    """One that fails does not stop the others. The faults come together at the end."""
    faults = []
    for save in savers:
        try:
            save()
        except WgtError as fault:
            faults.append(fault)
    if faults:
        raise DoubtError([], faults)


def _is_same(target: Path, source: Path) -> bool:
    return source.exists() and target.samefile(source)
