"""Figures and lists, short enough to stand in a picture or a sentence."""

from wgt_classic.reals import Ints


def figure(value: float) -> str:
    """Short enough for a sentence: one decimal, or three digits for a small value."""
    if value == float("inf"):
        return "∞"
    return f"{value:.3g}" if abs(value) < 10 else f"{value:.1f}".removesuffix(".0")


def numbers(points: Ints | list[int] | tuple[int, ...], most: int = 12) -> str:
    """Points as users count them, with the middle of a long run left out."""
    texts = [str(point + 1) for point in points]
    if len(texts) > most:
        texts = [*texts[: most // 2], "…", *texts[-(most // 2) :]]
    return " ".join(texts)


def window(count: int, focus: int, size: int) -> range:
    """At most `size` of `count` indexes, around `focus`."""
    first = max(0, min(focus - size // 2, count - size))
    return range(first, min(count, first + max(0, size)))


def bar(share: float, width: int) -> str:
    return ("█" * round(share * width)).ljust(width, "·")
