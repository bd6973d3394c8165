"""The catalogue has a sound translation of every message in the code, and nothing else."""

import ast
import gettext
import re
import shutil
import subprocess
from string import Formatter

import pytest

from tests.catalogue import PACKAGE, calls_to, in_the_code, stored
from wgt_classic import WgtError
from wgt_classic.common import catalogue
from wgt_classic.common.language import _, ngettext

ENTRIES = [message for message in stored() if message.id]
UNACCENTED = re.compile(
    r"\b(nao|sao|ja|ate|ha|so|tambem|numeros?|veiculos?|distancias?|deposito|metodos?|"
    r"disponive(l|is)|variave(l|is)|\w{2,}cao|\w{2,}coes)\b"
)


def pairs(message):
    """Its English and its Portuguese, in each form."""
    if message.pluralizable:
        return list(zip(message.id, message.string, strict=True))
    return [(message.id, message.string)]


PAIRS = [pair for message in ENTRIES for pair in pairs(message)]


def test_no_message_is_missing_and_no_entry_is_unused():
    wanted = {(message.context, message.id) for message in in_the_code() if message.id}
    assert {(message.context, message.id) for message in ENTRIES} == wanted
    assert not stored().obsolete


def test_no_translation_is_empty_or_fuzzy():
    assert [english for english, portuguese in PAIRS if not portuguese] == []
    assert [message.id for message in ENTRIES if message.fuzzy] == []


def test_both_languages_have_the_same_fields_and_options():
    def named(text):
        fields = {(name, spec.strip(",")) for _, name, spec, _ in Formatter().parse(text) if name}
        return fields | set(re.findall(r"--[a-z][a-z-]*", text))

    assert [english for english, portuguese in PAIRS if named(english) != named(portuguese)] == []


def test_a_message_is_given_the_values_that_it_names():
    for file, call in calls_to("_", "ngettext", "pgettext"):
        given = {keyword.arg for keyword in call.keywords}
        if given and None not in given:
            fields = {name for _, name, _, _ in Formatter().parse(call.args[-1].value) if name}
            needed = fields | ({"count"} if call.func.id == "ngettext" else set())
            assert needed <= given, (file, call.lineno)


def test_portuguese_is_written_with_its_accents():
    assert [portuguese for _, portuguese in PAIRS if UNACCENTED.search(portuguese)] == []


def test_only_the_1987_screens_have_portuguese_in_the_code():
    for file, call in calls_to("Phrase", "WgtError", "UnsolvableError"):
        is_written_out = any(isinstance(each, ast.Constant | ast.JoinedStr) for each in call.args)
        assert not is_written_out or file in ("screens/wording.py", "files/resumo_columns.py"), (
            file,
            call.lineno,
        )


def test_no_function_hides_the_underscore_that_it_calls():
    def scope(node):
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, ast.comprehension | ast.Lambda):
                yield child
                yield from scope(child)

    for path in PACKAGE.rglob("*.py"):
        for function in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            nodes = list(scope(function)) if isinstance(function, ast.FunctionDef) else []
            uses = {type(node.ctx) for node in nodes if getattr(node, "id", "") == "_"}
            assert uses != {ast.Load, ast.Store}, (path.name, function.name)


def test_our_reader_agrees_with_babels():
    for message in ENTRIES:
        forms = pairs(message)
        for form, (__, portuguese) in enumerate(forms):
            assert catalogue.portuguese(forms[0][0], message.context or "", form) == portuguese


@pytest.fixture
def corrected(tmp_path, monkeypatch):
    """Use a catalogue with this text in place of ours."""

    def use(text):
        (tmp_path / "pt_BR.po").write_bytes(text.encode())
        monkeypatch.setattr(catalogue, "PATH", tmp_path / "pt_BR.po")
        catalogue._catalogue.cache_clear()

    yield use
    catalogue._catalogue.cache_clear()


def test_a_correction_takes_effect_with_no_step_by_hand(corrected):
    corrected('#: cli.py\r\nmsgid "no "\r\n"plan"\r\nmsgstr ""\r\n"sem \\"solução\\""\r\n')
    assert _("no plan").pt == 'sem "solução"'


def test_a_spoilt_field_falls_back_to_english(corrected):
    corrected('msgid "line {line}"\nmsgstr "linha {linha}"\n')
    assert _("line {line}", line=3).pt == "line 3"


@pytest.mark.parametrize(("count", "words"), [(0, "0 linhas"), (1, "1 linha"), (2, "2 linhas")])
def test_only_one_is_singular(count, words):
    assert ngettext("{count} row", "{count} rows", count=count).pt == words


def test_each_language_groups_thousands_its_own_way():
    phrase = _("{n:,}", n=100_000)
    assert (phrase.en, phrase.pt) == ("100,000", "100.000")


def test_an_error_may_still_be_given_both_languages():
    error = WgtError("no way", "sem jeito")
    assert (str(error), error.phrase.pt) == ("no way", "sem jeito")
    assert WgtError(en="no way").phrase.pt == "no way"


@pytest.mark.parametrize(
    ("entry", "read"),
    [
        ('msgid "no plan" \nmsgstr "sem plano"  \n', "sem plano"),
        ('msgid "no plan"\nmsgstr "sem plano" # a "remark"\n', "sem plano"),
        ('msgid "no plan"\n\nmsgstr "sem plano"', "sem plano"),
        ('msgid   "no "\n        "plan"\n  msgstr\t"sem " "plano"\n', "sem plano"),
        ('msgid "no plan"\nmsgstr "n\\303\\243o\\x21\\t\\\\n é"\n', "não!\t\\n é"),
        ('#, fuzzy, python-brace-format\nmsgid "no plan"\nmsgstr "errado"\n', "no plan"),
        ('#, fuzzy\n#| msgid "a plan"\nmsgid "no plan"\nmsgstr "errado"\n', "no plan"),
        ('# not fuzzy\nmsgid "no plan"\nmsgstr "sem plano"\n', "sem plano"),
        ('#~ msgid "no plan"\n#~ msgstr "velho"\n', "no plan"),
        ('# msgid "no plan" msgstr "velho"\n', "no plan"),
    ],
)
def test_an_entry_is_read_as_gettext_reads_it(corrected, entry, read):
    corrected(f'msgid "first"\nmsgstr "primeiro"\n\n{entry}')
    assert (_("first").pt, _("no plan").pt) == ("primeiro", read)


@pytest.mark.skipif(not shutil.which("msgcat"), reason="gettext's tools are not on the PATH")
@pytest.mark.parametrize("option", ["--indent", "--escape", "--no-wrap", "--width=20"])
def test_what_msgcat_writes_is_read_as_msgfmt_reads_it(corrected, tmp_path, option):
    subprocess.run(["msgfmt", catalogue.PATH, "-o", tmp_path / "pt.mo"], check=True)
    with (tmp_path / "pt.mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    corrected(subprocess.check_output(["msgcat", option, catalogue.PATH]).decode())
    for message in ENTRIES:
        if not (message.context or message.pluralizable):
            assert catalogue.portuguese(message.id) == compiled.gettext(message.id)
    assert ngettext("{count} row", "{count} rows", count=2).pt == "2 linhas"
