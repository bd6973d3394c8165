"""Reading and writing: the 1987 record files, delimited text and VRPLIB."""
