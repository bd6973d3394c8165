"""Benchmark instances: VRPLIB, and the older layouts of OR-Library and Taillard."""
