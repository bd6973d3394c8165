"""What the menu says of its own screens. The guide only watches: it never changes a run.

Each screen names its `Subject`. A module for each procedure turns that into an `Explanation`,
`questions.py` explains what is asked, and `layout.py` fits both to the window.
"""
