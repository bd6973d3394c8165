"""Output to a pipe whose reader may leave early, as `head` does."""

import errno
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO


class Pipe(io.TextIOBase):
    """This stream drops what nobody reads any more, so that the run still finishes its files."""

    def __init__(self, stream: TextIO, may_fail: bool = False) -> None:
        """If the stream `may_fail`, even a full disk only loses what is written to it."""
        self.stream, self.has_reader, self._may_fail = stream, True, may_fail

    def write(self, text: str) -> int:
        if self.has_reader:
            with self._watching_the_reader():
                self.stream.write(text)
        return len(text)

    def flush(self) -> None:
        if self.has_reader and not self.stream.closed:
            with self._watching_the_reader():
                self.stream.flush()

    @contextmanager
    def _watching_the_reader(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.has_reader = False
            with suppress(OSError):  # Python flushes once more on its way out, and would fail
                os.dup2(os.open(os.devnull, os.O_WRONLY), self.stream.fileno())
            # Windows calls a write to a closed pipe an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL) and not self._may_fail:
                raise


def is_unread(stream: TextIO) -> bool:
    return isinstance(stream, Pipe) and not stream.has_reader
