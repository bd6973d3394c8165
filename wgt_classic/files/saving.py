"""Saving points, distances or a fleet, in the format that the file's extension names."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from wgt_classic.errors import WgtError, errors_at
from wgt_classic.files import records
from wgt_classic.files.finder import DELIMITED, Kind
from wgt_classic.files.reading import warn
from wgt_classic.files.records.eighth_digit import read_back
from wgt_classic.files.records.real import as_stored
from wgt_classic.files.storage import save, spreadsheet_bytes
from wgt_classic.files.tables import csv_out
from wgt_classic.frota import Frota
from wgt_classic.language import Notify, Phrase
from wgt_classic.reals import Floats, plain
from wgt_classic.xyp import Xyp

Part = Xyp | Floats | Frota

_NO_DEGREES = Phrase(
    "a .XYP file takes degrees for planar x and y, so it will not give the same distances again: "
    "save the matrix too, and read it with the points",
    "um .XYP toma graus por x e y planos, e não dará as mesmas distâncias: "
    "grave também a matriz, e leia-a com os pontos",
)
_NO_NAMES = Phrase("a .XYP file keeps no names", "um .XYP não guarda nomes")
_NO_LIMITS = Phrase(
    "a .FRT file keeps no limit on numbers: solve with --available {limits}",
    "um .FRT não guarda o número de veículos: use --available {limits}",
)
_ROUNDED = Phrase(
    "a record holds 7 or 8 digits, so saving rounds {count:# value|# values}, such as "
    "{before} to {after}",
    "um registro guarda 7 ou 8 dígitos, e a gravação arredonda {count:# valor|# valores}, como "
    "{before} para {after}",
)


def kind_of(part: Part) -> Kind:
    if isinstance(part, Xyp):
        return Kind.POINTS
    return Kind.FLEET if isinstance(part, Frota) else Kind.DISTANCES


def can_hold(path: Path, kind: Kind) -> bool:
    return path.suffix.upper() in (kind.value, *DELIMITED)


def check_format(path: Path, kind: Kind) -> None:
    if not can_hold(path, kind):
        raise WgtError(
            f"this is saved as {kind.value} or .CSV", f"isto se grava como {kind.value} ou .CSV"
        ).at(str(path))


def save_part(path: Path, part: Part, notify: Notify = warn, points: Xyp | None = None) -> None:
    """`notify` hears of whatever a 1987 file could not hold. `points` are those of a matrix."""
    check_format(path, kind_of(part))
    with errors_at(str(path)):
        if Kind.of(path):
            data = _records(part)
        else:
            data = _delimited(part, "\t" if path.suffix.upper() == ".TSV" else ",")
    save(path, data)
    if Kind.of(path):
        for loss in [*_losses(part), *_roundings(part, points)]:
            notify(loss.at(str(path)))


def _delimited(part: Part, delimiter: str) -> bytes:
    if isinstance(part, Xyp):
        rows = csv_out.point_rows(part)
    else:
        rows = csv_out.fleet_rows(part) if isinstance(part, Frota) else csv_out.matrix_rows(part)
    return spreadsheet_bytes(csv_out.table(rows, delimiter))


def _records(part: Part) -> bytes:
    if isinstance(part, Xyp):
        return records.write_xyp(part)
    return records.write_frt(part) if isinstance(part, Frota) else records.write_dst(part)


def _losses(part: Part) -> Iterator[Phrase]:
    if isinstance(part, Xyp):
        if part.geographic:
            yield _NO_DEGREES
        if part.names:
            yield _NO_NAMES
    elif isinstance(part, Frota) and part.limited:
        limits = ",".join("any" if n is None else str(n) for n in part.available)
        yield _NO_LIMITS.filled(limits=limits)


def _roundings(part: Part, points: Xyp | None) -> list[Phrase]:
    """A notice, if some figure will not read back as it is."""
    count, example = 0, dict[str, str]()
    for given, stored in _figures(part, points):
        changed = np.flatnonzero(given != stored)
        count += len(changed)
        if len(changed) and not example:
            first = changed[0]
            example = {"before": plain(given.flat[first]), "after": plain(stored.flat[first])}
    return [_ROUNDED.filled(count=count, **example)] if count else []


def _figures(part: Part, points: Xyp | None) -> Iterator[tuple[Floats, Floats]]:
    """A piece at a time: the figures as they are, and as they will be read."""
    if isinstance(part, Xyp):
        figures = np.array([part.x, part.y, part.p])
    elif isinstance(part, Frota):
        figures = np.array([part.capv, part.cfv, part.cvv])
    else:
        yield from read_back(part, points)
        return
    yield figures, as_stored(figures)
