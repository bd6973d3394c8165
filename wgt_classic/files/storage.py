"""Bytes to and from the disk: reads of bounded size, and saves that are all or nothing."""

import codecs
import errno
import os
import re
import shutil
import signal
import stat
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _

MAX_MEGABYTES = 100

_DESCRIPTORS = Path("/dev/fd"), Path("/proc/self/fd")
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
    """Encode text as UTF-8, marked as such where Excel would otherwise garble it."""
    return text.encode() if text.isascii() else codecs.BOM_UTF8 + text.encode()


def check_name(path: Path) -> None:
    """Refuse a device's name.

    This comes first, since even a look at the path may open the device.
    """
    if sys.platform == "win32" and _DEVICE.fullmatch(path.name):
        cause = _("Windows keeps this name for a device, so no file can have it: choose another")
        raise _not_saved(path, cause)


def check_target(path: Path) -> None:
    """Refuse, before any long work, a file that plainly cannot be saved."""
    with _saving(path):
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        if is_stream(path):
            return
        target = Path(os.path.realpath(path))
        if not stat.S_ISDIR(target.parent.stat().st_mode):
            raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR))
        if target.exists() and not os.access(target, os.W_OK):
            raise _not_saved(path, _("the file is read-only"))
        if not os.access(target.parent, os.W_OK):
            cause = _("its folder is read-only, and a safe save needs a new file there")
            raise _not_saved(path, cause)


def is_stream(path: Path) -> bool:
    """A device, a pipe, or a file that is already open as an output is never replaced."""
    is_open = _standard_stream(path) is not None or path.absolute().parent in _DESCRIPTORS
    return is_open or (path.exists() and not path.is_file())


def _standard_stream(path: Path) -> TextIO | None:
    for stream in filter(None, (sys.__stdout__, sys.__stderr__)):
        with suppress(OSError, ValueError):
            if path.is_file() and os.path.samestat(path.stat(), os.fstat(stream.fileno())):
                return stream
    return None


def save(path: Path, data: bytes) -> None:
    """Replace the file whole, or leave it as it was."""
    check_target(path)
    with _saving(path):
        if stream := _standard_stream(path):
            stream.flush()
            with open(stream.fileno(), "wb", closefd=False) as same_place:
                same_place.write(data)
        elif is_stream(path):
            with path.open("ab") as device:
                device.write(data)
        else:
            with _signals_postponed():
                _replace(Path(os.path.realpath(path)), data)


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
        # A file that we may write, and still cannot, is locked by another program.
        if isinstance(error, PermissionError) and os.access(path, os.W_OK):
            cause = _(
                "{cause}. If it is open in Excel or another program, close it and try again",
                cause=cause,
            )
        raise _not_saved(path, cause) from None


def _not_saved(path: Path, cause: Phrase) -> WgtError:
    return WgtError(_("cannot be saved: {cause}", cause=cause).at(str(path)))


def cause_of(error: OSError | ValueError) -> Phrase:
    if isinstance(error, ValueError):
        return _("not a valid file name")
    if error.errno in _CAUSES:
        return _CAUSES[error.errno]
    return _(
        "system error {code}", code=errno.errorcode.get(error.errno or 0, type(error).__name__)
    )
