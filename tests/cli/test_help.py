"""Help that says enough, and a notice for each option that is not used."""

import re
import shlex

import pytest

from wgt_classic.cli.parser import arguments, commands

EVERY_OPTION = {
    name: each for name, each in vars(arguments).items() if type(each) is arguments.Option
}
UNITS = {"H": "hours", "MIN": "minutes", "S": "seconds"}


@pytest.mark.parametrize("option", EVERY_OPTION.values(), ids=EVERY_OPTION)
def test_an_options_help_is_a_phrase_with_its_unit_and_default(option):
    english, portuguese = option.meaning.en, option.meaning.pt
    assert len(english.split()) >= 5
    assert UNITS.get(option.value, "") in english
    assert ("(default: " in english) == ("(padrão: " in portuguese)
    if "choices" in option.settings:
        assert "(default: " in english


@pytest.mark.parametrize("command", commands.COMMANDS)
def test_help_ends_with_an_example_that_runs(wgt, capsys, command):
    with pytest.raises(SystemExit):
        wgt(f"{command} --help")
    *_, heading, example = capsys.readouterr().out.splitlines()
    assert heading == "example:"
    assert example.startswith(f"  wgt {command} ")
    assert wgt(*shlex.split(example)[1:]).status == 0


@pytest.mark.parametrize(
    ("command", "unused"),
    [
        ("--seed 5 --detour 3 thesis 7.1", ["--seed", "--detour"]),
        ("--no-tables solve CW13", ["--no-tables"]),
        ("--seed 0 convert CW13 a.xlsx", ["--seed"]),
        ("--round practice --json", ["--round"]),
        ("check CW13 --seed 1", ["--seed"]),
        ("thesis 7.1 --no-tables", ["--no-tables"]),
        ("solve CW13 --method cw --seed 1", ["--seed"]),
        ("solve CW13 --method best --tmax 9 --velocidade 30 --prize half", ["--prize"]),
        ("--seed 5 --round solve CE21-51A", []),
    ],
)
def test_an_option_that_is_not_used_gets_a_notice(wgt, command, unused):
    result = wgt(command)
    assert result.status == 0
    named = [re.search(r"--[a-z-]+", line)[0] for line in result.err.splitlines()]
    assert named == unused


def test_the_main_help_leads_with_the_three_uses_and_has_one_line_on_reading_tables(wgt, capsys):
    with pytest.raises(SystemExit):
        wgt("--help")
    text = capsys.readouterr().out
    uses = [line.split("  ")[1] for line in text.split("\n\n")[2].splitlines()]
    assert uses == ["wgt --guide", "wgt thesis 7.2 --step", "wgt learn"]
    assert ("--depot" in text, "--symmetric" in text) == (True, False)
