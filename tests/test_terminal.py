"""The menu, the replay and the lesson in a real pseudo-terminal."""

import re
import signal

import pytest

from tests.emulator import CTRL_C, CTRL_D, DOWN, END, LEFT, PAGE_DOWN, RIGHT, Emulator
from wgt_classic import load_fleet, load_problem, solve

BLACK, BROWN, GREY = "000000", "aa5500", "aaaaaa"
ENTER = "Tecle Enter para continuar"


def colours(cell):
    return cell.fg, cell.bg


def test_a_whole_run_has_the_1987_text_places_and_colours(tmp_path):
    summary = solve(load_problem("CE51"), load_fleet(15), seed=7).resumo
    with Emulator("--seed", 7, cwd=tmp_path) as tty:
        tty.wait(ENTER)
        assert (tty.find("W G T")[0], tty.find(ENTER)) == (11, (23, 15))
        assert colours(tty.cell("W G T")) == (BLACK, GREY)
        assert colours(tty.cell("(c) 1987 Man Yu Chih")) == (GREY, BLACK)
        assert (tty.cells[12][0].bg, tty.find("semente 7")[0]) == (BROWN, 25)

        tty.send("\r", "Numero de pontos").send("51", "? 51")
        assert tty.find("Entrada de dados") == (2, 2)
        assert colours(tty.cell("Numero de pontos")) == (BLACK, BROWN)
        assert colours(tty.cell("51")) == (BLACK, GREY)
        assert tty.cells[12][0].bg == BLACK

        tty.send("\rs\r", "CE101 (101)").send("ce5\t", "arquivo ? CE51")
        tty.send("\r", " 10            52            33            11")
        assert all(word in tty.raw for word in (b"Lendo", b"Pronto", b"\a"))
        tty.send("\r" * 4 + "n\rn\rs\r", "qualquer tecla pula").send(" ", "gravar os dados")
        assert " 50            51" not in tty.text  # the table's last row was skipped
        tty.send("n\r", "Rota aleatoria").send("\r" * 6, "Somaflag =  51").wait(ENTER)
        assert (tty.find("Dist2opt"), tty.find("Somaflag")) == ((13, 15), (15, 15))
        assert tty.find(ENTER) == (20, 10)

        tty.send("\r", "Roteiro 2-opt").send("\r" * 6, "Dados da frota")
        tty.send("s\r3\rfrota51\x7f\x7f5" + LEFT + "1\r", "C Variavel").send("n\rn\r")
        tty.wait("qualquer tecla pula").send(" ")
        tty.wait("Capveic").send("\r", "Taxa de utilizacao")
        assert b"F(K,J)" in tty.raw
        assert f"{summary.total_cost:.1f}" in tty.text
        assert colours(tty.cell("Capveic")) == (BLACK, BROWN)
        assert colours(tty.cell(f"{summary.utilisation:.2f} %")) == (BLACK, GREY)
        assert tty.send("n\rn\rn\r").exit_status() == 0
        assert tty.left_as_found()


def test_no_color_at_80x24_and_a_resized_window(tmp_path):
    with Emulator("--seed", 7, size=(80, 24), cwd=tmp_path, NO_COLOR="1") as tty:
        tty.wait(ENTER)
        assert (tty.find(ENTER), tty.find("semente 7")[0]) == ((23, 15), 24)
        tty.send("\r", "Numero de pontos").send("13", "? 13")
        assert {colours(cell) for row in tty.cells for cell in row} == {("default", "default")}
        assert tty.cell("Numero de pontos").reverse
        tty.resize(120, 40)
        tty.wait(lambda: "semente 7" in tty.screen.display[39])
        assert tty.find("Numero de pontos ? 13") == (4, 2)


@pytest.mark.parametrize("key", [CTRL_C, CTRL_D])
def test_typed_data_can_be_saved_before_leaving(tmp_path, key):
    with Emulator(cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r9\rn\r0\r0\r3\r4\r1,5\r", "X ( 3 )").send(key, "nao gravado")
        assert tty.send("s\rresto\r").exit_status() == 0
        assert tty.left_as_found()
    assert load_problem(tmp_path / "resto").xyp.p.tolist() == [0, 1.5]


@pytest.mark.parametrize(("command", "shown"), [((), ENTER), (("learn",), "q quit")])
def test_being_terminated_leaves_the_terminal_as_found(command, shown):
    with Emulator(*command) as tty:
        tty.wait(shown).process.send_signal(signal.SIGTERM)
        assert tty.exit_status() == 128 + signal.SIGTERM
        assert tty.left_as_found()


def test_a_table_is_replayed_one_key_a_screen():
    with Emulator("thesis", "7.8", "--step", "--no-tables") as tty:
        screens = [tty.wait("any key goes on").text]
        while "Table 7.8, row 1" not in tty.text:
            tty.send(" ", lambda: tty.text != screens[-1] and "any key goes on" in tty.text)
            screens.append(tty.text)
        assert any("Taxa de utilizacao" in each and "274.7" in each for each in screens)
        assert "matched" in tty.text
        assert tty.send("q").exit_status() == 0
        assert tty.left_as_found()


def test_ctrl_c_stops_a_long_search_with_the_best_so_far():
    with Emulator("solve", "CE101", "--method", "best", "--starts", 999, size=(100, 70)) as tty:
        tty.wait("Ctrl-C gives the best so far").send(CTRL_C)
        assert tty.exit_status() == 0
        assert "best plan so far" in tty.text
        assert "Totais" in tty.text
        assert tty.left_as_found()


def test_the_lesson_reaches_every_chapter_steps_back_and_ends_as_solve_does():
    total = solve(load_problem("CE101"), load_fleet(19), seed=5).resumo.total_cost
    with Emulator("learn", "CE101", "--seed", 5) as tty:
        for number in range(1, 8):
            before = tty.wait(f"[{number} ").wait("step 1/").cells
            assert tty.send(RIGHT, "step 2/").cells != before
            assert tty.send(LEFT, "step 1/").cells == before
            assert "q quit" in tty.screen.display[-1]
            tty.send(PAGE_DOWN)
        first = tty.wait("[8 What if]").wait(f"Total cost {total:.2f}").cells
        assert f"{total:.2f}" not in tty.send("+", "step 2 ").text
        assert tty.send(LEFT, "step 1 ").cells == first
        tty.send(DOWN + "t", "Seed 6").send("7" + END, "[7 Resumo]").wait(f"Total cost {total:.2f}")
        tty.send("?", "Any key closes").send("x", "Total cost")
        tty.send("3 ", "Space pause").wait(lambda: not re.search("step [12]/", tty.text)).send(
            " ", "Space play"
        )
        assert tty.send("q").exit_status() == 0
        assert tty.left_as_found()


def test_the_lesson_follows_a_portuguese_locale_and_a_larger_window():
    with Emulator("learn", LANG="pt_BR.UTF-8") as tty:
        narrow = tty.wait("O depósito, [1]").find("6:8")
        tty.resize(140, 45)
        tty.wait(lambda: "q sai" in tty.screen.display[44])
        assert all(now > then for now, then in zip(tty.find("6:8"), narrow, strict=True))
