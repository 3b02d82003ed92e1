"""Optima, stationary points and convexity, each with its proof or else `Undecided`."""
