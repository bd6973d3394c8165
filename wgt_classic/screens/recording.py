"""A run at the menu as a text to read and edit: its seed, and each answer beside its question."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from wgt_classic.common.errors import WgtError, errors_at, printable, quoted
from wgt_classic.common.language import Language, _, say, speaking
from wgt_classic.common.seeds import Seed, checked_seed
from wgt_classic.files.storage import append, check_name, read_bytes, save
from wgt_classic.files.text import decode, line_place, lines
from wgt_classic.screens.script import Answer

_SETTING = re.compile(r"(seed|language|options)\s*:(.*)", re.IGNORECASE)
_NO_SEED = -1


@dataclass
class Recording:
    seed: Seed
    language: Language = "pt"
    options: str = ""  # those of the command line that change the run
    answers: list[Answer] = field(default_factory=list)


def start_recording(path: Path, recording: Recording) -> "Recorder":
    check_name(path)
    if os.path.lexists(path):
        raise WgtError(_("{path} exists already: give the recording another name", path=path))
    if not recording.options.isprintable():
        raise WgtError(
            _(
                "a recording cannot keep an option with a control character in it: {options}",
                options=recording.options,
            )
        )
    settings = [f"seed: {recording.seed}", f"language: {recording.language}"]
    if recording.options:
        settings.append(f"options: {recording.options}")
    with speaking(recording.language):
        text = "\n".join(
            [
                say(
                    _(
                        "# A run of WGT Classic. Play it with: wgt --replay FILE\n# Each line is "
                        "a question, a question mark, and the answer. Edit the answers as you "
                        "like."
                    )
                ),
                *settings,
                "",
                "",
            ]
        )
    save(path, text.encode())
    return Recorder(path, text)


class Recorder:
    """The recorder writes the file again after every answer, so that a closed window loses none."""

    def __init__(self, path: Path, settings: str) -> None:
        self.path, self._lines = path, [settings]
        self._written = 1  # of the lines; 0 if the file has one that was taken back

    def add(self, answer: Answer) -> None:
        self._lines.append(f"{answer.question} ? {printable(answer.text.strip())}".rstrip() + "\n")
        self._try_to_flush()

    def take_back(self) -> None:
        self._lines.pop()
        self._written = 0
        self._try_to_flush()

    def flush(self) -> None:
        if unwritten := "".join(self._lines[self._written :]):
            write = append if self._written else save
            write(self.path, unwritten.encode())
            self._written = len(self._lines)

    def _try_to_flush(self) -> None:
        with suppress(WgtError):  # a full disk must not end the run, and may have room later
            self.flush()


def read_recording(path: Path) -> Recording:
    with errors_at(str(path)):
        return _parsed(lines(decode(read_bytes(path))), printable(str(path)))


def _parsed(texts: Iterable[str], name: str) -> Recording:
    recording = Recording(_NO_SEED)
    for number, line in enumerate(map(str.strip, texts), start=1):
        with errors_at(line_place(number)):
            if setting := _SETTING.fullmatch(line):
                _set(recording, setting[1].lower(), setting[2].strip())
            elif line and not line.startswith("#"):
                question, mark, answer = map(str.strip, line.partition("?"))
                if not mark:
                    raise WgtError(
                        _("{line} is neither a setting nor QUESTION ? ANSWER", line=quoted(line))
                    )
                recording.answers.append(Answer(answer, question, line_place(number).at(name)))
    if recording.seed == _NO_SEED:
        raise WgtError(_("this is no recording: it has no line such as 'seed: 7'"))
    return recording


def _set(recording: Recording, name: str, value: str) -> None:
    if name == "options":
        recording.options = value
    elif name == "seed":
        recording.seed = checked_seed(value)
    elif value in ("pt", "en"):
        recording.language = "pt" if value == "pt" else "en"
    else:
        raise WgtError(_("{value} is no language: give pt or en", value=quoted(value)))
