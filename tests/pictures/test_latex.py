import unicodedata

import pytest

from tests.paper import compiled
from wgt_classic.pictures.blocks.latex import latex_tables
from wgt_classic.pictures.blocks.latex_text import latex_text
from wgt_classic.pictures.blocks.table import Column, Table


def test_every_name_compiles_and_fits(wgt):
    letters = "".join(map(chr, [*range(0x250), *range(0x1E00, 0x1F00), *range(0x2010, 0x2040)]))
    names = [letters[first : first + 12] for first in range(0, len(letters), 12)]
    names += ["東京の倉庫", "Склад", "مستودع", "🚚", "a\u0301\u0301", "\u0301", "x" * 200]
    table = Table([Column("Name", names, is_text=True)], [Column("", names)])
    assert "U+6771" in compiled(latex_tables([(" ".join(names[-7:]), table)], "東京\n\\oops"))


def test_a_decomposed_accent_is_the_composed_one():
    assert latex_text(unicodedata.normalize("NFD", "São João, Plzeň")) == r"São João, Plze\v{n}"


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_table_of_the_thesis_stays_on_the_page(wgt, language):
    tables = wgt(f"thesis --runs 3 --lang {language} --latex").out
    assert "A2B2C2D1E2F2" in compiled(tables)
