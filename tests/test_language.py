"""Every command in Portuguese, searched for English."""

import re
import shutil
from pathlib import Path

import openpyxl
import pytest

import wgt_classic
from wgt_classic.cli.parser import commands

PACKAGE = Path(wgt_classic.__file__).parent
CASES = Path(__file__).with_name("cases")
ENGLISH = re.compile(
    r"(?<![\w./=-])(the|and|of|is|are|with|not|each|this|that|has|than|was|cost|fleet|seed|point|"
    r"points|vehicle|vehicles|column|line|file|sheet|default|usage|options|trip|total cost|"
    r"method|note|must|give|table|day|zone|load|gap|time|fixed cost)(?![\w/=-]|\.\w)",
    re.IGNORECASE,
)
# What is typed, or quoted from a file, is the same in both languages.
TYPED = re.compile(r"'[^'\n]*'|assim: \[.*\]|\{[\w,]+\}|--decimal point|point \(ponto\)|Cost\(")
DAY = "--tmax 9 --tfixo 20 --ttaxa 4 --velocidade 30 --fuse mixed"
RUNS = [
    f"solve CW13 --seed 1 --map {DAY} --prize half --reprice 1,2,3",
    f"solve CW13 --method best --seed 1 {DAY}",
    "solve named.csv --fleet fleet-by-plate.csv --sol a.sol",
    "solve CW13 --available 0,0,1",
    "solve absent.csv",
    "solve CW13 --tmax x",
    "solve CW13 --method none",
    "solve CW13 --nonsense",
    "solve",
    "check book.xlsx",
    "check CE51 --seed 1 --tmax 0.1 --velocidade 1",
    "check thousands.csv --fleet fleet-per-100-km.csv",
    "sweep CW13 --seed 1 --velocidade 30 --vary tmax=1,9",
    "sweep CW13 --vary colour=1",
    f"compare CW13 --seed 1 {DAY}",
    "compare CW13 CE51 --methods wgt,cw,mgt --runs 2",
    "sweep CW13 --vary cvv=1,2 --vary cfv=1,2 --method cw --runs 2",
    "convert CW13 a.xlsx",
    "convert lat-lon.csv a.XYP",
    "convert CW13 a.doc",
    "thesis --runs 3",
    "thesis --conclusions --runs 3",
    "thesis 7.5/1 --step --no-tables",
    "thesis 7.99",
    "thesis 7.13 --step --no-tables",
    "practice --seed 1",
    "learn --html a.html",
    "learn",
]


def english_in(text):
    return [line for line in TYPED.sub("", text).splitlines() if ENGLISH.search(line)]


@pytest.mark.parametrize("command", RUNS)
def test_a_command_in_portuguese_says_nothing_in_english(wgt, command):
    shutil.copytree(CASES, Path(), dirs_exist_ok=True)
    result = wgt(f"{command} --lang pt", typed="1\n" * 8)
    assert result.out + result.err
    assert english_in(result.out + result.err) == []


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.glob("*.*")))
def test_whatever_is_said_of_a_file_is_in_portuguese(wgt, name):
    shutil.copy(CASES / name, name)
    assert english_in(wgt(f"--lang pt check {name}").err) == []


@pytest.mark.parametrize("command", ["", *commands.COMMANDS])
def test_help_is_in_portuguese_wherever_the_switch_stands(wgt, capsys, command):
    texts = set()
    for typed in (f"--lang pt {command} --help", f"{command} --help --lang pt"):
        with pytest.raises(SystemExit):
            wgt(typed)
        texts.add(capsys.readouterr().out)
    (text,) = texts
    roles = re.compile(r"name, code, .*? distance")
    assert english_in(roles.sub("", " ".join(text.split())).replace(" --", "\n--")) == []


def test_the_workbooks_are_in_portuguese(wgt):
    wgt("--lang pt convert CW13 a.xlsx")
    wgt("--lang pt solve a.xlsx --xlsx b.xlsx")
    for name in ("a.xlsx", "b.xlsx"):
        for sheet in openpyxl.load_workbook(name):
            cells = [str(cell) for row in sheet.values for cell in row]
            assert english_in("\n".join([sheet.title, *cells])) == []


@pytest.mark.parametrize(
    ("language", "locale", "expected"),
    [
        ("pt_BR:en", "en_US.UTF-8", "pt"),
        ("es:pt", "en_US.UTF-8", "pt"),
        ("en:pt", "pt_BR.UTF-8", "en"),
        ("", "pt_BR.UTF-8", "pt"),
    ],
)
def test_a_student_gets_the_language_that_gettext_would(
    wgt, monkeypatch, language, locale, expected
):
    asked = wgt(f"practice --seed 1 --lang {expected}")
    monkeypatch.setenv("LANGUAGE", language)
    monkeypatch.setenv("LC_ALL", locale)
    assert wgt("practice --seed 1") == asked
