"""The slides and the quiz in WebKit, the engine of every browser on an iPhone."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from wgt_classic.lesson.web import STYLE

# Safari has had these only since iOS 15.4, or later.
TOO_NEW = r":has\(|\.at\(|\(\?<[=!]|\.findLast|structuredClone|\.toSorted|\.toReversed|@layer"

# Selenium warns of a call that it makes itself.
pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr")


@pytest.fixture(scope="module")
def display():
    if not (shutil.which("WebKitWebDriver") and shutil.which("Xvfb")):
        pytest.skip("there is no WebKitWebDriver or Xvfb: install webkit2gtk-driver and xvfb")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield f":{server.stdout.readline().strip()}"
        server.terminate()


@pytest.fixture
def webkit(display):
    service = webdriver.WebKitGTKService(
        shutil.which("WebKitWebDriver"), env=os.environ | {"DISPLAY": display}
    )
    with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as driver:
        yield driver


def find(driver, selector):
    return driver.find_element("css selector", selector)


def press(driver, *keys):
    webdriver.ActionChains(driver).send_keys(*keys).perform()


def test_the_slides_turn_move_and_price_a_cut(webkit, wgt):
    wgt("learn --lang en --html a.html")
    webkit.get(Path("a.html").resolve().as_uri() + "#kombi-1")
    assert "6506" not in find(webkit, ".now").text
    press(webkit, Keys.RIGHT)
    assert "6506" in find(webkit, ".now").text

    press(webkit, "3", Keys.RIGHT, ".", ".")
    assert "from 194 to 182" in find(webkit, ".now .told").text

    press(webkit, "4", Keys.RIGHT * 3)
    find(webkit, ".now .best").click()
    assert "This is the best cut" in find(webkit, ".now .outcome").text

    press(webkit, Keys.RIGHT * 5, "." * 3)
    assert "F(6) = 460, by I = 4" in find(webkit, ".now").text
    assert find(webkit, ".now .route").text == "1-7-6-1"

    press(webkit, "1")
    too_wide = webkit.execute_script("""
        return [...document.querySelectorAll("section, .reveal")].flatMap(() => {
            const { id } = document.querySelector(".now");
            const { scrollWidth, clientWidth } = document.querySelector("main");
            document.getElementById("next").click();
            return scrollWidth > clientWidth + 1 ? [id] : [];
        });""")
    assert (too_wide, find(webkit, ".now").get_attribute("id")) == ([], "references-1")


def test_the_quiz_marks_every_answer_and_keeps_them(webkit, wgt):
    wgt("practice --day --seed 3 --count 2 --lang en --quiz q.html")
    questions = wgt("practice --day --seed 4 --json").json["questions"]
    webkit.get(Path("q.html").resolve().as_uri())
    Select(find(webkit, "#student")).select_by_visible_text("2")
    boxes = webkit.find_elements("css selector", "#student-2 input")
    for box, question in zip(boxes, questions, strict=True):
        box.send_keys(question["answer"], Keys.ENTER)
    assert "first try: 8/8" in find(webkit, "#student-2").text
    webkit.refresh()
    assert "first try: 8/8" in find(webkit, "#student-2").text


def test_no_page_needs_what_ios_15_lacks():
    files = [*STYLE.parents[1].rglob("*.js"), STYLE]
    assert len(files) > 3
    assert [path.name for path in files if re.search(TOO_NEW, path.read_text("utf-8"))] == []
