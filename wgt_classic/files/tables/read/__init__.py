"""These modules take the figures out of a table, exactly as its schema says. They never guess."""
