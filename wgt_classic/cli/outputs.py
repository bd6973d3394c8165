"""Every output of a command is checked before the run, and saved on its own after it."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, filterfalse
from pathlib import Path

from wgt_classic.cli.console import notify
from wgt_classic.cli.streams import print_document
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.files.doubts import DoubtError
from wgt_classic.files.holdings import held_in
from wgt_classic.files.source import Source
from wgt_classic.files.storage import check_target, is_stream, save, spreadsheet_bytes

STANDARD_OUTPUT = "-"

_PAGE = ".html", ".htm"
_SUFFIXES = {
    "csv": (".csv",),
    "xlsx": (".xlsx",),
    "svg": (".svg",),
    "latex": (".tex",),
    "sol": (".sol",),
    "html": _PAGE,
    "quiz": _PAGE,
    "key": (*_PAGE, ".csv"),
    "moodle": (".xml",),
}
# Each of these tells a program how to open the file. Any other ending may hold anything.
_FORMATS = {
    *chain(*_SUFFIXES.values()),
    *(".pdf", ".png", ".jpg", ".jpeg", ".eps", ".json", ".docx", ".pptx", ".xls", ".ods"),
    *(".xyp", ".dst", ".frt", ".vrp"),
}

Writer = Callable[[], str | bytes]  # called only if its output was asked for


class Outputs:
    """These are the files that a command is asked to write.

    `targets` has the file of each output option, or "-", or None where it was not given.
    """

    def __init__(self, targets: Mapping[str, str | None], json: bool = False) -> None:
        self.targets = {option: name for option, name in targets.items() if name is not None}
        self.json = json
        self._files = {
            option: Path(name) for option, name in self.targets.items() if name != STANDARD_OUTPUT
        }
        printed = [option for option in self.targets if option not in self._files]
        if json:
            printed.insert(0, "json")
        if len(printed) > 1:
            raise WgtError(
                _(
                    "--{one} and --{other} cannot both be printed: give --{other} a FILE",
                    one=printed[0],
                    other=printed[1],
                )
            )
        self.prints_a_document = bool(printed)  # so standard output has no room for a report
        self._check_names()

    def _check_names(self) -> None:
        options_by_file: dict[str, str] = {}
        for option, file in self._files.items():
            _check_name(option, self.targets[option])
            check_target(file)
            if is_stream(file):
                continue  # it can take several outputs
            # Letter case does not tell files apart on Windows or macOS.
            one = options_by_file.setdefault(os.path.realpath(file).casefold(), option)
            if one != option:
                raise WgtError(
                    _(
                        "--{one} and --{other} would both be saved as {target}: give each its own "
                        "name",
                        one=one,
                        other=option,
                        target=file,
                    )
                )

    def protect(self, inputs: Sequence[Source] = ()) -> None:
        """Refuse to write over a file that the run reads, or that another run could."""
        read = [source.path for source in inputs if source.path.exists()]
        for file in filterfalse(is_stream, self._files.values()):
            if file.exists() and any(map(file.samefile, read)):
                fault = _("{target} is an input of this run", target=file)
            elif held := held_in(file):
                fault = _(
                    "{target} holds {what}, which a result may not replace", target=file, what=held
                )
            else:
                continue
            raise WgtError(_("{fault}: give the result another name", fault=fault))

    @contextmanager
    def written(self, writers: Mapping[str, Writer]) -> Iterator[None]:
        """Write each output, let the block show the result, and only then raise any faults.

        So a file that cannot be saved costs neither the other files nor the result of a long run.
        """
        faults = []
        for option, file in self._files.items():
            try:
                _save(option, file, writers[option]())
            except WgtError as fault:
                faults.append(fault)
        for option in self.targets.keys() - self._files.keys():
            document = writers[option]()
            print_document(document if isinstance(document, str) else document.decode())
        yield
        if faults:
            raise DoubtError([], faults)

    def write(self, writers: Mapping[str, Writer]) -> None:
        with self.written(writers):
            pass


def _check_name(option: str, name: str) -> None:
    if name.endswith(("/", os.sep, "/.")):
        raise WgtError(
            _("{name} is a folder's name: give --{option} a file's", name=name, option=option)
        )
    suffix, own = Path(name).suffix.lower(), _SUFFIXES[option]
    if suffix in _FORMATS and suffix not in own:
        raise WgtError(
            _(
                "--{option} does not write a {suffix} file: end {name} in {own}",
                option=option,
                suffix=suffix,
                name=name,
                own=own[0],
            )
        )


def is_csv(name: str) -> bool:
    return Path(name).suffix.lower() == ".csv"


def _save(option: str, file: Path, content: str | bytes) -> None:
    is_a_table = option == "csv" or is_csv(file.name)
    if isinstance(content, str):
        content = spreadsheet_bytes(content) if is_a_table else content.encode()
    save(file, content)
    if option in ("html", "quiz", "key") and not is_a_table:
        notify(_("open it in a browser").at(str(file)))
