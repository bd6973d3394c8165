"""The lesson: `story.py` is the run that it tells, in the scenes that `chapters.py` lists."""
