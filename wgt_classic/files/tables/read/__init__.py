"""Taking the figures out of a table, exactly as its survey says. Nothing is guessed here."""
