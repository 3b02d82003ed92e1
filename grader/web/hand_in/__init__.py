"""Serving an assignment: who may come in, what they hand in, and how it is marked."""
