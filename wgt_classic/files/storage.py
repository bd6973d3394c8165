"""Bytes to and from the disk: reads of bounded size, and saves that are all or nothing."""

import codecs
import errno
import os
import re
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase, _

MAX_MEGABYTES = 100

_STOPPING_SIGNALS = "SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"

# Windows takes these for devices, in any folder and with any extension.
_DEVICE = re.compile(
    r"(CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *([.:].*)?", re.IGNORECASE
)

# In our own words, since the system's are in English whatever the language.
_CAUSES = {
    errno.ENOENT: _("no such file or directory"),
    errno.EACCES: _("permission denied"),
    errno.EPERM: _("operation not permitted"),
    errno.EROFS: _("read-only file system"),
    errno.ENOSPC: _("no space left on device"),
    errno.EDQUOT: _("disk quota exceeded"),
    errno.EFBIG: _("file too large"),
    errno.EISDIR: _("is a directory"),
    errno.ENOTDIR: _("not a directory"),
    errno.ENAMETOOLONG: _("file name too long"),
    errno.EINVAL: _("invalid argument"),
    errno.EIO: _("input/output error"),
    errno.EBUSY: _("device or resource busy"),
    errno.ELOOP: _("too many levels of symbolic links"),
    errno.EMFILE: _("too many open files"),
    errno.EPIPE: _("broken pipe"),
}


def read_bytes(path: Path) -> bytes:
    limit = MAX_MEGABYTES * 10**6
    try:
        # A pipe reports no size, so the read is bounded as well.
        if path.stat().st_size <= limit:
            with path.open("rb") as stream:
                data = stream.read() if path.is_file() else stream.read(limit + 1)
            if len(data) <= limit:
                return data
    except (OSError, ValueError) as error:
        raise WgtError(_("cannot be read: {cause}", cause=cause_of(error))) from None
    raise WgtError(
        _("the file is over the limit of {max_megabytes} MB", max_megabytes=MAX_MEGABYTES)
    )


def spreadsheet_bytes(text: str) -> bytes:
    """UTF-8, marked as such where Excel would otherwise garble it."""
    return text.encode() if text.isascii() else codecs.BOM_UTF8 + text.encode()


def check_name(path: Path) -> None:
    """Before anything else looks at the path, since even a look may open the device."""
    if sys.platform == "win32" and _DEVICE.fullmatch(path.name):
        raise WgtError(
            _(
                "cannot be saved: {cause}",
                cause=_(
                    "Windows keeps this name for a device, so no file can have it: choose another"
                ),
            ).at(str(path))
        )


def save(path: Path, data: bytes) -> None:
    """Replace the file whole, or leave it as it was."""
    with _saving(path):
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe is written to, never replaced
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with _signals_postponed():
            _replace(target, data)


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".wgt-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def append(path: Path, data: bytes) -> None:
    """Add all of the data, or none. It takes no temporary file, so even a kill leaves none."""
    with _saving(path), _signals_postponed(), path.open("ab", buffering=0) as stream:
        size = os.fstat(stream.fileno()).st_size
        try:
            while data:
                data = data[stream.write(data) :]
        except OSError:
            with suppress(OSError):
                stream.truncate(size)
            raise


@contextmanager
def _signals_postponed() -> Iterator[None]:
    """Ctrl-C, a closed window or a request to stop takes effect once the file is whole."""
    if threading.current_thread() is not threading.main_thread():  # only it may set handlers
        yield
        return
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: received.append(number))
        for number in signal.Signals
        if number.name in _STOPPING_SIGNALS
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for each in received:
            signal.raise_signal(each)


@contextmanager
def _saving(path: Path) -> Iterator[None]:
    check_name(path)
    try:
        yield
    except WgtError:
        raise
    except (OSError, ValueError) as error:
        cause = cause_of(error)
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (never raises)
            cause = _(
                "{cause}. If it is open in Excel or another program, close it and try again",
                cause=cause,
            )
        raise WgtError(_("cannot be saved: {cause}", cause=cause).at(str(path))) from None


def cause_of(error: OSError | ValueError) -> Phrase:
    if isinstance(error, ValueError):
        return _("not a valid file name")
    if error.errno in _CAUSES:
        return _CAUSES[error.errno]
    return _(
        "system error {code}", code=errno.errorcode.get(error.errno or 0, type(error).__name__)
    )
