"""The quiz and the worksheets, in headless Chromium."""

from pathlib import Path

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
def quiz(page_of):
    return page_of("practice --seed 3 --lang en --quiz")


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
        assert ("sign turned" in told, "Legs of" in told) == (True, False)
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
        page.tap("article:visible .keep")
        assert page.inner_text("body") == before
        page.dblclick("article:visible .again")
        assert "Erase all the answers of student 2?" in page.inner_text("body")
        assert "first try: 6/8" in page.inner_text("body")
        page.tap("article:visible .erase")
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


@pytest.mark.parametrize("language", ["en", "pt", "pt --day"])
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


def test_a_shared_phone_says_whose_work_it_shows_and_keeps_the_picker_in_view(browser, quiz):
    with opened(browser, quiz, UPRIGHT) as page:
        page.select_option("#student", "7")
        answer(page, 8, "1 2")
        page.goto(page.url.partition("#")[0])
        assert "the work of student 7. If that is not you" in page.inner_text("body")
        page.locator("article:visible .again").scroll_into_view_if_needed()
        assert 0 <= page.locator("#student").bounding_box()["y"] < 50
        assert "seed" not in page.inner_text("body") + page.title()


def test_a_double_tap_is_one_try(browser, wgt, quiz):
    gain = key(wgt, 3)[0]
    with opened(browser, quiz, UPRIGHT, "#student-1") as page:
        for typed in (gain + 1, gain + 1, f"{gain + 1},0"):
            assert "Try once more" in answer(page, 1, typed)
        assert "Right." in answer(page, 1, gain)


def test_tabs_share_one_lists_answers_and_lists_do_not(browser, wgt, quiz):
    wgt("practice --seed 3 --count 5 --lang en --quiz b.html")
    gain, giro, *_ = key(wgt, 3)
    with browser.new_context(has_touch=True) as phone:
        first, second, other = (phone.new_page() for _ in range(3))
        for page, name in ((first, quiz), (second, quiz), (other, "b.html")):
            page.goto(f"{Path(name).resolve().as_uri()}#student-1")
        answer(first, 1, gain)
        answer(second, 2, giro)
        for page, score in ((first, 2), (other, 0)):
            page.reload()
            assert f"first try: {score}/8" in page.inner_text("body")


def test_it_marks_in_a_sandboxed_frame_of_an_old_browser(browser, wgt, quiz):
    gain, giro, *_ = key(wgt, 3)
    Path("frame.html").write_text('<iframe sandbox="allow-scripts" src="a.html" height="900">')
    with browser.new_page(has_touch=True) as page:
        page.add_init_script("delete Array.prototype.at")
        page.goto(Path("frame.html").resolve().as_uri())
        frame = page.frame_locator("iframe")
        frame.locator("#student").select_option("1")
        assert "Right." in answer(frame, 1, gain)
        frame.locator("#answer-1-2 input").fill(giro)
        frame.locator("#answer-1-2 input").press("Enter")
        assert "first try: 2/8" in frame.locator("body").inner_text()
        assert "The ? is your answer to question 4" in frame.locator("#answer-1-5").inner_text()
