"""How BASIC's PRINT laid out numbers and columns."""

import math

import numpy as np

from wgt_classic.reals import INFINITY

ZONE_WIDTH = 14


def number(value: float) -> str:
    """Eight digits at most, after a place for the sign, and with no 0 before the point."""
    digits = f"{INFINITY if math.isinf(value) else abs(value):.8G}"
    return ("-" if value < 0 else " ") + (digits[1:] if digits.startswith("0.") else digits)


def using(value: float, width: int, decimals: int = 0) -> str:
    """`PRINT USING "###.#"`, with as many more decimals as keep the value from being hidden."""
    exact = np.format_float_positional(value, 8, fractional=False, trim="-")
    return f"{value:{width}.{max(decimals, len(exact.partition('.')[2]))}f}"


def tabbed(*items: float | str) -> str:
    """`PRINT a, b, c`: each item starts a zone of 14 columns."""
    texts = [item if isinstance(item, str) else number(item) for item in items]
    return "".join(f"{text:{ZONE_WIDTH - 1}} " for text in texts[:-1]) + texts[-1]


def heading(*names: str) -> list[str]:
    """Column heads over `tabbed` rows, and their rule."""
    rule = "-" * min(79, ZONE_WIDTH * len(names) - 3)
    return [tabbed(*(f" {name}" for name in names)), rule]
