"""Figures and lists, short enough to stand in a picture or a sentence."""

import math

from wgt_classic.common.language import spoken
from wgt_classic.common.reals import Ints


def places_for(value: float) -> int:
    """Count the decimals for a sentence: one, or enough for three digits of a small value."""
    return 2 - math.floor(math.log10(abs(value))) if 0 < abs(value) < 10 else 1


def rounded(value: float, places: int | None = None) -> str:
    """Round a value, and write it with a decimal point and no zeros at the end."""
    if value == math.inf:
        return "∞"
    text = f"{value:z.{places_for(value) if places is None else places}f}"
    return text.rstrip("0").removesuffix(".") if "." in text else text


def figure_text(value: float, places: int | None = None) -> str:
    """Round a value, and write it with the decimal mark of the language being spoken."""
    return with_decimal_mark(rounded(value, places))


def exact(value: float) -> str:
    """Write a figure that was given, with all its digits."""
    return with_decimal_mark(f"{value:.8g}")


def with_decimal_mark(number: str) -> str:
    return number.replace(".", ",") if spoken() == "pt" else number


def numbers(points: Ints | list[int] | tuple[int, ...], most: int = 12) -> str:
    """Write points as users count them, with the middle of a long run left out."""
    texts = [str(point + 1) for point in points]
    if len(texts) > most:
        texts = [*texts[: most // 2], "…", *texts[-(most // 2) :]]
    return " ".join(texts)


def window(count: int, focus: int, size: int) -> range:
    """Choose at most `size` of `count` indexes, around `focus`."""
    first = max(0, min(focus - size // 2, count - size))
    return range(first, min(count, first + max(0, size)))


def bar(share: float, width: int) -> str:
    return ("█" * round(share * width)).ljust(width, "·")
