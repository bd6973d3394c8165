"""Every command in Portuguese, searched for English."""

import ast
import re
import shutil
from pathlib import Path
from string import Formatter

import openpyxl
import pytest

import wgt_classic
from wgt_classic.cli.parser import commands
from wgt_classic.language import Phrase

PACKAGE = Path(wgt_classic.__file__).parent
CASES = Path(__file__).with_name("cases")
ENGLISH = re.compile(
    r"(?<![\w./=-])(the|and|of|is|are|with|not|each|this|that|has|than|was|cost|fleet|seed|point|"
    r"points|vehicle|vehicles|column|line|file|sheet|default|usage|options|trip|total cost|"
    r"method|note|must|give|table|day|zone|load|gap|time|fixed cost)(?![\w/=-]|\.\w)",
    re.IGNORECASE,
)
# What is typed, or quoted from a file, is the same in both languages.
TYPED = re.compile(r"'[^'\n]*'|\{[\w,]+\}|--decimal point|point \(ponto\)|Cost\(")
UNACCENTED = re.compile(
    r"\b(nao|sao|ja|ate|ha|so|tambem|numeros?|veiculos?|distancias?|deposito|metodos?|"
    r"disponive(l|is)|variave(l|is)|\w{2,}cao|\w{2,}coes)\b"
)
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
    "convert CW13 a.xlsx",
    "convert lat-lon.csv a.XYP",
    "convert CW13 a.doc",
    "thesis --runs 3",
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


def calls_to(*names):
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) in names:
                yield path.name, node


def template(node):
    """A literal or an f-string, with each of its values as a {field}. None for anything else."""
    if isinstance(node, ast.Constant):
        return node.value
    if not isinstance(node, ast.JoinedStr):
        return None
    parts = []
    for part in node.values:
        if isinstance(part, ast.Constant):
            parts.append(part.value.replace("{", "{{").replace("}", "}}"))
        else:  # each language has its own half of a phrase, and its own words in a condition
            code = re.sub(r"\.(en|pt)\b|'.*?'", "", ast.unparse(part.value))
            parts.append("{" + re.sub(r"\W", "_", code) + "}")
    return "".join(parts)


def literal_phrases():
    for _, node in calls_to("Phrase", "WgtError", "UnsolvableError"):
        texts = [template(argument) for argument in node.args]
        if len(texts) == 2 and None not in texts:
            yield texts


def test_both_languages_of_a_phrase_have_the_same_fields_and_options():
    def named(text):
        fields = {name for _, name, _, _ in Formatter().parse(text)} - {None}
        return fields | set(re.findall(r"--[a-z][a-z-]*", text))

    phrases = list(literal_phrases())
    assert len(phrases) > 800
    assert [english for english, portuguese in phrases if named(english) != named(portuguese)] == []
    for english, portuguese in phrases:
        assert english != portuguese or " " not in re.sub(r"\{.*\}\S*|%\S+ ?", "", english)


def test_no_message_is_put_together_where_that_test_cannot_see_it():
    for name, node in calls_to("Phrase", "WgtError", "UnsolvableError"):
        assert not any(isinstance(argument, ast.IfExp) for argument in node.args), name
        for argument in node.args:
            is_glued = isinstance(argument, ast.BinOp) and (template(argument.left) or "").strip()
            assert not is_glued, (name, node.lineno)


@pytest.mark.parametrize(
    ("count", "words"),
    [(0, ("0 trips", "0 viagens")), (1, ("1 trip", "1 viagem")), (2.0, ("2 trips", "2 viagens"))],
)
def test_a_plural_follows_its_number(count, words):
    assert Phrase("{n:# trip|# trips}", "{n:# viagem|# viagens}").filled(n=count) == words


def test_each_language_groups_thousands_its_own_way():
    assert Phrase("{n:,}", "{n:,}").filled(n=100_000) == ("100,000", "100.000")


def test_portuguese_is_written_with_its_accents():
    texts = [portuguese for _, portuguese in literal_phrases()]
    assert [text for text in texts if UNACCENTED.search(text)] == []


def test_every_error_has_portuguese():
    for name, node in calls_to("WgtError", "UnsolvableError"):
        assert len(node.args) == 2 or isinstance(node.args[0], ast.Starred), (name, node.lineno)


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
