"""Bytes to and from the disk: reads of bounded size, and saves that are all or nothing."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wgt_classic.errors import WgtError

MAX_MEGABYTES = 100

_CAUSES_PT = {
    errno.ENOENT: "arquivo ou pasta inexistente",
    errno.EACCES: "sem permissao",
    errno.EROFS: "disco somente para leitura",
    errno.ENOSPC: "disco cheio",
    errno.EISDIR: "e uma pasta",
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
        en, pt = _cause(error)
        raise WgtError(f"cannot be read: {en}", f"nao pode ser lido: {pt}") from None
    raise WgtError(
        f"the file is over the limit of {MAX_MEGABYTES} MB",
        f"o arquivo excede o limite de {MAX_MEGABYTES} MB",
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
    with _saving(path):
        save(path, (path.read_bytes() if path.is_file() else b"") + data)


@contextmanager
def _saving(path: Path) -> Iterator[None]:
    try:
        yield
    except WgtError:
        raise
    except (OSError, ValueError) as error:
        en, pt = _cause(error)
        raise WgtError(f"cannot be saved: {en}", f"nao pode ser gravado: {pt}").at(
            str(path)
        ) from None


def _cause(error: OSError | ValueError) -> tuple[str, str]:
    if isinstance(error, ValueError):
        return "not a valid file name", "nome de arquivo invalido"
    en = (error.strerror or str(error)).lower()
    return en, _CAUSES_PT.get(error.errno or 0, en)
