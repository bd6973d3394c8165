"""Standard streams that fail neither on a character nor on a closed pipe."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import TextIO, cast

from wgt_classic.files.pipe import Pipe

_PLAIN = dict(zip("█░·▁▂▃▄▅▆▇←→↑↓─╌│●∞≤≥×…", "#=._.:-+*%<>^v-.|o-<>x~", strict=True))


@contextmanager
def prepared_streams() -> Iterator[None]:
    _set_encodings()
    # A notice that cannot be written must not cost a file, or hide the exit status.
    with redirect_stdout(_piped(sys.stdout)), redirect_stderr(_piped(sys.stderr, may_fail=True)):
        yield


def _piped(stream: TextIO, may_fail: bool = False) -> TextIO:
    return stream if stream.isatty() else cast(TextIO, Pipe(stream, may_fail))


def _set_encodings() -> None:
    codecs.register_error("wgt", _in_ascii)
    for name in ("stdin", "stdout", "stderr"):
        stream, errors = getattr(sys, name), "replace" if name == "stdin" else "wgt"
        if stream is None:  # closed by whoever started us
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper) and stream.errors != errors:
            stream.reconfigure(errors=errors)
    # Windows gives a redirected stream its old code page, which has no room for Łódź.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        is_redirected = isinstance(stream, io.TextIOWrapper) and not stream.isatty()
        if is_redirected and "PYTHONIOENCODING" not in os.environ:
            _switch_to_utf8(stream)


def print_document(text: str) -> None:
    """A document for another program is UTF-8, whatever the stream's encoding."""
    if isinstance(sys.stdout, Pipe):
        _switch_to_utf8(sys.stdout.stream)
    sys.stdout.write(text)


def _switch_to_utf8(stream: TextIO) -> None:
    if isinstance(stream, io.TextIOWrapper) and codecs.lookup(stream.encoding).name != "utf-8":
        stream.reconfigure(encoding="utf-8", errors=stream.errors)


def encodable(text: str) -> str:
    """Replace what the encoding lacks, for a full-screen view, which writes past the stream."""
    encoding = sys.stdout.encoding or "ascii"
    return text.encode(encoding, "wgt").decode(encoding)


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Spell bars, map lines and accents in ASCII, for a pipe in a code page that lacks them."""
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    bare = unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
    is_drawn = char == "•" or "\u2800" <= char <= "\u28ff"
    return _PLAIN.get(char, "." if is_drawn else bare or "?"), error.start + 1
