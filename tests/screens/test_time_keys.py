"""Pausing, stepping and looking back, in a real pseudo-terminal."""

import time

import numpy as np
import pytest

from tests.emulator import DOWN, ESCAPE, HOME, LEFT, PAGE_DOWN, PAGE_UP, RIGHT, UP, Emulator

ENTER = "Tecle Enter para continuar"
TO_OPT2 = "\r13\rs\rCW13\r\rn\rs\rCW13\r1\r1\r\rn\rn\r\r\r"
TO_COSTKM = TO_OPT2 + "\r\r\rs\r3\rFROTA1\rn\rn\r"


def rows_of_1987(tty):
    return [row[:80].rstrip() for row in tty.screen.display[:24]]


def last_row(tty):
    return [row for row in rows_of_1987(tty) if row][-1].split()


def test_a_table_is_paused_and_stepped_through_the_rows_of_the_transcript(wgt):
    transcript = wgt("--seed original", typed=TO_COSTKM.replace("\r", "\n")).out
    lines = transcript.partition("Matriz de Custos")[2].splitlines()
    rows = [line.split() for line in lines if line[1:2].isdigit()]
    with Emulator("--seed", "original") as tty:
        tty.wait(ENTER).send(TO_COSTKM + " ", "Espaco seguir")
        time.sleep(0.3)
        for row in rows[:9]:
            tty.wait(lambda row=row: last_row(tty) == row).send(RIGHT)
        tty.send(LEFT * 2, lambda: last_row(tty) == rows[7])
        tty.send(" ", "642.0")


def test_opt2s_counters_are_stepped_from_the_drawn_tour():
    with Emulator("--seed", "original") as tty:
        tty.wait(ENTER).send(TO_OPT2 + " ", "Espaco seguir")
        assert "Somaflag =  13" not in tty.text
        before = rows_of_1987(tty)
        tty.send(RIGHT, lambda: rows_of_1987(tty) != before)
        tty.send(LEFT, lambda: rows_of_1987(tty) == before)
        tty.send("x", "Somaflag =  13").wait(ENTER)


def test_looking_back_shows_every_line_of_the_transcript(wgt):
    transcript = wgt("--seed original", typed=TO_COSTKM.replace("\r", "\n")).out
    wanted = transcript.partition("\n")[2].partition("Tecle S para imprimir")[0].splitlines()
    with Emulator("--seed", "original") as tty:
        present = rows_of_1987(tty.wait(ENTER).send(TO_COSTKM + "x", "? x"))
        seen = set(present)
        while "W G T" not in tty.text:
            shown = tty.text
            seen |= set(rows_of_1987(tty.send(PAGE_UP, lambda shown=shown: tty.text != shown)))
        missing = {line.rstrip() for line in wanted} - seen
        assert {line.strip() for line in missing} == {"Lendo"}
        tty.send(PAGE_DOWN, "Numero de pontos ? 13").send(RIGHT + DOWN + UP + HOME, "W G T")
        tty.send(ESCAPE, lambda: rows_of_1987(tty) == present)


def test_two_million_lines_can_be_looked_through_in_little_memory(tmp_path):
    points = np.random.default_rng(1).integers(1, 1000, (2000, 3))
    points[0, 2] = 0
    np.savetxt(tmp_path / "p.csv", points, "%d", ",", header="x,y,p", comments="")
    with Emulator(cwd=tmp_path) as tty:
        tty.wait(ENTER).send("\r\rs\rp\r" + "\r" * 181 + "n\rn\rs\r", "Espaco pausar")
        tty.send("x", "gravar os dados").wait(" 1999    2000")
        tty.send(PAGE_UP + LEFT + PAGE_DOWN, " 1       2  ")
        try:
            with open(f"/proc/{tty.process.pid}/status") as status:  # noqa: PTH123
                peak = int(status.read().partition("VmHWM:")[2].split()[0])
        except FileNotFoundError:
            pytest.skip("this system does not tell a process's peak memory")
        assert peak < 200_000  # kB; the matrix alone takes 32,000


def test_a_small_window_says_what_it_needs():
    with Emulator("--lang", "en", size=(60, 20)) as tty:
        tty.wait("This window is 60x20. The screens need 80x24.").resize(80, 24)
        tty.wait(lambda: "This window" not in tty.text and "Press Enter" in tty.text)


def test_pasted_lines_are_answers():
    with Emulator() as tty:
        tty.wait(ENTER).send("\x1b[200~\r\n13\r\ns\nCW13\n\nn\n\x1b[201~", "Matriz de distancias")
