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
        "learn CW13 --html out",
        "practice --count 2 --quiz out",
        "practice --html out",
    ],
)
def test_the_command_in_a_file_makes_the_same_file(wgt, monkeypatch, command):
    monkeypatch.setenv("LANGUAGE", "pt")
    wgt(command)
    first = Path("out").read_text(encoding="utf-8")
    cited = re.search(rf'WGT Classic {__version__}: wgt ([^<"\n]*)', first)[1]
    assert cited.startswith(command)
    monkeypatch.setenv("LANGUAGE", "en")
    wgt(*shlex.split(html.unescape(cited)))
    assert Path("out").read_text(encoding="utf-8") == first


@pytest.mark.parametrize("command", ["solve CE51 --cfv 1,2,3", "check CE51", "practice"])
def test_the_command_in_a_json_object_gives_the_same_object(wgt, command):
    document = wgt(f"{command} --json").json
    assert document["version"] == __version__
    assert wgt(*document["command"]).json == document
