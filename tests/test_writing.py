"""The promises of every save: say what is lost, finish or fail, and leave no temporary file."""

import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from wgt_classic.files.storage import cause_of

WGT = [sys.executable, "-m", "wgt_classic"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def into_a_closed_pipe(command, folder, typed=b"", errors_too=False):
    reader, writer = os.pipe()
    os.close(reader)
    errors = writer if errors_too else subprocess.PIPE
    try:
        return subprocess.run(
            [*WGT, *command.split()], input=typed, stdout=writer, stderr=errors, cwd=folder
        )
    finally:
        os.close(writer)


@pytest.mark.parametrize(
    ("command", "file"),
    [
        ("sweep CW13 --vary cvv=1,2 --runs 300 --csv --latex t.tex", "t.tex"),
        ("thesis 7.4 --csv --latex t.tex", "t.tex"),
        ("solve CW13 --method cw --seed 1 --csv --sol a.sol", "a.sol"),
        ("practice --json --html a.html", "a.html"),
    ],
)
def test_a_closed_pipe_costs_no_file(wgt, tmp_path, command, file):
    assert into_a_closed_pipe(command, tmp_path, errors_too=True).returncode == 0
    assert Path(file).stat().st_size > 0


def test_a_closed_pipe_hides_no_failure_to_save(tmp_path):
    run = into_a_closed_pipe("solve CW13 --svg absent/a.svg", tmp_path)
    assert run.returncode == 2
    assert b"a.svg: cannot be saved" in run.stderr


def test_a_script_of_answers_saves_its_file_with_nobody_reading(tmp_path):
    typed = b"\n2\nN\n0\n0\n3\n4\n1\nN\nS\nmine\n"
    assert into_a_closed_pipe("", tmp_path, typed).returncode == 0
    assert (tmp_path / "mine.XYP").stat().st_size == 2 * 18


def test_endless_wrong_answers_end_once_nobody_reads(tmp_path):
    into_a_closed_pipe("--record run.txt", tmp_path, b"y\n" * 5000)
    assert (tmp_path / "run.txt").read_text().count("? y") < 200


@pytest.mark.parametrize(
    ("command", "start"),
    [
        ("thesis 7.4 --html -", "<!doctype html>"),
        ("learn --html -", "<!doctype html>"),
        ("practice --html -", "<!doctype html>"),
        ("solve CW13 --svg -", "<svg"),
        ("solve CW13 --sol -", "Route #1"),
        ("sweep CW13 --vary cvv=1,2 --svg -", "<svg"),
    ],
)
def test_a_dash_is_standard_output(wgt, command, start):
    result = wgt(command)
    assert result.status == 0
    assert result.out.lower().startswith(start.lower())
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["thesis", "--csv", "7.2"], "is 7.2 a table or a file?"),
        (["thesis", "--latex", "7.6/2"], "is 7.6/2 a table or a file?"),
        (["thesis", "--html", "13"], "is 13 a table or a file?"),
        (["thesis", "--csv", ""], "name is empty"),
        (["learn", "--html", ""], "name is empty"),
        (["solve", "CW13", "--xlsx", "-"], "give a file's name"),
        (["--record", "-"], "give a file's name"),
        (["solve", "CW13", "--svg", "-", "--json"], "cannot both be printed"),
    ],
)
def test_an_unclear_name_is_refused_and_nothing_is_written(wgt, words, message):
    result = wgt(*words)
    assert (result.status, result.out) == (2, "")
    assert message in result.err
    assert not list(Path().iterdir())


@posix_only
def test_the_systems_cause_is_in_portuguese_too(tmp_path):
    script = "ulimit -f 1; trap '' XFSZ; \"$@\" --lang pt convert CE101 big.DST"
    run = subprocess.run(["sh", "-c", script, "sh", *WGT], capture_output=True, cwd=tmp_path)
    assert run.stderr.decode() == "wgt: big.DST: não pode ser gravado: arquivo grande demais\n"
    assert not list(tmp_path.iterdir())


def test_a_cause_with_no_words_of_ours_is_told_by_its_code():
    assert cause_of(OSError(errno.EXDEV, "Cross-device link")).pt == "erro EXDEV do sistema"


@posix_only
@pytest.mark.parametrize("name", ["SIGHUP", "SIGTERM"])
def test_a_signal_in_the_middle_of_a_save_waits_for_its_end(tmp_path, name):
    program = (
        "import os, signal; from wgt_classic.cli import main;"
        f"os.fsync = lambda _: signal.raise_signal(signal.{name});"
        f"signal.signal(signal.{name}, signal.SIG_DFL);"
        "main(['convert', 'CW13', 'a.XYP'])"
    )
    run = subprocess.run([sys.executable, "-c", program], cwd=tmp_path)
    assert run.returncode == -getattr(signal, name)
    assert {path.name: path.stat().st_size for path in tmp_path.iterdir()} == {"a.XYP": 13 * 18}
