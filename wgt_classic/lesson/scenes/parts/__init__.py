"""The words, sums and pictures that several scenes share, with the practice and the guide."""
