"""The lesson as a web page: `deck.py` makes the slides, of `pictures.py` and `activities.py`."""

from pathlib import Path

STYLE = Path(__file__).with_name("slides.css")  # the quiz shares it
