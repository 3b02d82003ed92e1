"""Marking branch and bound. `run` is the way in."""
