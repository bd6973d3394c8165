"""Our own search for the cheapest fleet and routes. Start with `search.py`."""
