"""Taking answers back, changing the language and following a script, in a real pseudo-terminal."""

import pytest

from tests.emulator import CTRL_C, DOWN, END, F2, UP, Emulator
from tests.screens.test_time_keys import ENTER, TO_COSTKM, rows_of_1987
from wgt_classic import load_fleet, load_problem, solve

THREE_POINTS = "\r3\rn\r0\r0\r3\r4\r1\r6\r8\r2\rn\r"


def answers_in(recording):
    return [line.partition(" ? ")[2] for line in recording.read_text("utf-8").splitlines()[5:]]


def at_rest(tty, unlike):
    """Wait for another screen than this one, on which a question is being asked."""
    tty.wait(lambda: rows_of_1987(tty) != unlike and not tty.screen.cursor.hidden)
    return rows_of_1987(tty)


def test_up_gives_back_each_screen_as_it_was_as_far_as_the_title():
    with Emulator("--seed", "original", "--no-tables") as tty:
        screens = [rows_of_1987(tty.wait(ENTER))]
        for answer in TO_COSTKM.split("\r")[:-1]:
            screens.append(at_rest(tty.send(f"{answer}\r"), screens[-1]))
        assert "642.0" in tty.wait("Taxa de utilizacao").text
        for screen in reversed(screens[:-1]):
            tty.send(UP, lambda screen=screen: rows_of_1987(tty) == screen)
        assert "↑" not in tty.text
        tty.send(DOWN * len(screens[1:]), "642.0")


def test_another_answer_gives_another_result_and_the_recording_has_what_stands(tmp_path, wgt):
    with Emulator("--seed", "original", "--record", "run.txt", "--no-tables", cwd=tmp_path) as tty:
        tty.wait(ENTER).send(TO_COSTKM, "642.0").wait("imprimir")
        tty.send(UP * 3 + "FROTA2\r" + DOWN * 2, "736.0").wait("imprimir")
        assert tty.send("n\rn\rn\r").exit_status() == 0
    assert "FROTA1" not in answers_in(tmp_path / "run.txt")
    assert "736.0\n\n Taxa" in wgt("--replay run.txt").out


def test_going_back_neither_writes_a_file_again_nor_unwrites_it(tmp_path):
    saved = tmp_path / "meu.XYP"
    with Emulator(cwd=tmp_path) as tty:
        tty.wait(ENTER).send(THREE_POINTS + "s\rmeu\rn\r", "Tecle N para digitacao")
        saved.write_text("changed since")
        tty.send(UP, lambda: "Tecle N para digitacao" not in tty.text)
        assert "gravado" not in tty.text
        tty.send(UP, "meu.XYP continua como foi gravado")
        assert saved.read_text() == "changed since"
        tty.send("meu\r", "ja existe")


def test_a_file_is_not_read_again_and_a_listing_is_not_printed_again(tmp_path, wgt):
    wgt("convert FROTA1 FROTA1.FRT")
    with Emulator("--seed", "original", "--no-tables", cwd=tmp_path) as tty:
        tty.wait(ENTER).send(TO_COSTKM + "s\rTitle\rn\r", "para encerrar")
        wgt("convert FROTA2 FROTA1.FRT --force")
        tty.send(UP + F2, "results by zone").send(UP, "WGT.LST stays as it was saved")
        tty.send(UP, "642.0")
    assert (tmp_path / "WGT.LST").read_text("utf-8").count("Title") == 1


def test_f2_changes_the_language_and_no_answer_changes_its_meaning():
    with Emulator() as tty:
        tty.wait(ENTER).send("\r3\ry\r", "Responda S ou N").send(F2, "Answer Y or N")
        tty.send("y\rCW", "file's name ? CW").send(F2, "arquivo ? CW")
        assert "? S\n" in tty.text


def test_up_returns_from_the_offer_to_save(tmp_path):
    with Emulator(cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r9\rn\r0\r0\r3\r4\r1\r" + CTRL_C, "nao gravado")
        tty.send(UP + "5\r", "Y ( 3 )")


def test_a_recording_offers_each_answer_and_then_hands_over(tmp_path):
    questions = "Numero de pontos ? 9\nS para ler dados em disco, N para digitar dados ? S\n"
    (tmp_path / "run.txt").write_text(f"seed: 3\n{questions}Digite o nome do arquivo ? AULA\n")
    with Emulator("--replay", "run.txt", cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r", "pontos ? 9")
        assert tty.cell("9").fg == "707070"
        tty.send("x\r", "*** 'x'").send("\r\r", "arquivo ? AULA")
        tty.send("\r", "Tecle S para correcoes").send("n\r", "Matriz de distancias")
        assert tty.send(CTRL_C).exit_status() == 0


@pytest.mark.parametrize(("keys", "is_kept"), [(CTRL_C, True), ("s\r" + CTRL_C, False)])
def test_a_replay_asks_before_replacing_and_ctrl_c_leaves_there(tmp_path, wgt, keys, is_kept):
    wgt("--record run.txt", typed=(THREE_POINTS + "s\rmeu\rn\rs\r").replace("\r", "\n"))
    (tmp_path / "meu.XYP").write_text("mine")
    with Emulator("--replay", "run.txt", cwd=tmp_path) as tty:
        assert tty.wait(ENTER).send(END, "ja existe").send(keys).exit_status() == 0
    assert ((tmp_path / "meu.XYP").read_bytes() == b"mine") == is_kept


def test_down_stops_where_there_is_something_to_see_and_ends_with_the_table():
    sights = (
        *("Rota aleatoria", "Somaflag", "C Variavel", "Velocidade media", "Matriz de Custos"),
        *("Custo total", "Taxa de utilizacao", ": fusion", "the result", "beside 1987's"),
    )
    with Emulator("thesis", "7.13/1", "--step", size=(80, 40)) as tty:
        tty.wait("About to be tried")
        for sight in sights[:-2]:
            tty.send(DOWN).glimpse(sight)
        tty.send("\r", sights[-2]).send("\r", sights[-1])
        assert tty.send("\r").exit_status() == 0
        assert tty.left_as_found()
        assert b"matched" in tty.raw.rpartition(b"\x1b[?1049l")[2]


def test_end_goes_to_each_rows_result():
    with Emulator("thesis", "7.8", "--step") as tty:
        tty.wait("About to be tried")
        for row in (1, 2):
            tty.send(END, "Taxa de utilizacao").send(END, f"row {row} of 3: the result")
            tty.wait("matched").send(END, "Changed since the last row")
        assert tty.send(CTRL_C).exit_status() == 0


def test_a_replay_that_is_left_is_no_longer_the_thesiss_row(tmp_path):
    total = solve(load_problem("CW13"), load_fleet(15), seed="original").resumo.total_cost
    with Emulator("thesis", "7.2/1", "--step", "--no-tables", cwd=tmp_path) as tty:
        tty.wait("About to be tried").send(END, "642.0").send(UP * 3, "arquivo ? FROTA1")
        assert "7.2/1" in tty.text
        tty.send("FROTA15\r", "C Variavel").send(UP, "7.2/1")
        tty.send("FROTA15\rn\rn\r", "Sequencia").send("\r", "Taxa de utilizacao")
        assert (f"{total:.1f}" in tty.text, "7.2" in tty.text) == (True, False)
        assert tty.send("s\rMine\rn\rn\r").exit_status() == 0
        assert b"matched" not in tty.raw
    assert "Mine" in (tmp_path / "WGT.LST").read_text("utf-8")
