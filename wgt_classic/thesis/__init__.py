"""The experiments of the thesis's Chapter 7: declared as data, and run by the procedures."""
