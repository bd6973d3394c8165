"""The record of format version 1, which is read but no longer written.

Bytes 0-3 hold the digits d1..d8, two a byte, with d1 not 0. Byte 4 is 1 for minus. Byte 5 is
128 + e, for the value 0.d1..d8 x 10^e. Zero is six zero bytes.
"""

import numpy as np

from wgt_classic.common.reals import Flags, Floats, from_decimal_parts
from wgt_classic.files.records.real import Records

_BIAS = 128 + 8  # the digits are handled as a whole number, eight places to the left


def values_of(records: Records) -> Floats:
    digits = np.zeros(len(records), dtype=np.int64)
    for two_digits in records.T[:4]:
        digits = 100 * digits + 10 * (two_digits >> 4) + (two_digits & 15)
    magnitudes = from_decimal_parts(digits, records[:, 5].astype(np.int64) - _BIAS)
    return np.where(records[:, 4], -magnitudes, magnitudes)


def are_sound(records: Records) -> Flags:
    is_number = (records[:, 0] >> 4 != 0) & (records[:, 4] <= 1)
    for two_digits in records.T[:4]:
        is_number &= (two_digits >> 4 <= 9) & (two_digits & 15 <= 9)
    sound: Flags = is_number | ~records.any(axis=1)
    return sound
