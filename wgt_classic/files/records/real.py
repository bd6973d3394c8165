"""The six-byte decimal real that fills each record of a 1987 file.

This layout is a reconstruction: the thesis gives only the size and the eight digits. It follows
BASIC-52's real of the same years. Bytes 0-3 hold the digits d1..d8, two a byte, with d1 not 0;
byte 4 is 1 for minus; byte 5 is 128 + e, for the value 0.d1..d8 x 10^e. Zero is six zero bytes.
"""

import numpy as np

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, decimal_parts, from_decimal_parts

RECORD_SIZE = 6

_BIAS = 128 + 8  # the digits are handled as a whole number, eight places to the left
_CHUNK = 1 << 15  # records at a time, so that a large matrix needs little scratch memory


def encode(values: Floats) -> bytes:
    flat = values.ravel()
    return b"".join(_encode(flat[at : at + _CHUNK]) for at in range(0, len(flat), _CHUNK))


def decode(data: bytes) -> Floats:
    records = np.frombuffer(data, dtype=np.uint8).reshape(-1, RECORD_SIZE)
    values = np.empty(len(records))
    for at in range(0, len(records), _CHUNK):
        chunk = records[at : at + _CHUNK].astype(np.int64)
        high, low, sign = chunk[:, :4] >> 4, chunk[:, :4] & 15, chunk[:, 4]
        bad_digit = ((high > 9) | (low > 9)).any(axis=1)
        damaged = bad_digit | (sign > 1) | ((high[:, 0] == 0) & chunk.any(axis=1))
        if damaged.any():
            index = at + int(damaged.argmax())
            shown = records[index].tobytes().hex(" ").upper()
            raise WgtError(
                f"the bytes {shown} are not a number: the file is damaged",
                f"os bytes {shown} não são um número: o arquivo está danificado",
            ).at(Phrase(f"record {index + 1}", f"registro {index + 1}"))
        digits = (10 * high + low) @ np.array([10**6, 10**4, 100, 1])
        values[at : at + _CHUNK] = from_decimal_parts(digits, chunk[:, 5] - _BIAS) * (1 - 2 * sign)
    return values


def _encode(values: Floats) -> bytes:
    finite = np.isfinite(values)
    digits, exponent = decimal_parts(np.where(finite, np.abs(values), 0))
    exponent += _BIAS
    out_of_range = ~finite | (exponent < 0) | (exponent > 255)
    if out_of_range.any():
        value = values[out_of_range.argmax()]
        raise WgtError(
            f"{value:.8g} does not fit in a six-byte record",
            f"{value:.8g} não cabe num registro de seis bytes",
        )
    pairs = digits[:, None] // np.array([10**6, 10**4, 100, 1]) % 100
    records = np.column_stack([pairs // 10 * 16 + pairs % 10, values < 0, exponent])
    records[digits == 0] = 0
    return records.astype(np.uint8).tobytes()
