"""WGT Classic: the 1987 fleet size and mix program, re-created."""
