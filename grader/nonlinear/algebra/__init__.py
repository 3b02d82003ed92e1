"""Formulas and exact real numbers, on SymPy. Nothing here knows of optimisation."""
