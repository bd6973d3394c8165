"""The report, in headless Chromium."""

import re

import pytest

import wgt_classic
from tests.browser import OVERFLOWING, PROJECTOR, SMALL_TEXT, UPRIGHT, opened


@pytest.mark.parametrize("size", [PROJECTOR, UPRIGHT])
def test_the_report_is_whole_and_fits(browser, wgt, size):
    language = "en" if size == PROJECTOR else "pt"
    wgt(f"thesis --runs 5 --lang {language} --html a.html")
    with opened(browser, "a.html", size) as page:
        assert "wgt solve" not in page.inner_text("body")
        page.eval_on_selector_all("details", "all => all.forEach((each) => (each.open = true))")
        assert page.evaluate(SMALL_TEXT) == []
        targets = page.eval_on_selector_all("p a", "all => all.map((each) => each.hash)")
        assert targets[:4] == ["#table-7-5", "#table-7-13", "#table-7-11", "#contents"]
        if size != PROJECTOR:  # on a phone, a wide table scrolls inside its own box
            assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
            page.eval_on_selector_all(".tables", "all => all.forEach((each) => each.remove())")
        assert page.evaluate(OVERFLOWING) == []
        links = page.eval_on_selector_all("nav a", "all => all.map((each) => each.hash)")
        assert links[1:14] == [f"#table-7-{number}" for number in range(1, 14)]
        assert [page.locator(f"h2{link}").count() for link in links] == [1] * len(links)
        text, captions = page.inner_text("body"), page.locator("figcaption").all_inner_texts()
        assert wgt_classic.__version__ in text
        assert "wgt solve CE101 --fleet 19 --seed " in text
        assert sum("percentil" not in caption for caption in captions) == 7 + 12 + 4 + 4 + 3
        assert sum("percentil" in caption for caption in captions) > 60
        assert bool(re.search(r"\b(the|and|seeds?|matched)\b(?<!--seed)", text)) == (
            language == "en"
        )
