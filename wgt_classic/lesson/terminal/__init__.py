"""The lesson in a terminal: `lesson.py` has its keys and screens, and `view.py` runs it."""
