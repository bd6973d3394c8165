"""A file is found by its name in any letter case, with or without its extension.

The bundled files come last.
"""

import os
import re
from contextlib import suppress
from enum import Enum
from pathlib import Path

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _
from wgt_classic.files.recordings import is_recording

_PACKAGE = Path(__file__).resolve().parent.parent
# The wheel carries data/ inside the package; a checkout keeps it at the top.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent / "data"
BUNDLED = (DATA, DATA / "lesson")

DELIMITED = (".CSV", ".TSV", ".TXT")
VRPLIB = ".VRP"
WORKBOOKS = (".XLSX", ".XLSM", ".XLS", ".ODS")


class Kind(Enum):
    """A kind is what a file holds. Its value is the 1987 extension."""

    POINTS = ".XYP"
    DISTANCES = ".DST"
    FLEET = ".FRT"

    @property
    def extensions(self) -> tuple[str, ...]:
        return (self.value, *DELIMITED, VRPLIB, *WORKBOOKS)

    @classmethod
    def of(cls, path: Path) -> "Kind | None":
        return next((kind for kind in cls if kind.value == path.suffix.upper()), None)


CONTENTS = {
    Kind.POINTS: _("points"),
    Kind.DISTANCES: _("distances"),
    Kind.FLEET: _("a fleet"),
}


def find(name: str | os.PathLike[str], kind: Kind, disk: Path = Path()) -> Path:
    path = locate(name, kind, disk)
    if path is None:
        name = os.fspath(name)
        stems = ", ".join(file.stem for file in listing(kind, DATA))
        bundled = _("1 to 20") if kind is Kind.FLEET else stems
        raise WgtError(
            _(
                "{name}: no such file (as {extension}, .csv, .xlsx or .vrp); bundled: {bundled}",
                name=name,
                extension=kind.value,
                bundled=bundled,
            )
        )
    return path


def locate(name: str | os.PathLike[str], kind: Kind, disk: Path = Path()) -> Path | None:
    return next(filter(None, (_any_case(*place) for place in _places(name, kind, disk))), None)


def passed_over(name: str | os.PathLike[str], kind: Kind, disk: Path, found: Path) -> Phrase | None:
    """Give a notice, if the name could have meant another file than the one that was found."""
    if _as_path(os.fspath(name)).name == found.name:
        return None
    for place in _places(name, kind, disk):
        with suppress(WgtError):
            if (other := _any_case(*place)) and other.resolve() != found.resolve():
                notice = (
                    _("{name} is read from your file {found}, and not from the bundled {other}")
                    if is_bundled(other)
                    else _("{name} is read from {found}, and not from {other}")
                )
                return notice.filled(name=os.fspath(name), found=found, other=other.name)
    return None


def _places(name: str | os.PathLike[str], kind: Kind, disk: Path) -> list[tuple[Path, str]]:
    """List each folder and file name that the name could stand for, the likeliest first."""
    typed = _as_path(os.fspath(name))
    names = [typed.name + extension for extension in kind.extensions]
    names.insert(0 if typed.suffix else len(names), typed.name)
    places = [(disk / typed.parent, candidate) for candidate in names]
    if os.fspath(name) == typed.name:
        places += [(folder, candidate) for folder in BUNDLED for candidate in names]
        number = re.fullmatch(r"(?:#|FROTA)?0*([0-9]+)", typed.name.upper())
        if number and kind is Kind.FLEET:
            places += [(folder, f"FROTA{number[1]}.FRT") for folder in (disk, DATA)]
    return places


def save_path(name: str, kind: Kind, disk: Path) -> Path:
    """Find where a name is saved: on a file that has it already, in any case, or on a new one."""
    path = disk / _as_path(name)
    if Kind.of(path) is None and path.suffix.upper() not in kind.extensions:
        path = path.parent / (path.name + kind.value)
    return in_any_case(path)


def in_any_case(path: Path) -> Path:
    """Find the file that has this name in any letter case, or else give the path itself."""
    return _any_case(path.parent, path.name) or path


def listing(kind: Kind, folder: Path) -> list[Path]:
    """List the folder's files that may hold this kind, with FROTA2 before FROTA10."""
    files = [folder / name for name in _names_in(folder)]
    files = [file for file in files if file.suffix.upper() in kind.extensions and _is_file(file)]
    return sorted(
        (file for file in files if not is_recording(file)),
        key=lambda file: re.sub(r"[0-9]+", lambda digits: digits[0].zfill(9), file.stem.upper()),
    )


def is_bundled(path: Path) -> bool:
    return path.resolve().parent in BUNDLED


def _as_path(name: str) -> Path:
    return Path(os.path.expanduser(name.replace("\0", "?")))  # noqa: PTH111 (never raises)


def _any_case(folder: Path, name: str) -> Path | None:
    if _is_file(folder / name):
        return folder / name
    alike = [
        folder / other
        for other in sorted(_names_in(folder))
        if other.casefold() == name.casefold() and _is_file(folder / other)
    ]
    alike = [path for path in alike if path.stem == Path(name).stem] or alike
    if len(alike) > 1:
        first, second = (path.name for path in alike[:2])
        raise WgtError(
            _("both {first} and {second} exist: give the exact name", first=first, second=second)
        )
    return alike[0] if alike else None


def _names_in(folder: Path) -> list[str]:
    try:
        return [path.name for path in folder.iterdir()]
    except (OSError, ValueError):
        return []


def _is_file(path: Path) -> bool:
    try:
        return path.exists() and not path.is_dir()
    except OSError:
        return False
