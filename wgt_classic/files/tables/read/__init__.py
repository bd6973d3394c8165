"""Taking the figures out of a table, exactly as its schema says. Nothing is guessed here."""
