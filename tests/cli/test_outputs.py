"""The promises of every save: say what is lost, finish or fail, and leave no temporary file."""

import csv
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
    assert (tmp_path / "run.txt").read_text("utf-8").count("? y") < 200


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


def at_the_menu(wgt, answers):
    return wgt("--seed 1 --lang en --no-tables", typed=answers.replace("|", "\n") + "\n").out


def rows(name):
    return list(csv.DictReader(Path(name).read_text(encoding="utf-8-sig").splitlines()))


TO_THE_FLEET = "|9|S|AULA|N|N|S|N||||"


def test_correcting_a_point_keeps_the_other_columns(wgt):
    Path("a.csv").write_text("name,x,y,demand,street\nCD,0,0,0,Rua A\nLoja,3,4,5,Rua B\n")
    at_the_menu(wgt, "||S|a.csv|S|2|||7|N|S|a.csv|S")
    assert [(row["name"], row["demand"], row["street"]) for row in rows("a.csv")] == [
        ("CD", "0", "Rua A"),
        ("Loja", "7", "Rua B"),
    ]


def test_correcting_a_fleet_keeps_its_names_and_limits_and_names_the_rest_first(wgt):
    Path("f.csv").write_text(
        "# 2026\ntype,capacity,fixed cost,variable cost,available,colour\n"
        "Kombi,10,5,1,2,blue\nVUC,30,9,1,1,red\n"
    )
    shown = at_the_menu(wgt, TO_THE_FLEET + "S||f.csv|S|1|50|||N|S|f.csv|S")
    assert [(row["name"], row["capacity"], row["available"]) for row in rows("f.csv")] == [
        ("VUC", "30", "1"),
        ("Kombi", "50", "2"),
    ]
    before_the_question = shown.partition("to replace it")[0]
    assert "the column 'colour'" in before_the_question
    assert "unused rows: line 1" in before_the_question


def test_replacing_a_labelled_matrix_says_first_that_the_labels_go(wgt):
    Path("a.csv").write_text("name,demand\nCD,0\nLoja,5\n")
    Path("km.csv").write_text(",CD,Loja\nCD,0,4\nLoja,4,0\n")
    shown = at_the_menu(wgt, "||S|a.csv|N|S|km.csv||||N|S|1|2|6||||N|N|S|km.csv|N")
    assert "without the file's labels" in shown.partition("to replace it")[0]


def test_a_saved_matrix_still_fits_points_whose_depot_is_not_first(wgt):
    Path("a.csv").write_text("name,x,y,demand\nLoja,3,4,5\nCD,0,0,0\nBar,0,9,1\n")
    wgt("convert a.csv km.csv --part distances --depot CD")
    read = wgt("check a.csv --distances km.csv --depot CD --json").json
    assert [row["from_depot"] for row in read["first_rows"]] == [0, 5, 9]


@pytest.mark.parametrize(
    ("command", "lost"),
    [
        ("convert f.csv f.FRT", ["keeps no names", "'colour'"]),
        ("convert a.csv a.XYP", ["keeps no names", "'street'"]),
        ("convert CE51 a.vrp --fleet f.csv", ["keeps no names", "'colour'"]),
        ("convert a.csv a.vrp", ["'street'"]),
        ("convert a.csv a.xlsx --fleet f.csv", ["'colour'"]),
        ("convert CE51 a.csv --force", ["'street'"]),
    ],
)
def test_convert_names_what_it_drops(wgt, command, lost):
    Path("a.csv").write_text("name,x,y,demand,street\nCD,0,0,0,Rua A\nLoja,3,4,5,Rua B\n")
    Path("f.csv").write_text("type,capacity,fixed cost,variable cost,colour\nKombi,99,5,1,blue\n")
    result = wgt(command)
    assert result.status == 0
    assert [words for words in lost if words not in result.err] == []


def test_convert_takes_a_name_in_another_letter_case_for_the_same_file(wgt):
    wgt("convert CW13 a.XYP")
    assert "exists already" in wgt("convert CE51 A.xyp").err
    wgt("convert CE51 A.xyp --force")
    assert [path.stat().st_size for path in Path().iterdir()] == [51 * 18]
