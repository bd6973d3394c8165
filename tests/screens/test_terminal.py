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
        assert tty.find("F2 English")[0] == 25
        assert tty.find("Entrada de dados") == (2, 2)
        assert colours(tty.cell("Numero de pontos")) == (BLACK, BROWN)
        assert colours(tty.cell("51")) == (BLACK, GREY)
        assert tty.cells[12][0].bg == BLACK

        tty.send("\rs\r", "CE101 (101)").send("ce5\t", "arquivo ? CE51")
        tty.send("\r").glimpse("Lendo")
        assert (tty.cell("Lendo").blink, colours(tty.cell("Lendo"))) == (True, (BLACK, GREY))
        tty.wait(" 10      52      33      11")
        assert all(word in tty.raw for word in (b"Lendo", b"Pronto", b"\a"))
        tty.send("\r" * 4 + "n\rn\rs\r", "Enter pular").send("x", "gravar os dados")
        tty.send("n\r", "Rota aleatoria").send("\r" * 6, "Somaflag =  51").wait(ENTER)
        assert (tty.find("Dist2opt"), tty.find("Somaflag")) == ((13, 15), (15, 15))
        assert tty.find(ENTER) == (20, 10)

        tty.send("\r", "Roteiro 2-opt").send("\r" * 6, "Dados da frota")
        tty.send("s\r3\rfrota51\x7f\x7f5" + LEFT + "1\r", "C Variavel").send("n\rn\r")
        tty.wait("F(K,J)").send("x")
        tty.wait("Capveic").send("\r", "Taxa de utilizacao")
        assert f"{summary.total_cost:.1f}" in tty.text
        assert colours(tty.cell("Capveic")) == (BLACK, BROWN)
        assert colours(tty.cell(f"{summary.utilisation:.2f} %")) == (BLACK, GREY)
        assert tty.send("n\rn\rn\r").exit_status() == 0
        assert tty.left_as_found()
        left = tty.raw.rpartition(b"\x1b[?1049l")[2].decode()
        assert all(each in left for each in (f"{summary.total_cost:.1f}", "CE51", "FROTA15", ": 7"))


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
        tty.wait("q quit").send("a", "a fewer")
        for number in range(1, 6):
            before = tty.wait(f"[{number} ").wait("step 1/").cells
            assert tty.send(RIGHT, "step 2/").cells != before
            assert tty.send(LEFT, "step 1/").cells == before
            assert "q quit" in tty.screen.display[-1]
            tty.send(PAGE_DOWN)
        tty.send("7", "[7 What if]").send(END, "Your turn").wait(f"Total cost {total:.2f}")
        assert f"Total cost {total:.2f}" not in tty.send("+", "The fleet changes").text
        tty.send(LEFT, "Your turn").wait(f"Total cost {total:.2f}").send(DOWN + "t", "Tour 2")
        tty.send("?", "Any key closes").send("x", "Total cost")
        tty.send("3 ", "Space pause").wait(lambda: not re.search("step [12]/", tty.text)).send(
            " ", "Space play"
        )
        assert tty.send("q").exit_status() == 0
        assert tty.left_as_found()


def test_the_lesson_follows_a_portuguese_locale_and_a_larger_window():
    with Emulator("learn", LANG="pt_BR.UTF-8") as tty:
        narrow = tty.wait("q sai").send("2", "O ponto 1 é o depósito").find("[1]")
        tty.resize(140, 45)
        tty.wait(lambda: "q sai" in tty.screen.display[44])
        assert all(now > then for now, then in zip(tty.find("[1]"), narrow, strict=True))


def test_practice_gives_a_hint_and_a_second_try_and_counts_first_tries(wgt):
    gain, giro, *rest = (q["answer"] for q in wgt("practice --seed 4 --json").json["questions"])
    with Emulator("practice", "--seed", 4, size=(80, 200)) as tty:
        tty.wait("1. Opt2").send("oops\r", "no answer of this kind")
        assert "Dant" not in tty.send(f"{-gain}\r", "sign turned").wait("once more").text
        tty.send(f"{gain},0\r", "2. Giro").send("1 2\r1 3\r", f"{giro}.")
        tty.send("".join(f"{answer}\r" for answer in rest), "Score: 6 of 8")
        assert tty.exit_status() == 0


