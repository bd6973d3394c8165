"""The program's numbers: eight digits, 9E9 for infinity, and what counts as a sound value."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wgt_classic.common.arguments import as_number
from wgt_classic.common.errors import WgtError, errors_at, quoted
from wgt_classic.common.language import Phrase, _, joined

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]

INFINITY = 9e9
# Two sums closer than this share of their size differ by binary rounding alone.
NOISE = 1e-12
# A load or a time may pass its limit by this share, so that 0.1 + 0.2 fits in 0.3.
SLACK = 1e-10

_SMALLEST_POSITIVE = 1e-9
_POWERS = np.array([float(f"1e{exponent}") for exponent in range(23)])  # all exact in binary
_DECADES = np.array([float(f"1e{exponent}") for exponent in range(-15, 9)])
_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")


def decimal_parts(magnitudes: Floats) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Split `magnitudes` into whole numbers of eight digits and their powers of ten."""
    decade = _DECADES.searchsorted(magnitudes, side="right").astype(np.int64)
    exponent = decade - 23
    ordinary = (decade > 0) & (decade < len(_DECADES))
    scaled = np.where(ordinary, magnitudes, 0) * _POWERS[np.clip(-exponent, 0, 22)]
    digits = np.rint(scaled).astype(np.int64)
    # Python's exact formatting settles what one multiplication cannot.
    doubtful = ~ordinary | (np.abs(scaled - digits) > 0.499999) | (digits == 10**8)
    for index in np.flatnonzero(doubtful & (magnitudes != 0)):
        mantissa, power = f"{magnitudes[index]:.7e}".split("e")
        digits[index], exponent[index] = int(mantissa.replace(".", "")), int(power) - 7
    return digits, exponent


def from_decimal_parts(digits: NDArray[np.int64], exponent: NDArray[np.int64]) -> Floats:
    values: Floats = digits / _POWERS[np.clip(-exponent, 0, 22)]
    for index in np.flatnonzero(((exponent > 0) | (exponent < -22)) & (digits != 0)):
        values[index] = float(f"{digits[index]}e{exponent[index]}")
    return values


def round8(values: ArrayLike) -> Floats:
    """Round finite values to eight significant digits, as `PRECISION 8` held them."""
    array = np.asarray(values, dtype=np.float64)
    rounded = from_decimal_parts(*decimal_parts(np.abs(array).ravel()))
    return np.copysign(rounded.reshape(array.shape), array)


def parse_number(text: str) -> float:
    """Read a number as a person types it, with a decimal point or comma."""
    if not _NUMBER.fullmatch(text.strip()):
        raise WgtError(_("{text} is not a number", text=quoted(text)))
    return float(text.replace(",", "."))


def plain(value: float) -> str:
    """Give the shortest text that reads back as `value`."""
    return repr(float(value) + 0.0).removesuffix(".0")


def half_up(value: float, decimals: int) -> str:
    """Round as `PRINT USING` does: 11.25 is 11.3, where Python's own format would give 11.2."""
    # Fifteen digits drop the binary noise, which could put a half such as 0.15 just under it.
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(f'{value:.15g}'):.{decimals}f}"


@dataclass(frozen=True)
class Quantity:
    """A quantity is a kind of input figure. Files, options and prompts all check it here."""

    name: Phrase
    sign: Literal["any", "not negative", "positive"] = "not negative"
    most: float = INFINITY  # the largest absolute value

    def check(self, value: float) -> float:
        value = as_number(value, self.name)
        if math.isnan(value):
            fault = _("is not a number")
        elif value < 0 and self.sign != "any":
            fault = _("cannot be negative")
        elif abs(value) >= INFINITY:
            fault = _("is too large: 9E9 stands for infinity")
        elif abs(value) > self.most:
            most = f"{self.most:g}"
            fault = _("is outside -{most} to {most}", most=most)
        elif value == 0 and self.sign == "positive":
            fault = _("must be above zero")
        elif value < _SMALLEST_POSITIVE and self.sign == "positive":
            fault = _("is too small: the least is 1E-9")
        else:
            return value
        raise WgtError(joined([self.name, f"{value:.8g}", fault], " "))

    def check_all(self, values: Floats, place: Callable[[int], Phrase]) -> None:
        """Refuse the first unsound value; `place` names it from its flat index."""
        lowest = {"any": -INFINITY, "not negative": 0.0, "positive": _SMALLEST_POSITIVE}[self.sign]
        sound = (values >= lowest) & (values > -INFINITY) & (values < INFINITY)
        if self.most < INFINITY:
            sound &= np.abs(values) <= self.most
        if not sound.all():
            index = int(sound.argmin())
            with errors_at(place(index)):
                self.check(values.flat[index])

    def parse(self, text: str) -> float:
        with errors_at(self.name):
            value = parse_number(text)
        return self.check(value)


def frozen(values: ArrayLike) -> Floats:
    """Make a read-only copy, so that procedures can share it safely."""
    array = np.array(values, dtype=np.float64)
    array.flags.writeable = False
    return array
