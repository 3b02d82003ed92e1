"""The values of a parameter for which some polynomials in it are all nonnegative."""

from itertools import pairwise
from typing import NamedTuple

import sympy as sp
from sympy import Expr, Symbol

from grader.nonlinear.algebra.functions import is_polynomial
from grader.nonlinear.algebra.numbers import ascending, between, sign
from grader.nonlinear.algebra.zeros import zeros
from grader.nonlinear.undecided import Undecided


class Interval(NamedTuple):
    """Closed, but an end may be infinite."""

    low: Expr
    high: Expr


def where_nonnegative(polynomials: list[Expr], name: Symbol) -> list[Interval]:
    if not all(is_polynomial(polynomial, (name,)) for polynomial in polynomials):
        raise Undecided("parameter-class")

    def holds(value: Expr) -> bool:
        return all(sign(polynomial.xreplace({name: value})) >= 0 for polynomial in polynomials)

    roots = ascending(x for p in polynomials for x in zeros(p, name, (-sp.oo, sp.oo)))
    found: list[Interval] = []
    for low, high in pairwise([-sp.oo, *roots, sp.oo]):
        if holds(between(low, high)):
            start = found.pop().low if found and found[-1].high == low else low
            found.append(Interval(start, high))
        elif high.is_finite and holds(high):
            found.append(Interval(high, high))
    return found
