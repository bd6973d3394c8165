"""A seed is a whole number, or a place in the stream of the 1987 generator.

`original` is that stream as the interpreter starts it, and `original+299` is after 299 draws.
"""

import re
from random import Random

from wgt_classic.common.arguments import as_whole
from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _

Seed = int | str

ORIGINAL = "original"

_PERIOD = 2**32  # draws, after which the stream repeats
_MOST_DIGITS = 19
_NUMBER = rf"0*(\d{{1,{_MOST_DIGITS}}})"
_ORIGINAL_SEED = re.compile(rf"{ORIGINAL}(?:\+{_NUMBER})?", re.IGNORECASE)


def checked_seed(seed: Seed | None) -> Seed:
    """Give a number as an int, and an original seed as it was typed. For None, draw one."""
    if seed is None:
        return Random().randrange(1, 1_000_000)  # short enough to note down
    if not isinstance(seed, str):
        return as_whole(seed, "seed")
    if number := re.fullmatch(_NUMBER, seed.strip()):
        return int(number[1])
    draws_before(seed)
    return seed.strip()


def draws_before(seed: str) -> int:
    """Count the draws of the 1987 generator that an original seed skips."""
    if found := _ORIGINAL_SEED.fullmatch(seed.strip()):
        return int(found[1] or 0)
    raise WgtError(
        _(
            "{seed} is no seed: give a whole number, original, or original+N to skip N draws; a "
            "number may have {most_digits} digits",
            seed=quoted(seed),
            most_digits=_MOST_DIGITS,
        )
    )


def original_after(draws: int) -> str:
    draws %= _PERIOD
    return f"{ORIGINAL}+{draws}" if draws else ORIGINAL
