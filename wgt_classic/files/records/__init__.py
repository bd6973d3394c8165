"""The 1987 files: runs of six-byte reals with no header, so their size gives N or Ntv."""

import math
from collections.abc import Iterable

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import INFINITY, Floats
from wgt_classic.distancias import check_matrix
from wgt_classic.files.records.eighth_digit import restore
from wgt_classic.files.records.real import RECORD_SIZE
from wgt_classic.files.records.versions import VERSION_2, decode, encode
from wgt_classic.frota import Frota, check_type_count
from wgt_classic.xyp import Xyp, check_point_count


def entries_in(size: int) -> int:
    """Count the points of a .XYP, or the vehicle types of a .FRT, that has `size` bytes."""
    entries, spare = divmod(size, 3 * RECORD_SIZE)
    if spare or not entries:
        raise WgtError(
            _(
                "{size} bytes are not three records of 6 bytes for each entry: the file is "
                "damaged or of another kind",
                size=size,
            )
        )
    return entries


def points_in_matrix(size: int) -> int:
    n = math.isqrt(size // RECORD_SIZE)
    if n * n * RECORD_SIZE != size or not n:
        raise WgtError(
            _(
                "{size} bytes are not a square matrix of 6-byte records: the file is damaged or "
                "of another kind",
                size=size,
            )
        )
    return n


def read_xyp(data: bytes) -> Xyp:
    check_point_count(entries_in(len(data)))
    values, __ = decode(data)
    x, y, p = values.reshape(3, -1)
    return Xyp(x, y, p)


def read_dst(data: bytes, points: Iterable[Xyp] = ()) -> Floats:
    return check_matrix(stored_matrix(data, points))


def stored_matrix(data: bytes, points: Iterable[Xyp] = (), detour: float = 1.0) -> Floats:
    """Read a .DST unchecked. `points` are those that it may have been calculated from."""
    n = check_point_count(points_in_matrix(len(data)))
    values, version = decode(data)
    dist = values.reshape(n, n)
    np.fill_diagonal(dist, np.where(dist.diagonal() == INFINITY, 0, dist.diagonal()))
    if version is VERSION_2:  # only its records drop an eighth digit of ours
        restore(dist, points, detour)
    return dist


def read_frt(data: bytes) -> Frota:
    check_type_count(entries_in(len(data)))
    values, __ = decode(data)
    capv, cfv, cvv = values.reshape(3, -1)
    return Frota(capv, cfv, cvv)


def write_xyp(xyp: Xyp) -> bytes:
    return _storable(np.concatenate([xyp.x, xyp.y, xyp.p]))


def write_dst(dist: Floats) -> bytes:
    data = bytearray(_storable(dist))
    records = np.frombuffer(data, dtype=np.uint8).reshape(-1, RECORD_SIZE)
    records[:: len(dist) + 1] = list(encode(np.array([INFINITY])))
    return bytes(data)


def write_frt(frota: Frota) -> bytes:
    return _storable(np.concatenate([frota.capv, frota.cfv, frota.cvv]))


def _storable(values: Floats) -> bytes:
    """Never write a file that would not open again."""
    largest = max(float(values.max()), -float(values.min()))
    if float(f"{largest:.7e}") >= INFINITY:
        raise WgtError(
            _("{largest} rounds to 9E9, which stands for infinity", largest=repr(largest))
        )
    return encode(values)
