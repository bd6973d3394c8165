"""Practice: a fresh small problem, its questions, and their marking."""
