"""Tables as people keep them: delimited text and workbooks."""
