import pytest


@pytest.fixture
def example(wgt):
    wgt("learn --lang en --html a.html")
    return "a.html"
