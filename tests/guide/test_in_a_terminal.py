"""The guide in a real pseudo-terminal."""

import pytest

from tests.emulator import CTRL_C, DOWN, END, ESCAPE, F1, F2, LEFT, PAGE_UP, RIGHT, UP, Emulator
from tests.screens.test_time_keys import ENTER, TO_COSTKM, rows_of_1987


def has_a_picture(tty):
    return any("\u2801" <= char <= "\u28ff" for row in tty.screen.display for char in row[80:])


def guide_text(tty, column=0):
    return " ".join(" ".join(row[column:] for row in tty.screen.display).split())


@pytest.mark.parametrize(
    ("size", "locale", "row"),
    [
        ((80, 25), "C.UTF-8", "This is row 1 of the thesis's Table 7.2. Printed in 1987: total"),
        ((132, 40), "pt_BR.UTF-8", "linha 1 da Tabela 7.2 da dissertação. Impresso em 1987: custo"),
    ],
)
def test_enter_alone_reaches_642_in_under_40_presses(size, locale, row):
    with Emulator("--guide", size=size, LANG=locale) as tty:
        tty.wait(ENTER)
        for __ in range(39):
            if "Taxa de utilizacao" not in (shown := tty.text):
                tty.send("\r", lambda shown=shown: tty.text != shown)
        assert "642.0" in tty.text
        assert row in guide_text(tty, 82 if size[0] > 80 else 0)
        assert has_a_picture(tty) == (size[0] > 80)
        assert tty.send("\r\r\r").exit_status() == 0


def test_a_question_mark_explains_and_esc_gives_the_screen_back():
    with Emulator("--seed", "original") as tty:
        before = tty.wait(ENTER).send("\r13\rs\rCW13\r\rn\rs\rCW13\r", "Ver de I").cells
        tty.send("?", "the first row to list").send(DOWN * 30, "take back the last answer")
        tty.send(ESCAPE, lambda: tty.cells == before)
        tty.send("1?", "? 1?").send(F1, "distancias_screens").send(F2, "Show from I =  ")
        tty.send(ESCAPE, "? 1?")


def test_the_row_that_is_paused_or_looked_back_at_is_the_one_explained():
    with Emulator("--seed", "original") as tty:
        tty.wait(ENTER).send(TO_COSTKM + " ", "Espaco seguir").send(RIGHT * 2 + "?", "Cost(2,4)")
        assert "1-6-7-1" in guide_text(tty)
        tty.send(ESCAPE, "Espaco seguir").send("x").send("\x1b[200~ \x1b[201~", "Taxa de util")
        tty.send(PAGE_UP + "?", "2 to 4 serves 6 7").send(ESCAPE, "Sequencia")
        tty.send(LEFT * 2 + "?", "F(6,14) = F(5,13) + Cost(13,14) = 604 + 38 = 642")


def test_beside_the_guide_the_screen_is_that_of_plain_wgt():
    screens = []
    for options in (["--guide"], []):
        with Emulator("--seed", 7, *options, size=(120, 25)) as tty:
            screens.append(rows_of_1987(tty.wait(ENTER).send(TO_COSTKM + "x", "? x")))
    assert screens[0] == screens[1]


def test_points_appear_as_they_are_typed_and_an_own_answer_ends_the_offer():
    with Emulator("--guide", size=(132, 40)) as tty:
        tty.wait(ENTER).send("\r3\r", "digitar dados")
        assert "Enter takes it" not in tty.text
        tty.send("n\r0\r0\r", "[1]").send("30\r40\r1\r", "Point 3 of 3 is next")
        assert any(row[82:].strip() == "2" for row in tty.screen.display)
        tty.send(UP * 7, "Enter takes it")


def test_an_open_guide_holds_a_finished_table_and_f2_reaches_both_languages():
    with Emulator("--guide") as tty:
        tty.wait(ENTER).send(END, "642.0").send(UP, "set a working day").send("\r", "Costkm")
        tty.wait("← step back").wait("Cost(14,14) is 0").send(F2, "Cost matrix")
        tty.send(F2, "quanto custaria cada viagem").send(F2, "what each trip would cost")
        assert tty.send(CTRL_C).exit_status() == 0


def test_a_tiny_window_and_a_plain_encoding_break_nothing():
    with Emulator("--guide", size=(20, 5), PYTHONUTF8="0", PYTHONIOENCODING="ascii") as tty:
        tty.wait("20x5").send(END + "?" + DOWN + ESCAPE).wait("20x5").resize(132, 40)
        tty.wait("642.0")
        assert tty.send(CTRL_C + CTRL_C).exit_status() == 0
        assert tty.left_as_found()


def test_a_pipe_has_no_guide_and_no_offers(wgt):
    typed = TO_COSTKM.replace("\r", "\n")
    guided = wgt("--guide", typed=typed)
    assert guided.out == wgt("--seed original", typed=typed).out
    assert "needs a terminal" in guided.err
