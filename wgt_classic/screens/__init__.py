"""The 1987 dialogue: a file per procedure, on one small terminal layer."""
