"""Each export names the version, and a command that makes it again."""

import html
import re
import shlex
from pathlib import Path

import pytest

from wgt_classic import __version__


@pytest.mark.parametrize(
    "command",
    [
        "solve CE51 --cvv 1,2,3 --svg out",
        "sweep CE21-51A --vary cvv=1,2 --svg out",
        "sweep CE21-51A --vary cvv=1,2 --latex out",
        "thesis 7.4 --runs 3 --latex out",
        "thesis 7.4 --html out",
        "solve CW13 --method best --svg out",
        "compare CW13 --methods wgt,cw --runs 3 --svg out",
        "thesis --conclusions 7.5 --runs 3 --html out",
        "learn --html out",
        "learn --tmax 7 --html out",
        "learn CW13 --html out",
        "practice --key out",
        "practice --count 2 --quiz out",
        "practice --html out",
    ],
)
@pytest.mark.parametrize(("first_language", "later_language"), [("pt", "en"), ("en", "pt")])
def test_the_command_in_a_file_makes_the_same_file(
    wgt, monkeypatch, command, first_language, later_language
):
    monkeypatch.setenv("LANGUAGE", first_language)
    wgt(command)
    first = Path("out").read_text(encoding="utf-8")
    cited = re.search(rf'WGT Classic {__version__}: wgt ([^<"\n]*)', first)[1]
    assert cited.startswith(command)
    monkeypatch.setenv("LANGUAGE", later_language)
    wgt(*shlex.split(html.unescape(cited)))
    assert Path("out").read_text(encoding="utf-8") == first


@pytest.mark.parametrize("command", ["solve CE51 --cfv 1,2,3", "check CE51", "practice"])
def test_the_command_in_a_json_object_gives_the_same_object(wgt, command):
    document = wgt(f"{command} --json").json
    assert document["version"] == __version__
    assert wgt(*document["command"]).json == document
