"""The lesson as a web page: `deck.py` puts together the slides that `slide.py` lays out."""

from pathlib import Path

STYLE = Path(__file__).with_name("slides.css")  # the quiz shares it
