"""A whole file of records is written in version 2, and read in whichever layout it has."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import Flags, Floats
from wgt_classic.files.records import binary, real, version_1
from wgt_classic.files.records.real import RECORD_SIZE, Records

_CHUNK = 1 << 15  # records at a time, so that a large matrix needs little scratch memory


class Version(NamedTuple):
    are_sound: Callable[[Records], Flags]
    values_of: Callable[[Records], Floats]


VERSION_1 = Version(version_1.are_sound, version_1.values_of)
BINARY = Version(binary.are_sound, binary.values_of)
VERSION_2 = Version(real.are_sound, real.values_of)


def encode(values: Floats) -> bytes:
    flat = values.ravel()
    return b"".join(real.records_of(flat[chunk]).tobytes() for chunk in _chunks(len(flat)))


def decode(data: bytes) -> tuple[Floats, Version]:
    records = np.frombuffer(data, dtype=np.uint8).reshape(-1, RECORD_SIZE)
    version = _version_of(records)
    values = np.empty(len(records))
    for chunk in _chunks(len(records)):
        values[chunk] = version.values_of(records[chunk])
    return values, version


def _version_of(records: Records) -> Version:
    """Find the version in which every record is a number.

    Both can be, if every figure is 0 or starts with a byte from 82 to 85. That is a minus in
    version 2, and two digits in version 1. The last byte then tells: in version 2 it is at most
    99, which as a version 1 exponent would mean a figure under 1E-29. In a binary real it
    is 0, so such a file is not of version 1 either.
    """
    versions = VERSION_2, BINARY, VERSION_1
    if records[:, -1].max(initial=0) > 99:
        versions = VERSION_1, VERSION_2, BINARY
    faults = []
    for version in versions:
        sound = np.concatenate([version.are_sound(records[c]) for c in _chunks(len(records))])
        if sound.all():
            return version
        faults.append((np.count_nonzero(~sound), int(sound.argmin())))
    # A damaged file is of the version in which most of it is sound.
    __, first_fault = min(faults)
    raise _damage(records, first_fault)


def _damage(records: Records, index: int) -> WgtError:
    shown = records[index].tobytes().hex(" ").upper()
    return WgtError(_("the bytes {shown} are not a number: the file is damaged", shown=shown)).at(
        _("record {number}", number=index + 1)
    )


def _chunks(count: int) -> Iterator[slice]:
    return (slice(first, first + _CHUNK) for first in range(0, count, _CHUNK))
