"""Ways to a plan: the 1987 method, the other algorithms of section 6.1, and fusion."""
