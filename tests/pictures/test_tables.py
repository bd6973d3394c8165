"""One description of a table, and its three renderers."""

import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from wcwidth import wcswidth

from tests.manual import ROOT
from tests.paper import LAYOUTS, compiled
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.blocks.table import Column, Inked, Table
from wgt_classic.pictures.blocks.text import plain_text, table_lines


def text(table, width=79):
    return [plain_text(line) for line in table_lines(table, width)]


def values(count):
    return ",".join(map(str, range(1, count + 1)))


def test_a_wide_table_is_split_and_each_part_repeats_the_keys():
    costs = [Column(head, ["5623.2", "7.0"], group="cfv") for head in "123"]
    assert text(Table([Column("cvv", ["1", "2"], is_text=True)], costs), width=20) == [
        "                cfv",
        "cvv       1       2",
        "1    5623.2  5623.2",
        "2       7.0     7.0",
        "",
        "        cfv",
        "cvv       3",
        "1    5623.2",
        "2       7.0",
    ]


def test_columns_line_up_whatever_the_script():
    lines = text(Table.of_rows([["Name", "Load"], ["東京", "5"], ["Sa\u0303o", "17"]]))
    assert len(set(map(wcswidth, lines))) == 1


FIGURES = st.floats(-1e9, 1e9).map("{:.1f}".format)
PATHS = st.lists(st.text("abc_.", min_size=1, max_size=20), min_size=1, max_size=6).map("/".join)


@given(PATHS, PATHS, st.lists(FIGURES, min_size=1, max_size=30))
def test_no_figure_is_broken_and_no_line_is_too_long(path, other, figures):
    keys = [Column("fleet", [path], is_text=True), Column("day", [other], is_text=True)]
    columns = [Column("x", [figure], group=f"Cost against {path}") for figure in figures]
    lines = text(Table(keys, columns))
    assert re.findall(r"-?\d+\.\d", "\n".join(lines)) == figures
    assert max(map(len, lines)) <= 79


def test_html_shares_heads_keeps_inks_and_escapes_text():
    costs = [Column("A", [Inked("1", "bold")], group="<b>"), Column("B", ["2"], group="<b>")]
    html = block_html(Table([Column("Name", ["R&D"], is_text=True)], costs))
    assert '<th class="group" colspan="2">&lt;b&gt;</th>' in html
    assert '<tr><td class="text">R&amp;D</td><td class="bold">1</td><td>2</td></tr>' in html


@pytest.mark.parametrize("count", [10, 12, 24])
def test_a_sweeps_wide_grid_shows_every_cost_whole(wgt, count):
    command = f"sweep CE51 --fleet 15 --seed 1 --vary cvv=1,9 --vary cfv={values(count)}"
    costs = [f"{run['total_cost']:.1f}" for run in wgt(f"{command} --json").json]
    grid = wgt(command).out.partition("Fleet")[0]
    assert sorted(re.findall(r"\d+\.\d", grid)) == sorted(costs)
    assert max(map(len, grid.splitlines())) <= 79


@pytest.fixture
def long_paths(wgt):
    folder = Path("the-fleets-of-the-northern-depot/as-agreed-with-the-drivers")
    folder.mkdir(parents=True)
    copies = (shutil.copy(ROOT / "data" / f"FROTA{number}.FRT", folder) for number in (15, 16))
    return ",".join(map(str, copies))


@pytest.mark.parametrize("rest", ["--seed 1", "--runs 2", "--runs 2 --vary cvv=1,2"])
def test_a_fleets_long_path_is_folded(wgt, long_paths, rest):
    status, out, _ = wgt(f"sweep CE51 --vary fleet={long_paths} {rest}")
    assert status == 0
    assert "FROTA16.FRT" in out
    assert max(map(len, out.splitlines())) <= 79


@pytest.mark.parametrize("layout", LAYOUTS)
def test_latex_fits_each_standard_article(wgt, long_paths, layout):
    commands = [
        f"sweep CW13 --seed 1 --vary cvv=1,2 --vary cfv={values(24)}",
        f"sweep CW13 --runs 2 --vary cfv={values(70)}",
        f"sweep CE51 --runs 2 --vary cvv=1,2 --vary fleet={long_paths}",
        "compare CW13 --runs 2 --methods wgt",
    ]
    tables = ""
    for command in commands:
        assert wgt(f"{command} --latex table.tex").status == 0
        tables += Path("table.tex").read_text("utf-8") + "\\clearpage\n"
    assert "328.0" in compiled(tables, layout)  # 304 km, and four vehicles at a Cfv of 6
