"""The lesson as a web page: `deck.py` makes the slides, of `blocks.py` and `activities.py`."""
