"""A user's own tables, in delimited text or in a workbook.

A table is read in three steps:

1. `delimited.py` or `workbooks/` splits the file into a `Grid` of cells.
2. `schema/` finds what the grid means, as a `TableSchema`. It asks what it cannot tell.
3. `read/` takes the figures out of the grid, exactly as the schema says.

`cells.py`, `headings.py` and `units.py` know what one cell, heading or unit can mean.
"""
