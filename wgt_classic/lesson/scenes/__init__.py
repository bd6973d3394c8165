"""Each scene tells one idea, as slides. `chapters.py` puts them in order."""
