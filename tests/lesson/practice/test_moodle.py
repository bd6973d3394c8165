"""The bank, read by the grammar of Cloze, and held to the keys of the listing."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.lesson.practice.test_day import worked
from tests.lesson.practice.test_practice import independent_key

FIELD = re.compile(r"\{1:([A-Z_]+):(.*?)(?<!\\)\}")
OPTION = re.compile(r"(=|%0%)?([^#]+)(?:#(.+))?")


def problems(wgt, options):
    assert wgt(f"practice {options} --moodle bank.xml").status == 0
    category, *clozes = ElementTree.parse("bank.xml").getroot()
    assert category.findtext("category/text").startswith("$course$/top/")
    assert {each.get("type") for each in clozes} == {"cloze"}
    return [each.findtext("questiontext/text") for each in clozes]


def fields(text):
    """Each field's kind, its right answers, and its feedback on each wrong one."""
    found = []
    for kind, listed in FIELD.findall(text):
        options = [OPTION.fullmatch(each).groups() for each in listed.split("~")]
        answers = [answer.removesuffix(":0.001") for _, answer, _ in options]
        assert len(set(answers)) == len(answers) > 1
        right = [x for x, (mark, *_) in zip(answers, options, strict=True) if mark == "="]
        wrong = {
            x: told for x, (mark, _, told) in zip(answers, options, strict=True) if mark != "="
        }
        if kind == "MULTIRESPONSE_H":
            right = [" ".join(["2", *right])]
        found.append((kind, right, wrong))
    assert text.count("{") == text.count("}") == len(found) == 8
    return found


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_right_answer_is_marked_right_and_no_other(wgt, language):
    kinds_of_cut = set()
    for seed, text in enumerate(problems(wgt, f"--seed 0 --lang {language}")):
        _, key = independent_key(wgt(f"practice --seed {seed} --json").json)
        for (kind, right, wrong), answers in zip(fields(text), key.values(), strict=True):
            assert sorted(right) == sorted(map(str, answers))
            assert kind == "MULTIRESPONSE_H" or all(wrong.values())
            assert (kind == "NUMERICAL") == isinstance(answers[0], int)
        kinds_of_cut.add(fields(text)[6][0])
        assert not re.search("seed|semente", text)
    assert (seed, kinds_of_cut) == (39, {"MULTIRESPONSE_H", "MULTICHOICE"})


def test_a_day_has_its_keys_and_its_slips(wgt):
    for seed, text in enumerate(problems(wgt, "--seed 0 --count 4 --day --lang en")):
        key = worked(wgt(f"practice --seed {seed} --day --json").json)
        assert [right for _, right, _ in fields(text)[2:]] == [
            [str(x).removesuffix(".0")] for x in key.values()
        ]
        assert "with the prize" in fields(text)[7][2][f"{key['least_cost']:g}"]


def test_one_class_size_serves_every_file_and_a_quiz_beside_graded_work_gets_a_notice(wgt):
    told = wgt("practice --seed 1 --lang en --quiz q.html --html a.html --key k.html").err
    assert "for graded work" in told
    for name, section in (("a.html", "sheet"), ("k.html", "key")):
        assert Path(name).read_text(encoding="utf-8").count(f'<section class="{section}"') == 40
    for alone in ("--quiz q.html", "--html a.html --key k.html --moodle m.xml", "--moodle m.xml"):
        result = wgt(f"practice --seed 1 --lang en --count 2 {alone}")
        assert (result.status, "graded" in result.err) == (0, False)
