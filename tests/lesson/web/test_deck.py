"""The slides, as a student with a phone and a teacher with a projector meet them."""

import re
from itertools import pairwise, product
from pathlib import Path

import pytest

from tests import listing_1987
from tests.browser import (
    FAULTS,
    NO_STORAGE,
    PROJECTOR,
    SHALLOW,
    SIDEWAYS,
    UPRIGHT,
    opened,
    printed_pages,
)
from tests.lesson.web.slides import shown, swipe
from wgt_classic import load_fleet, load_problem

DAY = "--tmax 8 --tcorte 4 --tfixo 30 --ttaxa 6 --velocidade 20 --fuse pairs"
NAME = "</svg></script><img src=x>"

# Presses Next to the end, so it sees each question and then its answer.
EVERY_FAULT = f"""() => {{
    const faults = [];
    const presses = document.querySelectorAll("section, .reveal").length;
    for (let press = 0; press < presses; press++) {{
        const slide = document.querySelector(".now");
        const main = document.querySelector("main");
        main.scrollTop = main.scrollHeight;
        const footer = document.querySelector("footer").getBoundingClientRect();
        const isHidden = slide.getBoundingClientRect().bottom > footer.top + 1;
        if (isHidden) faults.push(`${{slide.id}} is under the footer`);
        faults.push(...({FAULTS})().map((fault) => `${{slide.id}} ${{fault}}`));
        document.getElementById("next").click();
    }}
    return faults;
}}"""

# Goes through every answer, and every step of a slide that moves.
SCROLLING = """() => {
    const main = document.querySelector("main");
    const scrolling = new Map();
    for (const press of document.querySelectorAll("section, .reveal")) {
        const slide = document.querySelector(".now");
        const frames = slide.querySelector(".stepper")?.dataset.frames ?? 1;
        for (let frame = 0; frame < frames; frame++) {
            const excess = main.scrollHeight - main.clientHeight;
            if (excess > (scrolling.get(slide.id) ?? 1)) scrolling.set(slide.id, excess);
            slide.querySelector(".step-on")?.click();
        }
        document.getElementById("next").click();
    }
    return [...scrolling];
}"""


@pytest.mark.parametrize("size", [UPRIGHT, SIDEWAYS, PROJECTOR])
@pytest.mark.parametrize(
    "arguments", ["--lang pt", "--lang en", "CW13 --fleet 13 --seed 1", "CE51 --seed 1 --lang pt"]
)
def test_no_text_is_small_and_nothing_is_hidden(browser, page_of, size, arguments):
    page_of(f"learn {arguments} --html")
    with opened(browser, "a.html", size) as page:
        assert page.evaluate(EVERY_FAULT) == []
        assert "scal" not in page.get_attribute("[name=viewport]", "content").replace(
            "initial-scale", ""
        )


@pytest.mark.parametrize(
    "rows",
    [
        ["Only,3,4,1"],
        ["Here,0,0,1", "Twin,0,1,2", "Other twin,0,1,2"],
        [f"Supermercado Nossa Senhora Aparecida {n},{n * 1000.37},0,{n}" for n in range(1, 12)],
    ],
    ids=["one customer", "shared places", "long names on a line"],
)
def test_an_odd_problem_fits_a_phone(browser, wgt, rows):
    Path("p.csv").write_text("\n".join(["name,x,y,demand", "Depot,0,0,0", *rows]))
    Path("f.csv").write_text(
        "name,capacity,fixed cost,cost per km\nVolkswagen Kombi,15,60.5,1.25\nMercedes,40,160,2\n"
    )
    assert wgt("learn p.csv --fleet f.csv --seed 1 --lang en --html a.html").status == 0
    with opened(browser, "a.html", UPRIGHT) as page:
        assert page.evaluate(EVERY_FAULT) == []
        assert "Volkswagen Kombi" in page.text_content("#fleet-1")


def test_the_example_has_30_slides_before_its_appendix(browser, example):
    with opened(browser, example, link="#summary-1") as page:
        assert "30/30" in shown(page).inner_text()


@pytest.mark.parametrize("size", [PROJECTOR, SHALLOW])
@pytest.mark.parametrize("arguments", ["--lang pt", "CE51 --seed 1 --lang pt"])
def test_on_a_projector_the_type_is_large_and_no_slide_scrolls(browser, page_of, size, arguments):
    page_of(f"learn {arguments} --html")
    with opened(browser, "a.html", size) as page:
        assert page.evaluate("parseFloat(getComputedStyle(document.body).fontSize)") >= 18
        assert page.evaluate(SCROLLING) == []


