"""BetterBASIC's six-byte decimal real, which fills each record of a 1987 file.

Its value is 0.d1 d2 d3 d4 in base 100, times 100^e.

    byte 0     bit 7 is the sign; bits 4 to 0 count the bytes that follow; 0 is the number zero
    byte 1     e, in two's complement
    bytes 2-5  d1 to d4, each from 0 to 99; d1 is not 0

The bytes beyond the count may hold anything. Four pairs hold eight digits only if d1 is 10 or more.
"""

import numpy as np
from numpy.typing import NDArray

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import Flags, Floats, decimal_parts, from_decimal_parts

Records = NDArray[np.uint8]  # a row of six bytes for each
Whole = NDArray[np.int64]

RECORD_SIZE = 6

_MINUS = 0x80
_PAIRS = 4


def values_of(records: Records) -> Floats:
    digits = np.zeros(len(records), dtype=np.int64)
    for pair in _counted_pairs(records):
        digits = 100 * digits + pair
    e = records[:, 1].view(np.int8).astype(np.int64)
    magnitudes = from_decimal_parts(digits, 2 * (e - _PAIRS))
    return np.where(records[:, 0] & _MINUS, -magnitudes, magnitudes)


def are_sound(records: Records) -> Flags:
    count, pairs = records[:, 0] % _MINUS, _counted_pairs(records)
    is_number = (count <= 1 + _PAIRS) & (pairs[0] != 0)
    for pair in pairs:
        is_number &= pair <= 99
    sound: Flags = is_number | (records[:, 0] == 0)
    return sound


def records_of(values: Floats) -> Records:
    """Give each value to the nearest that a record holds, with zeros in the unused bytes."""
    finite = np.isfinite(values)
    digits, e = _in_base_100(np.where(finite, np.abs(values), 0))
    out_of_range = ~finite | (e < -128) | (e > 127)
    if out_of_range.any():
        value = values[out_of_range.argmax()]
        raise WgtError(_("{value:.8g} does not fit in a six-byte record", value=value))
    records = np.zeros((len(values), RECORD_SIZE), dtype=np.uint8)
    rest, pairs_used = digits.astype(np.uint32), np.zeros(len(values), dtype=np.uint8)
    for place in range(_PAIRS):
        pairs_used += rest != 0
        records[:, 2 + place], rest = np.divmod(rest, 100 ** (_PAIRS - 1 - place))
    records[:, 0] = 1 + pairs_used + _MINUS * (values < 0)
    records[:, 1] = e.astype(np.uint8)
    records[digits == 0] = 0
    return records


def as_stored(values: Floats) -> Floats:
    """Give what these values read back as."""
    digits, e = _in_base_100(np.abs(values).ravel())
    return np.copysign(from_decimal_parts(digits, 2 * (e - _PAIRS)).reshape(values.shape), values)


def _counted_pairs(records: Records) -> list[NDArray[np.uint8]]:
    """Give d1 to d4 of each record; 0 beyond its count."""
    count = records[:, 0] % _MINUS
    return [records[:, byte] * (count >= byte) for byte in range(2, RECORD_SIZE)]


def _in_base_100(magnitudes: Floats) -> tuple[Whole, Whole]:
    """Give the four pairs as one whole number, and e."""
    digits, power = decimal_parts(magnitudes)
    # With an odd power of ten, the first pair is a single digit, and the eighth digit must go.
    is_odd = power & 1
    # The eight digits are rounded already. A last 5 that was rounded up must not round up again.
    was_rounded_up = magnitudes < from_decimal_parts(digits, power)
    digits = np.where(is_odd, (digits + 5 - was_rounded_up) // 10, digits)
    return digits, (power + is_odd) // 2 + _PAIRS
