"""Entering work on a page, for practice and for hand-in alike: the grid and the text box."""
