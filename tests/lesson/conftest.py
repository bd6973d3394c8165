from pathlib import Path

import pytest

_PAGES = {}


@pytest.fixture
def page_of(wgt):
    """Give the file that a command writes. It takes seconds, so each command runs only once."""

    def write(command):
        path = Path("a.html")
        if command not in _PAGES:
            assert wgt(f"{command} {path}").status == 0
            _PAGES[command] = path.read_bytes()
        path.write_bytes(_PAGES[command])
        return path

    return write


@pytest.fixture
def example(page_of):
    return page_of("learn --lang en --html")
