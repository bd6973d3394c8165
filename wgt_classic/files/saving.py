"""Saving points, distances or a fleet, in the format that the file's extension names."""

import codecs
from pathlib import Path

import numpy as np

from wgt_classic.errors import WgtError
from wgt_classic.files import records
from wgt_classic.files.finder import DELIMITED, Kind
from wgt_classic.files.reading import Notify, warn
from wgt_classic.files.storage import save
from wgt_classic.files.tables import csv_out
from wgt_classic.frota import Frota
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, plain, round8
from wgt_classic.xyp import Xyp

Part = Xyp | Floats | Frota


def kind_of(part: Part) -> Kind:
    if isinstance(part, Xyp):
        return Kind.POINTS
    return Kind.FLEET if isinstance(part, Frota) else Kind.DISTANCES


def save_part(path: Path, part: Part, notify: Notify = warn) -> None:
    """`notify` hears of whatever a 1987 file could not hold."""
    kind = kind_of(part)
    try:
        if path.suffix.upper() in DELIMITED:
            data = _delimited(part, "\t" if path.suffix.upper() == ".TSV" else ",")
        elif Kind.of(path) is kind:
            data = _records(part)
        else:
            raise WgtError(
                f"this is saved as {kind.value} or .CSV", f"isto se grava como {kind.value} ou .CSV"
            )
    except WgtError as error:
        raise error.at(str(path)) from None
    save(path, data)
    if Kind.of(path):
        for loss in _losses(part):
            notify(loss.at(str(path)))


def spreadsheet_bytes(text: str) -> bytes:
    """UTF-8, marked as such where Excel would otherwise garble it."""
    return text.encode() if text.isascii() else codecs.BOM_UTF8 + text.encode()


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


def _losses(part: Part) -> list[Phrase]:
    losses = []
    if isinstance(part, Xyp):
        rows = [part.x, part.y, part.p]
        if part.geographic:
            losses.append(
                Phrase(
                    "a .XYP file takes degrees for planar x and y, so it will not give the same "
                    "distances again: save the matrix too, and read it with the points",
                    "um .XYP toma graus por x e y planos, e não dará as mesmas distâncias: "
                    "grave também a matriz, e leia-a com os pontos",
                )
            )
        if part.names:
            losses.append(Phrase("a .XYP file keeps no names", "um .XYP não guarda nomes"))
    elif isinstance(part, Frota):
        rows = [part.capv, part.cfv, part.cvv]
        if part.limited:
            limits = ",".join("any" if n is None else str(n) for n in part.available)
            losses.append(
                Phrase(
                    f"a .FRT file keeps no limit on numbers: solve with --available {limits}",
                    f"um .FRT não guarda o número de veículos: use --available {limits}",
                )
            )
    else:
        rows = list(part)
    changed = np.concatenate([row[round8(row) != row] for row in rows])
    if len(changed):
        count, before, after = len(changed), plain(changed[0]), plain(round8(changed[:1])[0])
        losses.append(
            Phrase(
                f"rounding to 8 digits changes {count} value(s), such as {before} to {after}",
                f"com 8 dígitos mudam {count} valor(es), como {before} para {after}",
            )
        )
    return losses
