"""Workbooks: the filled cells of each sheet, with what a spreadsheet would show in them."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.storage import MAX_MEGABYTES
from wgt_classic.files.tables.workbooks.ods import ods_sheets
from wgt_classic.files.tables.workbooks.sheet import Sheet
from wgt_classic.files.tables.workbooks.xls import xls_sheets
from wgt_classic.files.tables.workbooks.xlsx import xlsx_sheets


def open_workbook(data: bytes) -> list[Sheet]:
    with _opening():
        if not data.startswith(b"PK"):
            return xls_sheets(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked_size(archive)
            if "content.xml" in archive.namelist():
                return ods_sheets(archive)
            if "xl/workbook.bin" in archive.namelist():
                raise WgtError(
                    "this is Excel's binary workbook, .xlsb, which WGT does not read: "
                    "save it as .xlsx",
                    "esta é uma pasta de trabalho binária do Excel, .xlsb, que o WGT não lê: "
                    "salve-a como .xlsx",
                )
            return xlsx_sheets(archive)


def check_unpacked_size(archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > MAX_MEGABYTES * 10**6:
        raise WgtError(
            f"the workbook unpacks to more than the limit of {MAX_MEGABYTES} MB",
            f"a pasta de trabalho, descompactada, excede o limite de {MAX_MEGABYTES} MB",
        )


@contextmanager
def _opening() -> Iterator[None]:
    try:
        yield
    except (WgtError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        cause = quoted(str(error))
        raise WgtError(
            f"the workbook is damaged, locked or of another kind ({cause}): save it as CSV",
            f"a pasta de trabalho está danificada ou protegida ({cause}): salve-a em CSV",
        ) from None