def test_keys_buttons_and_links(browser, wgt):
    wgt("learn CW13 --seed 3 --lang en --html a.html")
    with opened(browser, "a.html", link="#17") as page:
        assert shown(page).get_attribute("id") == page.locator("section").nth(16).get_attribute(
            "id"
        )
        page.evaluate("location.hash = '#giro-2'")
        page.wait_for_selector("#giro-2", state="visible")
        page.keyboard.press("ArrowRight")
        assert shown(page).get_attribute("id") == "costkm-2"
        page.keyboard.press("Tab")
        page.focus("#back")
        page.keyboard.press("Space")
        assert shown(page).get_attribute("id") == "giro-2"
        page.select_option("#chapter", index=6)
        assert shown(page).get_attribute("id") == "what-if-1"
        page.evaluate("location.hash = '#best-7'")  # a step that has no slide
        page.wait_for_selector("#best-1", state="visible")
        total = wgt("solve CW13 --seed 3 --json").json["total_cost"]
        assert f"Total cost {total:g}" in shown(page).text_content()


def test_a_swipe_turns_the_slide_and_controls_fit_a_thumb(browser, example):
    with opened(browser, example, UPRIGHT, "#3") as page:
        for across, down, place in ((-120, 0, 4), (120, 0, 3), (-20, 0, 3), (-60, 150, 3)):
            swipe(page, across, down)
            assert f"{place}/30" in shown(page).inner_text()
        for link in ("opt2-3", "your-cut-1", "what-if-2"):
            page.evaluate(f"location.hash = '#{link}'")
            page.wait_for_selector(f"#{link}", state="visible")
            for control in page.locator(":is(button, select, input, summary):visible").all():
                box = control.bounding_box()
                assert min(box["width"], box["height"]) >= 44


def test_an_answer_waits_for_a_tap_or_an_arrow_key(browser, example):
    with opened(browser, example, UPRIGHT, "#opt2-3") as page:
        assert "saves 12" not in shown(page).inner_text()
        assert "distance\t30\t30\t35\t13" in shown(page).inner_text()
        page.tap("#opt2-3 .reveal")
        assert "saves 12" in shown(page).inner_text()
        page.evaluate("location.hash = '#kombi-1'")
        page.wait_for_selector("#kombi-1", state="visible")
        assert "6506" not in shown(page).inner_text()
        page.keyboard.press("ArrowRight")
        assert "6506" in shown(page).inner_text()


def test_every_cut_that_a_student_can_tap_is_priced_as_the_listing_prices_it(browser, example):
    n, dist, p, fleet, times = listing_1987.inputs(load_problem("TURMA"), load_fleet("TURMA"), None)
    cost = listing_1987.costkm(n, dist, p, [None, 1, 3, 4, 7, 6, 5, 8, 9, 2], fleet, times)
    with opened(browser, example, UPRIGHT, "#your-cut-1") as page:
        for gap in (1, 3):
            page.locator(".cutting .gap").nth(gap).tap()
        assert "1248 (2 × A + 1 × C)" in shown(page).inner_text()
        assert page.locator(".now svg [data-trip][display=inline]").count() == 3
        for cuts in product([False, True], repeat=n - 2):
            told = page.evaluate(
                """(cuts) => {
                    document.querySelectorAll(".cutting .gap").forEach((gap, index) => {
                        if (gap.ariaPressed !== String(cuts[index])) gap.click();
                    });
                    return document.querySelector(".cutting .outcome").innerText;
                }""",
                list(cuts),
            )
            starts = [2, *(3 + index for index, is_cut in enumerate(cuts) if is_cut), n + 1]
            total = sum(cost[k][m] for k, m in pairwise(starts))
            assert (f"total: {total:g} " if total < 9e9 else "too heavy") in told
            assert ("This is the best cut" in told) == (total == 1248)


@pytest.mark.parametrize(
    ("step", "slider", "option"),
    [
        (1, 0, lambda factor: f"--cvv {4 * factor},{5 * factor},{6 * factor}"),
        (2, 1, lambda cost: f"--cfv 60,{cost},260"),
        (3, 0, lambda hours: f"--tmax {hours}"),
        (4, 0, lambda hours: f"--tcorte {hours}"),
    ],
)
def test_each_stop_of_a_slider_is_the_plan_of_solve(browser, wgt, example, step, slider, option):
    with opened(browser, example, UPRIGHT, f"#what-if-{step}") as page:
        control, maps = shown(page).locator("input").nth(slider), set()
        for stop in range(int(control.get_attribute("max")) + 1):
            control.fill(str(stop))
            value = float(control.get_attribute("aria-valuetext"))
            solved = wgt(f"solve TURMA --seed original {DAY} {option(value)} --json")
            expected = "no plan"
            if solved.status == 0:
                fleet = " + ".join(f"{count} × {v}" for v, count in solved.json["fleet"].items())
                expected = f"{fleet}, at a cost of {solved.json['total_cost']:g}"
            assert shown(page).locator(".outcome").inner_text().strip() == expected
            maps.add(shown(page).locator("svg:visible").inner_html())
        assert len(maps) > 1


