"""What Windows does differently, with a stand-in for each behaviour. No real device is opened."""

import errno
import io
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from wgt_classic.cli import main
from wgt_classic.files import storage
from wgt_classic.screens.terminal import palette

POINTS = "name,x,y,demand\nDepot,0,0,0\nŁódź,3,4,1\n"


@pytest.fixture
def points(wgt):
    Path("my points.csv").write_text(POINTS, encoding="utf-8")
    return "my points.csv"


@pytest.mark.parametrize("quote", ['"', "'"])
def test_the_menu_reads_a_path_that_is_pasted_in_quotes(wgt, points, quote):
    def transcript(name):
        return wgt("--seed 1", typed=f"\n2\nS\n{name}\n").out

    pasted = transcript(f"{quote}{Path(points).resolve()}{quote}")
    assert "***" not in pasted
    assert "correcoes" in pasted
    assert "***" in transcript(f"{quote}absent.csv{quote}")


@pytest.mark.parametrize("option", ["--csv", "--map"])
def test_redirected_output_is_utf8_with_single_line_ends(points, monkeypatch, option):
    redirected = io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n")
    monkeypatch.setattr(sys, "stdout", redirected)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    assert main(["solve", points, "--capacity", "5", option]) == 0
    written = redirected.buffer.getvalue().decode("utf-8")
    assert "Łódź" in written
    assert "\r\r" not in written


def test_a_closed_pipe_is_no_error(wgt, monkeypatch, capsys):
    class ClosedPipe(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", ClosedPipe())
    assert main(["solve", "CW13"]) == 0
    assert capsys.readouterr().err == ""


def test_with_no_console_the_menu_writes_a_transcript(wgt, monkeypatch):
    """The null device calls itself a terminal there, and so does the window of Git Bash."""

    class NoConsoleScreenBufferError(Exception):
        pass

    class Session:
        @property
        def output(self):
            raise NoConsoleScreenBufferError

    typed = io.StringIO("\n13\n")
    typed.isatty = lambda: True
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(palette, "get_app_session", Session)
    result = wgt("--seed 1", typed=typed)
    assert result.status == 0
    assert "Numero de pontos" in result.out


@pytest.mark.parametrize("name", ["NUL", "con.svg", "Aux.plan.svg", "COM1.svg", "lpt9 .svg"])
def test_the_name_of_a_device_is_refused(wgt, monkeypatch, name):
    monkeypatch.setattr(storage, "sys", SimpleNamespace(**vars(sys) | {"platform": "win32"}))
    result = wgt("solve", "CW13", "--svg", name)
    assert result.status == 2
    assert f"{name}: cannot be saved: Windows keeps this name for a device" in result.err
    assert not list(Path().iterdir())
    assert wgt("solve CW13 --svg console.svg").status == 0


def test_saving_over_a_file_that_excel_has_open_says_to_close_it(wgt, monkeypatch):
    def locked(self, target):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

    Path("plan.xlsx").write_text("the old plan")
    monkeypatch.setattr(Path, "replace", locked)
    result = wgt("solve CW13 --xlsx plan.xlsx")
    assert result.status == 2
    assert "If it is open in Excel or another program, close it" in result.err
    assert [path.read_text("utf-8") for path in Path().iterdir()] == ["the old plan"]


def test_piped_answers_and_messages_are_utf8_too(wgt, monkeypatch):
    Path("Łódź.csv").write_text(POINTS, encoding="utf-8")
    errors = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    monkeypatch.setattr(sys, "stderr", errors)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    typed = io.TextIOWrapper(io.BytesIO("\n2\nS\nŁódź\n".encode()), "cp1252")
    assert "correcoes" in wgt("--seed 1", typed=typed).out
    wgt("solve Łódź.csv")
    assert "Łódź" in errors.buffer.getvalue().decode("utf-8")


@pytest.mark.skipif(os.sep == "\\", reason="there a backslash parts folders")
def test_the_menu_reads_a_path_that_is_dragged_in_on_macos(wgt):
    Path("my points (2).csv").write_text(POINTS, encoding="utf-8")
    assert "***" not in wgt("--seed 1", typed="\n2\nS\nmy\\ points\\ \\(2\\).csv \n").out
