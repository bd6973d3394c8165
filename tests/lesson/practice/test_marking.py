"""Answers as students type them."""

import pytest

from wgt_classic.lesson.practice.marking import RIGHT, Marking

MINUS_ONE = Marking("number", {"-1": RIGHT}, "no")
COST = Marking("number", {"63": RIGHT}, "no")
VEHICLE = Marking("letter", {"A": "no", "B": RIGHT, "C": "no"})
TOUR = Marking("tour", {"1324": RIGHT}, "no")
CUT = Marking("starts", {"47": RIGHT, "357": "no", "4567": "no", "45": "no"}, ignored="29")
PAIR = Marking("pair", {"13": RIGHT, "12": "no"})

SPELLINGS = [
    (
        MINUS_ONE,
        ["- 1", "\u20131", "\u2212 1", "-1,0", "-1.", "-R$ 1"],
        ["1", "-1,5"],
        ["--1", "-"],
    ),
    (COST, ["R$ 63", "r$63,00", "$63", "+63", "R$\u00a063"], ["6.3", "-63"], ["6 3", "63 ou 64"]),
    (
        VEHICLE,
        ["(b)", "b)", "B.", "o B", "é o b", "veículo B"],
        ["a", "o C"],
        ["a ou b", "a/b", "ab"],
    ),
    (TOUR, ["1 3 2 4", "1-3-2-4", "1324"], ["1 2 3 4"], ["", "one"]),
    (
        CUT,
        [
            "2 4 7",
            "7,4",
            "4-7",
            "2-4-7",
            "2-4-7-9",
            "2-3, 4-6, 7",
            "2 - 3; 4\u20136; 7-8",
            "2-4 4-7 7-9",
        ],
        ["2-5, 4-6, 7", "2-4-5", "2, 3-4, 5-6, 7-8"],
        ["", "2 4 8 1"],
    ),
    (PAIR, ["1 3", "3 e 1", "1-3"], ["1 2"], ["1", "1 2 3"]),
]


@pytest.mark.parametrize(("marking", "right", "wrong", "unread"), SPELLINGS)
def test_an_answer_is_right_wrong_or_no_answer(marking, right, wrong, unread):
    expected = dict.fromkeys(right, RIGHT) | dict.fromkeys(wrong, "no") | dict.fromkeys(unread)
    assert {typed: marking.hint(typed) for typed in expected} == expected