def test_each_slider_moves_alone_and_dragging_it_is_no_swipe(browser, example):
    with opened(browser, example, UPRIGHT, "#what-if-2") as page:
        first, second, _ = shown(page).locator("input").all()
        first.fill("0")
        second.scroll_into_view_if_needed()
        box = second.bounding_box()
        swipe(page, -100, start=(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2))
        assert shown(page).get_attribute("id") == "what-if-2"
        assert (first.input_value(), second.input_value()) == ("4", "0")


def test_with_no_script_it_is_a_document_with_every_slide_and_answer(browser, example):
    with opened(browser, example, UPRIGHT, java_script_enabled=False) as page:
        assert page.locator("section:visible").count() == page.locator("section").count()
        assert page.locator(":is(button, input):visible").count() == 0
        text = page.inner_text("body")
        assert all(each in text for each in ("6506", "saves 12", "F(6) = 460", "Cfv B 180"))


def test_it_needs_no_storage_and_speaks_to_a_screen_reader_in_any_colours(browser, example):
    with opened(browser, example, UPRIGHT, "#opt2-3", NO_STORAGE, forced_colors="active") as page:
        assert page.get_attribute("main", "aria-live") == "polite"
        assert page.locator("svg:not([role=img][aria-label])").count() == 0
        picture = shown(page).locator("svg:visible")
        assert picture.evaluate("(svg) => getComputedStyle(svg).backgroundColor") == (
            "rgb(255, 255, 255)"
        )


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("arguments", ["--lang pt", "CW13 --fleet 13 --seed 1"])
def test_printing_gives_one_slide_a_page_with_its_answer(browser, page_of, paper, arguments):
    page_of(f"learn {arguments} --html")
    with opened(browser, "a.html") as page:
        assert printed_pages(page, paper) == page.locator("section").count()
        page.emulate_media(media="print")
        assert "6506" in page.inner_text("#kombi-1")


def test_names_stay_text_and_a_large_problem_stays_short_and_says_what_it_drops(browser, wgt):
    Path("p.csv").write_text(f"name,x,y,p\nD,0,0,0\n{NAME},1,1,1\n</title><b>&,2,0,1\n")
    Path("f.csv").write_text(f"name,capacity,fixed cost,cost per km\n{NAME},5,1,1\n")
    wgt("learn p.csv --fleet f.csv --html a.html")
    with opened(browser, "a.html", link="#problem-1") as page:
        assert page.locator("img").count() == 0
        assert NAME in shown(page).text_content()
        assert NAME in page.text_content("#what-if-2")
    wgt("learn CE101 --seed 1 --lang en --html b.html")
    large = Path("b.html").read_text(encoding="utf-8")
    assert len(large) < 3e6
    assert large.count("<section") < 40
    assert "labels and rows are left out" in large


@pytest.mark.parametrize(("problem", "customers"), [("", 8), ("CE51 --seed 1", 12)])
def test_the_board_has_demands_and_vehicles_and_can_show_the_best_cut(
    browser, wgt, problem, customers
):
    wgt(f"learn {problem} --lang en --html a.html")
    with opened(browser, "a.html", UPRIGHT, "#your-cut-1") as page:
        assert shown(page).locator(".line small").count() == customers
        assert "Capacity" in shown(page).inner_text()
        page.tap(".cutting .best")
        outcome = page.inner_text(".cutting .outcome")
        total, least = re.findall(r": ([\d.]*\d)", outcome)
        assert (total, "This is the best cut" in outcome) == (least, True)


def test_a_swipe_shows_the_answer_before_it_turns_the_slide(browser, example):
    with opened(browser, example, UPRIGHT, "#kombi-1") as page:
        swipe(page, -120)
        assert "6506" in shown(page).inner_text()
        swipe(page, -120)
        assert shown(page).get_attribute("id") == "problem-1"


def test_right_turns_one_slide_after_the_chapter_list_or_a_slider_was_clicked(browser, example):
    with opened(browser, example) as page:
        page.click("#chapter")
        page.keyboard.press("Escape")
        page.select_option("#chapter", index=6)
        page.keyboard.press("ArrowRight")
        assert shown(page).get_attribute("id") == "what-if-2"
        shown(page).locator("input").first.click()
        page.keyboard.press("ArrowRight")
        assert shown(page).get_attribute("id") == "what-if-3"


def test_dragging_a_wide_screen_pans_it_and_does_not_turn_the_slide(browser, example):
    with opened(browser, example, UPRIGHT, "#resumo-1987-1") as page:
        screen = shown(page).locator(".screen")
        swipe(page, -150, start=(300, screen.bounding_box()["y"] + 50))
        assert shown(page).get_attribute("id") == "resumo-1987-1"
        assert screen.evaluate("(screen) => screen.scrollLeft") > 0
