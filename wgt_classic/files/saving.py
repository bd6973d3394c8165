"""Saving points, distances or a fleet, in the format that the file's extension names."""

from pathlib import Path

from wgt_classic.common.errors import WgtError, errors_at
from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats
from wgt_classic.files import records
from wgt_classic.files.finder import DELIMITED, Kind
from wgt_classic.files.storage import save, spreadsheet_bytes
from wgt_classic.files.tables import csv_out
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp

Part = Xyp | Floats | Frota


def kind_of(part: Part) -> Kind:
    if isinstance(part, Xyp):
        return Kind.POINTS
    return Kind.FLEET if isinstance(part, Frota) else Kind.DISTANCES


def can_hold(path: Path, kind: Kind) -> bool:
    return path.suffix.upper() in (kind.value, *DELIMITED)


def check_format(path: Path, kind: Kind) -> None:
    if not can_hold(path, kind):
        raise WgtError(_("this is saved as {extension} or .CSV", extension=kind.value)).at(
            str(path)
        )


def save_part(path: Path, part: Part, points: Xyp | None = None) -> None:
    """Save points, distances or a fleet.

    `points` are those of a matrix. Ask `losses.py` first what the save would lose.
    """
    check_format(path, kind_of(part))
    with errors_at(str(path)):
        if Kind.of(path):
            data = _records(part)
        else:
            data = _delimited(part, points, "\t" if path.suffix.upper() == ".TSV" else ",")
    save(path, data)


def _delimited(part: Part, points: Xyp | None, delimiter: str) -> bytes:
    if isinstance(part, Xyp):
        rows = csv_out.point_rows(part)
    elif isinstance(part, Frota):
        rows = csv_out.fleet_rows(part)
    else:
        rows = csv_out.matrix_rows(part, points)
    return spreadsheet_bytes(csv_out.table(rows, delimiter))


def _records(part: Part) -> bytes:
    if isinstance(part, Xyp):
        return records.write_xyp(part)
    return records.write_frt(part) if isinstance(part, Frota) else records.write_dst(part)
