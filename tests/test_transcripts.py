import pytest

from tests.transcripts import EXPECTED, TRANSCRIPTS


@pytest.mark.parametrize("name", TRANSCRIPTS)
def test_a_whole_run_shows_what_is_stored(name):
    stored = (EXPECTED / name).read_text(encoding="utf-8")
    assert TRANSCRIPTS[name]().splitlines() == stored.splitlines(), "see tests/transcripts.py"
