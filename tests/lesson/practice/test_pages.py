"""The quiz and the worksheets, in headless Chromium."""

import pytest

from tests.browser import OVERFLOWING, opened, printed_pages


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
