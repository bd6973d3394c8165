"""The manual's pages, and the files that they tell a reader to make."""

import re
from pathlib import Path

import openpyxl

ROOT = Path(__file__).parent.parent


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def transcripts(text):
    """Each command of the console blocks, with the output that is shown for it."""
    for block in blocks(text, "console"):
        for entry in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, _, shown = entry.partition("\n")
            yield command, shown


def fill_in_the_template(path):
    """As step 2 of the page on deliveries says to."""

    def typed(cell):
        return float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell or None

    book = openpyxl.load_workbook(path)
    tables = re.findall(r"(?:^\|.*\n)+", page("docs/deliveries.md"), re.MULTILINE)
    for sheet, table in zip(book, tables, strict=True):
        header, _, *rows = table.splitlines()
        sheet.delete_rows(1, sheet.max_row)
        for row in (header, *rows):
            sheet.append([typed(cell.strip()) for cell in row.split("|")[1:-1]])
    book.save(path)