def test_a_key_that_hurries_a_screen_answers_nothing(tmp_path):
    with Emulator("--seed", 1, cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r51\rs\rCE51\r")
        tty.glimpse("Lendo").send("\r").wait(ENTER)
        assert " 1       30" in tty.text
        assert tty.text.count(ENTER) == 1
        tty.send("\r" * 4 + "n\rn\rs\rn\r" + "\r" * 13 + "s\r3\r15\rn\rn\r")
        tty.glimpse("Sequencia")
        assert tty.screen.display[1].split() == ["2"]
        tty.send("\r\r").wait("Capveic").wait(ENTER)
        assert tty.screen.display[0].split() == ["Zonas", "de", "entrega", "Resumo"]
        assert tty.screen.display[3].split()[0] == "1"


def test_corrige_shows_the_point_beside_its_number(tmp_path):
    with Emulator(cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r\rs\rAULA\r", "N para continuar")
        assert tty.find("Tecle S para correcoes")[0] == 14  # nine points, and one blank line
        tty.send("s\r99\r", "de 1 a 9").send("2\r", " X ?")
        point = load_problem("AULA").xyp
        assert tty.screen.display[2].split() == ["I", "X", "Y", "P"]
        shown = tty.screen.display[3].split()
        assert shown == ["?", "2", *(f"{each[1]:g}" for each in (point.x, point.y, point.p))]
        assert tty.screen.display[3][9] != " "


def test_the_lists_the_times_and_the_later_pages_of_a_zone(tmp_path):
    (tmp_path / "big.csv").write_text("capacity,fixed,variable\n999,123456789,1\n")
    with Emulator("--seed", 1, "--no-tables", cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r13\rs\rCW13\r\rn\rs\rCW13\r4\r", "de 1 a 12")
        tty.send("2\r", "Nenhuma linha a mostrar").send("n\rn\r\r\r\r", "Roteiro 2-opt").wait(ENTER)
        first, second = (tty.screen.display[row].split() for row in (5, 6))
        assert (tty.find("Seq")[0], first, second[1]) == (4, ["1", "1"], second[3])
        assert "total" not in tty.send("\r", " 14  ").text
        tty.send("\rs\r\rbig\rn\rs\rs\rs\r99\r4,5\r20\r0,004\r0\r", "maior que zero")
        assert "1E-9" not in tty.text
        tty.send("50\r", "Tecle S para correcoes")
        assert tty.find("Tecle S")[0] == tty.find("? 50")[0] + 3
        tty.send("n\r", "Taxa de utilizacao")
        table = [line for line in tty.text.splitlines() if "Ctotal" in line or "1234567" in line]
        assert len(table) == 4
        assert len(set(map(len, table))) == 1
        tty.send("s\rT\rs\r", "Zoneamento").send("\r", "Peso total")
        assert (tty.screen.display[0].strip(), tty.find("Zona =")[0]) == ("", 2)
        tty.send("\rn\rs\rn\rs\rn\r", "Velocidade media")
        values = [line[40:].rstrip() for line in tty.screen.display[3:12:2]]
        assert values == ["   99", "  4.5", "   20", "0.004", "   50"]
    assert "123456789.00" in (tmp_path / "WGT.LST").read_text("utf-8")


def test_the_lesson_lists_its_code_and_ends_beside_best_even_without_braille():
    with Emulator("learn", PYTHONUTF8="0", PYTHONIOENCODING="ascii") as tty:
        tty.wait("q quit").send("3" + RIGHT * 4, "Swap 2 saves")
        assert (tty.text.count("?"), tty.text.count(".") > 50) == (1, True)
        tty.send("l", "> 580-680")
        tty.resize(140, 30)
        tty.wait(lambda: "Leave: " in tty.text and "> 580-680" in tty.text)
        assert tty.send("9" + RIGHT * 4, "A modern search saves").text.count("Fleet") == 2


def test_closing_the_window_keeps_the_recording_and_leaves_nothing_else(tmp_path):
    with Emulator("--record", "run.txt", cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r13\rs\r", "nome do arquivo")
        tty.process.send_signal(signal.SIGHUP)
        tty.process.wait()
    assert [path.name for path in tmp_path.iterdir()] == ["run.txt"]
    assert (tmp_path / "run.txt").read_text("utf-8").endswith("digitar dados ? s\n")


def test_the_status_line_says_that_1_000_is_one_while_it_is_typed_and_after():
    remark = "1.000 e lido como o decimal 1; para milhar, digite 1000"
    with Emulator() as tty:
        tty.wait(ENTER).send("\r3\rn\r", "X ( 1 )").send("1.000", remark)
        assert tty.send("\r", "Y ( 1 )").find(remark)[0] == 25
        assert remark not in tty.send("1.5\r", "X ( 2 )").text
