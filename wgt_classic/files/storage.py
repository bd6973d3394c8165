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
from wgt_classic.language import Phrase

MAX_MEGABYTES = 100

_STOPPING_SIGNALS = "SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"

# Windows takes these for devices, in any folder and with any extension.
_DEVICE = re.compile(
    r"(CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *([.:].*)?", re.IGNORECASE
)

# In our own words, since the system's are in English whatever the language.
_CAUSES = {
    errno.ENOENT: Phrase("no such file or directory", "arquivo ou pasta inexistente"),
    errno.EACCES: Phrase("permission denied", "sem permissão"),
    errno.EPERM: Phrase("operation not permitted", "sem permissão"),
    errno.EROFS: Phrase("read-only file system", "disco somente para leitura"),
    errno.ENOSPC: Phrase("no space left on device", "disco cheio"),
    errno.EDQUOT: Phrase("disk quota exceeded", "cota de disco esgotada"),
    errno.EFBIG: Phrase("file too large", "arquivo grande demais"),
    errno.EISDIR: Phrase("is a directory", "é uma pasta"),
    errno.ENOTDIR: Phrase("not a directory", "parte do caminho não é uma pasta"),
    errno.ENAMETOOLONG: Phrase("file name too long", "nome longo demais"),
    errno.EINVAL: Phrase("invalid argument", "nome de arquivo inválido"),
    errno.EIO: Phrase("input/output error", "erro de leitura ou gravação no dispositivo"),
    errno.EBUSY: Phrase("device or resource busy", "arquivo ou dispositivo em uso"),
    errno.ELOOP: Phrase("too many levels of symbolic links", "os links simbólicos formam um ciclo"),
    errno.EMFILE: Phrase("too many open files", "há arquivos abertos demais"),
    errno.EPIPE: Phrase("broken pipe", "o programa que lia a saída foi encerrado"),
}
_OTHER_CAUSE = Phrase("system error {code}", "erro {code} do sistema")
_BAD_NAME = Phrase("not a valid file name", "nome de arquivo inválido")
_UNREADABLE = Phrase("cannot be read: {cause}", "não pode ser lido: {cause}")
_UNSAVED = Phrase("cannot be saved: {cause}", "não pode ser gravado: {cause}")
_MAY_BE_OPEN = Phrase(
    "{cause}. If it is open in Excel or another program, close it and try again",
    "{cause}. Se ele estiver aberto no Excel ou em outro programa, feche-o e tente de novo",
)
_A_DEVICE = Phrase(
    "Windows keeps this name for a device, so no file can have it: choose another",
    "o Windows reserva este nome para um dispositivo, e nenhum arquivo pode tê-lo: escolha outro",
)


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
        raise WgtError(*_UNREADABLE.filled(cause=cause_of(error))) from None
    raise WgtError(
        f"the file is over the limit of {MAX_MEGABYTES} MB",
        f"o arquivo excede o limite de {MAX_MEGABYTES} MB",
    )


def spreadsheet_bytes(text: str) -> bytes:
    """UTF-8, marked as such where Excel would otherwise garble it."""
    return text.encode() if text.isascii() else codecs.BOM_UTF8 + text.encode()


def check_name(path: Path) -> None:
    """Before anything else looks at the path, since even a look may open the device."""
    if sys.platform == "win32" and _DEVICE.fullmatch(path.name):
        raise WgtError(*_UNSAVED.filled(cause=_A_DEVICE).at(str(path)))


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
            cause = _MAY_BE_OPEN.filled(cause=cause)
        raise WgtError(*_UNSAVED.filled(cause=cause).at(str(path))) from None


def cause_of(error: OSError | ValueError) -> Phrase:
    if isinstance(error, ValueError):
        return _BAD_NAME
    if error.errno in _CAUSES:
        return _CAUSES[error.errno]
    return _OTHER_CAUSE.filled(code=errno.errorcode.get(error.errno or 0, type(error).__name__))
