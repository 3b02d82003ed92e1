"""Practice. The address of a page says all there is to its problem, so the server keeps nothing."""
