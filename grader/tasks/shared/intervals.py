"""Intervals and linear functions of a parameter, as mathematics."""

from grader.model.linear import format_linear
from grader.model.problem import Problem
from grader.solver.parametric import Affine, Interval


def parameter_of(problem: Problem) -> str:
    """t, unless a variable has that name."""
    return next((name for name in "tλθμ" if name not in problem.variables), "α")


def affine(function: Affine, name: str) -> str:
    terms = [(function.constant, ""), (function.slope, name)]
    return format_linear(reversed(terms) if function.constant < 0 < function.slope else terms)


def bracketed(interval: Interval, infinity: str = "∞", separator: str = ", ") -> str:
    low = f"(-{infinity}" if interval.low is None else f"[{interval.low}"
    high = f"+{infinity})" if interval.high is None else f"{interval.high}]"
    return low + separator + high


def compared(interval: Interval, name: str, closed: bool = True) -> str:
    low, high = interval
    less, more = ("<=", ">=") if closed else ("<", ">")
    if low is None:
        return f"-∞ < {name} < +∞" if high is None else f"{name} {less} {high}"
    if high is None:
        return f"{name} {more} {low}"
    return f"{name} = {low}" if low == high else f"{low} {less} {name} {less} {high}"
