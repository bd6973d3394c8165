import io
from pathlib import Path

import pytest

from wgt_classic.files.finder import Kind, listing

RUN = ",13,S,CW13,,N,S,CW13,1,0,N,N,,,,,,S,3,1,N,N,N,N,N,".replace(",", "\n")
TYPED = ",3,N,0,0,3.3,4,1,6,8.8,2,N,S,meu,N,S,N,,,,S,3,1,N,N,N,N,N,".replace(",", "\n")


def edited(old, new):
    text = Path("run.txt").read_text("utf-8")
    assert old in text
    Path("run.txt").write_text(text.replace(old, new, 1), "utf-8")


@pytest.mark.parametrize("options", ["", "--lang en --no-tables"])
def test_a_replay_equals_the_run_byte_for_byte(wgt, options):
    run = wgt(f"--record run.txt {options}", typed=RUN)
    assert (run.status, run.err) == (0, "")
    assert wgt("--replay run.txt") == run


def test_a_recording_can_be_read_and_edited(wgt):
    wgt("--seed 7 --record run.txt", typed=RUN)
    assert "\nNumero de pontos ? 13\n" in Path("run.txt").read_text("utf-8")
    edited("seed: 7", "seed: 8")
    edited("arquivo ? 1\n", "arquivo? 2\r\n")
    total = wgt("solve CW13 --fleet 2 --seed 8 --json").json["total_cost"]
    assert f"{total:.1f}\n\n Taxa" in wgt("--replay run.txt").out
    assert f"{total:.1f}\n\n Utilisation" in wgt("--replay run.txt --lang en").out


def test_a_replay_stops_at_a_question_that_is_not_the_recorded_one(wgt):
    wgt("--record run.txt", typed=RUN)
    edited("digitar dados ? S", "digitar dados ? N")
    result = wgt("--replay run.txt")
    assert result.status == 2
    assert "run.txt: linha 8" in result.err
    assert "'X ( 1 )'" in result.err
    assert "'Digite o nome do arquivo'" in result.err


def test_a_replay_keeps_the_reading_options_and_overwrites_nothing(wgt):
    run = wgt("--record run.txt --round --detour 1.5", typed=TYPED)
    assert Path("meu.XYP").exists()
    Path("meu.XYP").write_text("mine")
    replayed = wgt("--replay run.txt")
    assert Path("meu.XYP").read_text("utf-8") == "mine"
    assert "foi mantido como estava" in replayed.out
    as_if_saved = replayed.out.replace("dados digitados, nao gravados", "meu.XYP")
    assert as_if_saved.partition("Rota alea")[2] == run.out.partition("Rota alea")[2] != ""
    assert "exists already" in wgt("--record run.txt").err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no recording"),
        ("seed: x", "line 1: 'x' is no seed"),
        ("seed: 1\nhello", "line 2: 'hello' is neither"),
        ("seed: 1\noptions: --fleet 1", "options: unrecognized"),
        ("seed: 1\noptions: --disk absent", "the folder absent, which is not there"),
    ],
)
def test_a_damaged_recording_is_refused_by_line(wgt, text, message):
    Path("run.txt").write_text(text, "utf-8")
    result = wgt("--replay run.txt")
    assert result.status == 2
    assert message in result.err


def test_input_that_ends_early_names_the_question_and_so_does_its_replay(wgt):
    for result in (wgt("--record run.txt", typed="\n13\nS\n"), wgt("--replay run.txt")):
        assert result.status == 0
        assert "'Digite o nome do arquivo'" in result.err


def test_each_answer_is_on_the_disk_before_the_next_question(wgt):
    class Watched(io.StringIO):
        def readline(self):
            seen.append(Path("run.txt").read_text("utf-8").splitlines()[-1])
            return super().readline()

    seen = []
    wgt("--record run.txt", typed=Watched("\n13\nS\nCW13\n"))
    assert [line.partition(" ? ")[2] for line in seen[2:5]] == ["13", "S", "CW13"]


@pytest.mark.parametrize(
    "names", ["x.xlsx,S,ok.csv", "x.XYP,N,ok.csv", "new.xlsx,ok.csv", "absent/a,ok.csv"]
)
def test_a_name_that_was_given_up_is_given_up_in_the_replay_too(wgt, names):
    for name in ("x.xlsx", "x.XYP"):
        Path(name).write_text("mine")
    run = wgt("--seed 1 --record run.txt", typed=TYPED.replace("meu", names.replace(",", "\n")))
    saved = Path("ok.csv").read_bytes()
    Path("ok.csv").unlink()
    replayed = wgt("--replay run.txt")
    assert replayed.status == 0
    assert replayed.out.partition("Rota alea")[2] == run.out.partition("Rota alea")[2] != ""
    assert Path("ok.csv").read_bytes() == saved
    assert Path("x.xlsx").read_text("utf-8") == Path("x.XYP").read_text("utf-8") == "mine"


def test_a_replay_reads_the_folder_that_the_run_read(wgt, monkeypatch):
    Path("class/mine").mkdir(parents=True)
    wgt("convert FROTA2 class/mine/FROTA1.FRT")
    run = wgt("--seed original --disk class/mine --record class/run.txt", typed=RUN)
    assert "736.0\n\n Taxa" in run.out
    assert wgt("--replay class/run.txt") == run
    assert "642.0\n\n Taxa" in wgt("--replay class/run.txt --disk .").out
    Path("class").rename("moved")
    monkeypatch.chdir("moved/mine")
    assert "736.0\n\n Taxa" in wgt("--replay ../run.txt").out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_recording_is_not_listed_among_the_data_files(wgt, encoding):
    wgt("--record run.txt", typed=RUN)
    Path("run.txt").write_text(Path("run.txt").read_text("utf-8"), encoding, newline="\r\n")
    Path("points.txt").write_text("# seed: 7\nx y p\n0 0 0\n1 1 1\n")
    assert [file.name for file in listing(Kind.POINTS, Path())] == ["points.txt"]
