import io
import json
import sys
from typing import NamedTuple

import pytest
from hypothesis import settings

from wgt_classic.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def wgt(capsys, monkeypatch, tmp_path):
    """Run the command in an empty folder, with `typed` as its standard input."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("LANGUAGE", raising=False)

    def run(*arguments, typed=""):
        words = arguments[0].split() if len(arguments) == 1 else list(map(str, arguments))
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed) if isinstance(typed, str) else typed)
        status = main(words)
        return Result(status, *capsys.readouterr())

    return run
