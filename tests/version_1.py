"""The writer and the reader of format version 1, as its releases had them.

The tests make old files with it, and the benchmark of the 1987 files takes it as its baseline.
"""

import numpy as np

from wgt_classic.common.reals import decimal_parts, from_decimal_parts

BIAS = 128 + 8
CHUNK = 1 << 15
PLACES = np.array([10**6, 10**4, 100, 1])


def encode(values):
    flat = values.ravel()
    return b"".join(encode_chunk(flat[at : at + CHUNK]) for at in range(0, len(flat), CHUNK))


def encode_chunk(values):
    digits, exponent = decimal_parts(np.abs(values))
    pairs = digits[:, None] // PLACES % 100
    records = np.column_stack([pairs // 10 * 16 + pairs % 10, values < 0, exponent + BIAS])
    records[digits == 0] = 0
    return records.astype(np.uint8).tobytes()


def decode(data):
    records = np.frombuffer(data, dtype=np.uint8).reshape(-1, 6)
    values = np.empty(len(records))
    for at in range(0, len(records), CHUNK):
        chunk = records[at : at + CHUNK].astype(np.int64)
        high, low, sign = chunk[:, :4] >> 4, chunk[:, :4] & 15, chunk[:, 4]
        bad_digit = ((high > 9) | (low > 9)).any(axis=1)
        assert not (bad_digit | (sign > 1) | ((high[:, 0] == 0) & chunk.any(axis=1))).any()
        digits = (10 * high + low) @ PLACES
        values[at : at + CHUNK] = from_decimal_parts(digits, chunk[:, 5] - BIAS) * (1 - 2 * sign)
    return values
