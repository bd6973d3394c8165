"""Workbooks: the filled cells of each sheet, with what a spreadsheet would show in them."""

import io
import math
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _
from wgt_classic.files.tables.workbooks.ods import ods_sheets
from wgt_classic.files.tables.workbooks.sheet import Sheet
from wgt_classic.files.tables.workbooks.xls import xls_sheets
from wgt_classic.files.tables.workbooks.xlsx import xlsx_sheets

_MOST_MB = 300  # unpacked; a matrix of 2,000 points takes some 200


def open_workbook(data: bytes, most_rows: float = math.inf) -> list[Sheet]:
    """Open a workbook. Reading a sheet may stop once it has more than `most_rows`."""
    sheets = _stored_sheets(data, most_rows)
    for sheet in sheets:
        sheet.drop_what_merges_hide()
    return sheets


def _stored_sheets(data: bytes, most_rows: float) -> list[Sheet]:
    with _opening():
        if not data.startswith(b"PK"):
            return xls_sheets(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_MB * 10**6:
                raise WgtError(
                    _("the workbook unpacks to more than {most_mb} MB", most_mb=_MOST_MB)
                )
            if "content.xml" in archive.namelist():
                return ods_sheets(archive.open("content.xml"), most_rows)
            if "xl/workbook.bin" in archive.namelist():
                raise WgtError(_("this is Excel's binary workbook, .xlsb: save it as .xlsx"))
            return xlsx_sheets(archive, most_rows)


@contextmanager
def _opening() -> Iterator[None]:
    try:
        yield
    except (WgtError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        cause = quoted(str(error))
        raise WgtError(
            _(
                "the workbook is damaged, locked or of another kind ({cause}): save it as CSV",
                cause=cause,
            )
        ) from None
