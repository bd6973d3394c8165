import errno
import io
import json
import os
import shutil
import sys
from contextlib import contextmanager
from typing import NamedTuple

import pytest
from hypothesis import settings

from wgt_classic.cli import main
from wgt_classic.files import storage

# Many tests start the program anew. Each start would compile it again, and spin up numpy's threads.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ["OPENBLAS_NUM_THREADS"] = "1"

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


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("there is no chromium on the PATH")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()


@pytest.fixture
def ctrl_c(monkeypatch):
    """Press it in a command, once this share of the work is done."""

    def press(command, at):
        def progress(share):
            if share >= at:
                raise KeyboardInterrupt

        bar = contextmanager(lambda label: (yield progress))
        monkeypatch.setattr(f"wgt_classic.cli.{command}.progress_bar", bar)

    return press


@pytest.fixture
def disk_full_for(monkeypatch):
    """Let the save of the file with this name fail, as it could only after the run."""

    def fill(name):
        def replace(target, data, real=storage._replace):
            if target.name == name:
                raise OSError(errno.ENOSPC, "full")
            real(target, data)

        monkeypatch.setattr(storage, "_replace", replace)

    return fill
