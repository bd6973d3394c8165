"""The quiz and the worksheets, in headless Chromium."""

import pytest

from tests.browser import FAULTS, NO_STORAGE, OVERFLOWING, SIDEWAYS, UPRIGHT, opened, printed_pages
from tests.lesson.practice.test_marking import SPELLINGS
from wgt_classic.lesson.practice.exercise import exercises_from
from wgt_classic.lesson.practice.questions import questions_on

TYPED = [
    *("", " ", "0", "-0", "2,5", "2.5", "1e2", "1e999", "nan", "inf", "0x10", "1_0", "٣", "1.000"),
    *("1,000", "1.234,5", "1 2", "2 1", "2,4", "2 4 6", "a", "constructor", "<b>", "+"),
    *(typed for _, *kinds in SPELLINGS for kind in kinds for typed in kind),
]


@pytest.fixture
def quiz(wgt):
    wgt("practice --seed 3 --lang en --quiz a.html")
    return "a.html"


def answer(page, number, typed):
    form = page.locator("article:visible form").nth(number - 1)
    form.locator("input").fill(str(typed))
    form.locator("button").tap()
    return form.inner_text()


def key(wgt, seed):
    return [each["answer"] for each in wgt(f"practice --seed {seed} --json").json["questions"]]


def test_a_student_gets_a_hint_a_second_try_and_then_the_working(browser, wgt, quiz):
    gain, giro, *rest = key(wgt, 4)
    with opened(browser, quiz, UPRIGHT) as page:
        assert "not for grades" in page.inner_text("body")
        assert page.locator("article").count() == 40
        page.select_option("#student", "2")
        assert "no answer of this kind" in answer(page, 1, "oops")
        told = answer(page, 1, -gain)
        assert ("sign turned" in told, "Dant" in told) == (True, False)
        assert "Right." in answer(page, 1, f"{gain},0")
        assert giro not in answer(page, 2, "1 2")
        assert f"The answer is {giro}." in answer(page, 2, "1 3")
        for number, right in enumerate(rest, start=3):
            assert "Right." in answer(page, number, right)
        before = page.inner_text("body")
        assert "first try: 6/8" in before
        page.reload()
        assert page.inner_text("body") == before
        page.tap("article:visible .again")
        assert "first try: 0/8" in page.inner_text("body")


def test_the_page_and_the_terminal_mark_alike(browser, quiz):
    with opened(browser, quiz) as page:
        for student, exercise in zip(range(1, 41), exercises_from(3), strict=False):
            for index, question in enumerate(questions_on(exercise)):
                right = question.answer
                spellings = [f"{right}{end}" for end in ("", ".", ",0", ".00", " ", " 1", "e0")]
                typed = [*TYPED, *question.marking.hints, *spellings, f"\u2212{right}", f"0{right}"]
                on_the_page = page.evaluate(
                    """([student, index, typed]) => typed.map((each) => hintFor(
                        document.querySelectorAll(`#student-${student} form`)[index], each))""",
                    [student, index, typed],
                )
                at_a_terminal = {each: question.marking.hint(each) for each in typed}
                assert dict(zip(typed, on_the_page, strict=True)) == at_a_terminal


@pytest.mark.parametrize("size", [UPRIGHT, SIDEWAYS])
def test_the_quiz_fits_a_phone_and_marks_with_storage_off(browser, wgt, size):
    wgt("practice --seed 3 --count 12 --lang pt --quiz a.html")
    with opened(browser, "a.html", size, first_script=NO_STORAGE) as page:
        for student in range(1, 13):
            page.select_option("#student", str(student))
            assert page.evaluate(FAULTS) == []
        assert "Certo" in answer(page, 1, key(wgt, 14)[0])


def test_with_no_script_the_quiz_has_every_problem_and_its_working(browser, quiz):
    with opened(browser, quiz, UPRIGHT, java_script_enabled=False) as page:
        assert page.locator("article:visible").count() == 40
        assert page.locator("summary:visible").count() == 40 * 8


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_each_worksheet_takes_one_page_and_the_keys_follow(browser, wgt, language, paper):
    wgt(f"practice --seed 1 --count 12 --lang {language} --html a.html")
    with opened(browser, "a.html") as page:
        assert page.evaluate(OVERFLOWING) == []
        kinds = page.eval_on_selector_all("section", "all => all.map((each) => each.className)")
        assert kinds == ["sheet"] * 12 + ["key"] * 12
        assert len(set(page.locator(".sheet .row").all_inner_texts())) == 12
        page.eval_on_selector_all(".key", "all => all.slice(1).forEach((each) => each.remove())")
        assert printed_pages(page, paper) == 12 + 1
