"""Functions given by formulas: their values, domains, derivatives and kinks."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import sympy as sp
from sympy import Expr, Symbol

from grader.nonlinear.algebra.numbers import Point, Variables, sign, tidy
from grader.nonlinear.undecided import Undecided

MAX_POWER = 1000
_KINKS = (sp.Abs, sp.sign, sp.Max, sp.Min)


class _Undefined(Exception):
    pass


def substituted(formula: Expr, variables: Variables, values: Iterable[Expr]) -> Expr:
    """With no check that the formula is defined there; `value_at` makes one."""
    return formula.xreplace(dict(zip(variables, values, strict=True)))


def value_at(function: Expr, variables: Variables, point: Sequence[Expr]) -> Expr | None:
    """None where the function is not defined."""
    try:
        return tidy(_evaluated(function, dict(zip(variables, point, strict=True))))
    except _Undefined:
        return None


def values_at(
    functions: Iterable[Expr], variables: Variables, point: Sequence[Expr]
) -> Point | None:
    values = tuple(value_at(function, variables, point) for function in functions)
    return None if None in values else values


def _evaluated(function: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    if not function.args or function.is_number:
        return values.get(function, function)
    parts = [_evaluated(part, values) for part in function.args]
    if function.is_Pow:
        base, power = parts
        if abs(power) > MAX_POWER:
            raise Undecided("too-large")
        if not (power.is_Integer and power > 0):
            side = sign(base)
            if (side == 0 and sign(power) <= 0) or (side < 0 and not function.exp.is_Integer):
                raise _Undefined
            return base**power if side else sp.S.Zero
    if isinstance(function, sp.exp) and abs(parts[0]) > MAX_POWER:
        raise Undecided("too-large")
    if isinstance(function, sp.log) and sign(parts[0]) <= 0:
        raise _Undefined
    if isinstance(function, sp.Abs | sp.sign):
        return sign(parts[0]) * (parts[0] if isinstance(function, sp.Abs) else sp.S.One)
    return function.func(*parts)


def domain_conditions(function: Expr) -> list[tuple[Expr, str]]:
    """What must be positive (">"), nonnegative (">=") or nonzero ("!=") for a value to exist."""
    conditions = [(logarithm.args[0], ">") for logarithm in function.atoms(sp.log)]
    for power in function.atoms(sp.Pow):
        if not power.exp.is_Integer:
            conditions.append((power.base, ">=" if power.exp.is_positive else ">"))
        elif power.exp < 0:
            conditions.append((power.base, "!="))
    return sorted((pair for pair in conditions if pair[0].free_symbols), key=str)


@lru_cache(maxsize=8192)
def gradient(function: Expr, variables: Variables) -> Point:
    return tuple(function.diff(x) for x in variables)


def gradient_at(function: Expr, variables: Variables, point: Point) -> Point | None:
    return values_at(gradient(function, variables), variables, point)


def hessian(function: Expr, variables: Variables) -> sp.Matrix:
    return sp.Matrix([gradient(slope, variables) for slope in gradient(function, variables)])


@lru_cache(maxsize=8192)
def degree(function: Expr, variables: Variables) -> float:
    """Infinite for what is not a polynomial."""
    polynomial = function.as_poly(*variables)
    return float("inf") if polynomial is None else int(polynomial.total_degree())


def is_polynomial(function: Expr, variables: Variables) -> bool:
    return degree(function, variables) < float("inf")


def has_kinks(*formulas: Expr) -> bool:
    """A kink is a modulus, a sign, a maximum or a minimum: a place where formulas are joined."""
    return any(formula.has(*_KINKS) for formula in formulas)


def innermost_kink(function: Expr) -> Expr | None:
    return next(
        (part for part in sp.postorder_traversal(function) if isinstance(part, _KINKS)), None
    )


def pieces_of(kink: Expr) -> tuple[Expr, ...]:
    """The formulas that a kink joins."""
    if isinstance(kink, sp.sign):
        return sp.S.One, -sp.S.One
    return (kink.args[0], -kink.args[0]) if isinstance(kink, sp.Abs) else tuple(kink.args)


def branches(function: Expr) -> list[Expr]:
    """The formulas without kinks that the function is pieced from."""
    kink = innermost_kink(function)
    if kink is None:
        return [function]
    simpler = (function.xreplace({kink: piece}) for piece in pieces_of(kink))
    return [branch for each in simpler for branch in branches(each)]


def is_identity(difference: Expr) -> bool:
    """Whether it is zero everywhere. One point can disprove that; only algebra can prove it."""
    if difference == 0:
        return True
    names = tuple(sorted(difference.free_symbols, key=str))
    for trial in (2, 5, -3):
        point = [sp.Rational(trial + 4 * place, 7) for place in range(len(names))]
        if (value := value_at(difference, names, point)) is not None and sign(value):
            return False
    if sp.cancel(sp.expand(difference)) == 0 or sp.simplify(difference) == 0:
        return True
    raise Undecided("cannot-compare")
