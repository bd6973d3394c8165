"""The algorithms of Golden, Assad, Levy and Gheysens that section 6.1 describes."""
