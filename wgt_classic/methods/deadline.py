"""The time limit of a search or of an integer program."""

import time
from collections.abc import Callable


class Deadline:
    """A deadline tells how much time is left for some work. Ctrl-C uses it all up."""

    def __init__(self, seconds: float, now: Callable[[], float] = time.monotonic) -> None:
        self._now = now
        self._end = now() + seconds
        self.interrupted = False

    @property
    def left(self) -> float:
        return 0.0 if self.interrupted else max(0.0, self._end - self._now())
