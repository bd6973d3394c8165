"""Small files of the kinds that users have, each with its right result in cases/cases.toml."""

import re
import shlex
import tomllib
from pathlib import Path

import pytest

from tests.manual import ROOT

FOLDER = ROOT / "tests" / "cases"
GROUPS = tomllib.loads((FOLDER / "cases.toml").read_text(encoding="utf-8"))
CASES = {name: case for group in GROUPS.values() for name, case in group.items()}


@pytest.mark.parametrize("name", CASES)
def test_a_case_gives_its_right_result(wgt, monkeypatch, name):
    case = CASES[name]
    monkeypatch.chdir(FOLDER)
    result = wgt(f"solve {case['args']} --method best --seed 1 --json")
    said = result.err.strip()
    for word in case["args"].split():
        if Path(word).is_file():
            said = said.replace(word, "FILE")  # a file's name must not answer for the message
    assert ("refusal" in case) != ("cost" in case or "at_most" in case)
    if result.status:
        assert result.status == 2
        assert "refusal" in case, said
        assert re.search(case["refusal"], said)
        for command in re.findall("^wgt (solve .*)", result.err, re.MULTILINE):
            advised = wgt(*shlex.split(command)).json["total_cost"]
            assert advised == pytest.approx(case.get("advised", advised), abs=0.011)
        return
    total = result.json["total_cost"]
    if "cost" in case:
        assert total == pytest.approx(case["cost"], abs=0.011)
    else:
        assert total <= case["at_most"]
    assert re.search(case.get("shows", ""), result.out)
    assert re.search(case.get("notice", ""), said)
