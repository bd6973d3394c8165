"""The record of BetterBASIC's binary arithmetic, which the author may have used. It is only read.

Byte 0 is 24 in hexadecimal, bytes 1-4 are an IEEE single with its low byte first, and byte 5 is 0.
How zero was written is not known, so six zero bytes are taken too.
"""

import numpy as np
from numpy.typing import NDArray

from wgt_classic.common.reals import Flags, Floats
from wgt_classic.files.records.real import Records

_MARK = 0x24


def values_of(records: Records) -> Floats:
    """Give each single's shortest decimal: 0.67 as it was typed, and not 0.67000002."""
    return _singles(records).astype(str).astype(np.float64)


def are_sound(records: Records) -> Flags:
    is_number = (records[:, 0] == _MARK) & (records[:, 5] == 0) & np.isfinite(_singles(records))
    sound: Flags = is_number | ~records.any(axis=1)
    return sound


def _singles(records: Records) -> NDArray[np.float32]:
    return np.ascontiguousarray(records[:, 1:5]).view("<f4").ravel()
