"""Several methods on the same problems and seeds, for `wgt compare` and for the library."""
