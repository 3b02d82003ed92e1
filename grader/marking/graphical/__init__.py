"""Marking the graphical method. `run` is the way in."""
