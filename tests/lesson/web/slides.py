"""What a hand does to the slides."""


def shown(page):
    (slide,) = page.locator("section:visible").all()
    return slide


def swipe(page, across, down=0, start=(200, 90)):
    touch = page.context.new_cdp_session(page)
    for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)):
        point = {"x": start[0] + share * across, "y": start[1] + share * down}
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
