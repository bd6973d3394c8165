"""These modules decide what a table means. They give a `TableSchema`, and read no figure for use.

`points.py`, `depot.py`, `fleet.py`, `matrix.py` and `pairs.py` each serve one kind of table.
They share the steps:

1. `rows.py` finds the header, and tells the rows of data from titles and remarks.
2. `columns.py` gives each column its role and its unit.
3. `totals.py` leaves out the rows of totals.
4. `decimals.py` settles whether 1.200 is a decimal or twelve hundred.

Whatever the file does not prove is a doubt. The schema lists the candidates, and goes on without
that role, so that one refusal can list every doubt.
"""
