"""Pages in headless Chromium. The `browser` fixture skips a test where there is none."""

from contextlib import contextmanager
from pathlib import Path

SHALLOW = 1280, 585  # a projector's window, less the browser's own bars
PROJECTOR, UPRIGHT, SIDEWAYS = (1280, 720), (390, 664), (664, 390)

OVERFLOWING = """() => [...document.querySelectorAll("html, body *:not(svg *)")]
    .filter((each) => !each.closest(".screen")) // which pans
    .filter((each) => each.checkVisibility())
    .filter((each) => each.getBoundingClientRect().right > innerWidth + 1
        || (each.clientWidth && each.scrollWidth > each.clientWidth + 1))
    .map((each) => each.outerHTML.slice(0, 80))"""

# As it is shown, so a label counts at its picture's scale.
SMALL_TEXT = """() => [...document.querySelectorAll("body *:not(script, title, option)")]
    .filter((each) => each.checkVisibility())
    .filter((each) => [...each.childNodes].some((node) => node.data?.trim()))
    .filter((each) => parseFloat(getComputedStyle(each).fontSize)
        * (each.getScreenCTM?.().a ?? 1) < 11.99)
    .map((each) => each.outerHTML.slice(0, 80))"""

OUTSIDE_ITS_PICTURE = """() => [...document.querySelectorAll("svg :is(polyline, path, text)")]
    .filter((each) => each.checkVisibility())
    .filter((each) => {
        const box = each.getBoundingClientRect();
        const frame = each.closest("svg").getBoundingClientRect();
        return box.width && Math.max(frame.left - box.left, box.right - frame.right,
            frame.top - box.top, box.bottom - frame.bottom) > 2;
    })
    .map((each) => each.outerHTML.slice(0, 80))"""

FAULTS = f"() => [{OVERFLOWING}, {SMALL_TEXT}, {OUTSIDE_ITS_PICTURE}].flatMap((find) => find())"

NO_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("denied", "SecurityError"); } })"""


@contextmanager
def opened(browser, name, size=PROJECTOR, link="", first_script="", **settings):
    """The page, which may make no request but for itself, and raise no error."""
    viewport = {"width": size[0], "height": size[1]}
    is_phone = size in (UPRIGHT, SIDEWAYS)
    page = browser.new_page(viewport=viewport, has_touch=True, is_mobile=is_phone, **settings)
    page.set_default_timeout(10_000)
    if first_script:
        page.add_init_script(first_script)
    address, requests, errors = Path(name).resolve().as_uri(), [], []
    page.on("request", lambda request: requests.append(request.url.partition("#")[0]))
    page.on("pageerror", errors.append)
    page.on("console", lambda message: errors.append(message.text))
    page.goto(address + link)
    yield page
    assert (set(requests), errors) == ({address}, [])
    page.close()


def printed_pages(page, paper):
    return page.pdf(format=paper, landscape=False).count(b"/Type /Page\n")
