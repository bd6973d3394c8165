"""The slides, the worksheets and the report, in headless Chromium."""

import re
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

import wgt_classic

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on the PATH")

SIZES = [(1280, 720), (390, 844)]
OVERFLOWING = """() => [...document.querySelectorAll("html, body *:not(svg *)")]
    .filter((each) => each.checkVisibility())
    .filter((each) => each.getBoundingClientRect().right > innerWidth + 1
        || (each.clientWidth && each.scrollWidth > each.clientWidth + 1))
    .map((each) => each.outerHTML.slice(0, 80))"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=CHROMIUM)
        yield launched
        launched.close()


@contextmanager
def opened(browser, name, size=SIZES[0], link=""):
    """The page, which may make no request but for itself, and raise no error."""
    page = browser.new_page(viewport={"width": size[0], "height": size[1]})
    address, requests, errors = Path(name).resolve().as_uri(), [], []
    page.on("request", lambda request: requests.append(request.url.partition("#")[0]))
    page.on("pageerror", errors.append)
    page.on("console", lambda message: errors.append(message.text))
    page.goto(address + link)
    yield page
    assert (set(requests), errors) == ({address}, [])
    page.close()


def shown(page):
    (slide,) = page.locator("section:visible").all()
    return slide


def test_keys_buttons_links_and_play_step_to_the_total_of_solve(browser, wgt):
    wgt("learn CW13 --seed 3 --lang en --html a.html")
    with opened(browser, "a.html", link="#opt2-2") as page:
        assert "Somaflag = 0; next I" in shown(page).locator("mark").inner_text()
        page.keyboard.press("ArrowLeft")
        assert page.url.endswith("#opt2-1")
        page.keyboard.press("ArrowRight")
        page.click("#next")
        assert page.url.endswith("#opt2-3")
        page.click("#back")
        assert shown(page).get_attribute("id") == "opt2-2"
        page.click("#play")
        page.wait_for_selector("#opt2-3", state="visible")
        page.click("text=Pause")
        page.click("nav a >> nth=6")
        page.wait_for_selector("#what-if-1", state="visible")
        page.evaluate("location.hash = '#best-7'")  # a step that has no slide
        page.wait_for_selector("#best-1", state="visible")
        total = wgt("solve CW13 --seed 3 --json").json["total_cost"]
        assert f"Total cost {total:.2f}" in shown(page).text_content()
        assert "Total cost 602.00" in shown(page).text_content()


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("arguments", ["--lang pt", "CW13 --fleet 13 --seed 1"])
def test_no_slide_overflows(browser, wgt, size, arguments):
    wgt(f"learn {arguments} --html a.html")
    with opened(browser, "a.html", size) as page:
        faults = page.evaluate(
            f"""() => [...document.querySelectorAll("section")].flatMap((slide) => {{
                const tall = document.documentElement.scrollHeight > innerHeight + 1
                    || slide.scrollHeight > slide.clientHeight + 1;
                const faults = [...({OVERFLOWING})(), ...(tall ? [slide.id] : [])];
                document.getElementById("next").click();
                return faults;
            }})"""
        )
        assert faults == []


def test_names_stay_text_and_a_large_problem_stays_short(browser, wgt):
    Path("p.csv").write_text("name,x,y,p\nD,0,0,0\n</svg><img src=x>,1,1,1\n</title><b>&,2,0,1\n")
    wgt("learn p.csv --fleet 1 --html a.html")
    with opened(browser, "a.html", link="#problem-1") as page:
        assert page.locator("img").count() == 0
        assert "</svg><img src=x>" in shown(page).text_content()
    wgt("learn CE101 --seed 1 --lang en --html b.html")
    assert Path("b.html").stat().st_size < 3e6
    assert Path("b.html").read_text(encoding="utf-8").count("<section") < 45


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_each_worksheet_takes_one_page_and_the_keys_follow(browser, wgt, language, paper):
    def pages(page):
        return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper)))

    wgt(f"practice --seed 1 --count 12 --lang {language} --html a.html")
    with opened(browser, "a.html", SIZES[paper == "A4"]) as page:
        assert page.evaluate(OVERFLOWING) == []
        kinds = page.eval_on_selector_all("section", "all => all.map((each) => each.className)")
        assert kinds == ["sheet"] * 12 + ["key"] * 12
        assert len(set(page.locator(".sheet .row").all_inner_texts())) == 12
        page.eval_on_selector_all(".key", "all => all.slice(1).forEach((each) => each.remove())")
        assert pages(page) == 12 + 1


@pytest.mark.parametrize("size", SIZES)
def test_the_report_is_whole_and_fits(browser, wgt, size):
    language = "en" if size == SIZES[0] else "pt"
    wgt(f"thesis --runs 5 --lang {language} --html a.html")
    with opened(browser, "a.html", size) as page:
        if size != SIZES[0]:  # on a phone, a wide table scrolls inside its own box
            assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
            page.eval_on_selector_all(".table", "all => all.forEach((each) => each.remove())")
        assert page.evaluate(OVERFLOWING) == []
        text, captions = page.inner_text("body"), page.locator("figcaption").all_inner_texts()
        assert wgt_classic.__version__ in text
        assert "wgt solve CE101 --fleet 19 --seed " in text
        assert sum("percentil" not in caption for caption in captions) == 7 + 12 + 4 + 4 + 3
        assert sum("percentil" in caption for caption in captions) > 60
        assert bool(re.search(r"\b(the|and|seeds?|matched)\b(?<!--seed)", text)) == (
            language == "en"
        )
