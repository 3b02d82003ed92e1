"""All the real solutions of a system of polynomial equations."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import degree, is_polynomial
from grader.nonlinear.algebra.numbers import Point, Variables, has_rational_terms, inner, sign, tidy
from grader.nonlinear.undecided import Undecided


@dataclass
class Solutions:
    points: list[Point] = field(default_factory=list)
    families: list[list[Expr]] = field(default_factory=list)  # equations of curves and surfaces


def real_roots(polynomial: sp.Poly) -> list[Expr]:
    """In square roots or n-th roots where that is short, else as `CRootOf`."""
    numbers = polynomial.all_coeffs()
    if len(numbers) == 2:
        return [tidy(-numbers[1] / numbers[0])]
    if len(numbers) == 3:
        a, b, c = numbers
        gap = tidy(b * b - 4 * a * c)
        sides = {-1: (), 0: (0,), 1: (-1, 1)}[sign(gap)]
        return [tidy((side * sp.sqrtdenest(sp.sqrt(gap)) - b) / (2 * a)) for side in sides]
    if len(numbers) == 5 and numbers[1] == numbers[3] == 0:
        squares = real_roots(sp.Poly(numbers[::2], polynomial.gen))
        roots = [sp.sqrtdenest(sp.sqrt(square)) for square in squares if sign(square) >= 0]
        return [tidy(side * root) for root in roots for side in (-1, 1)]
    if not all(number.is_Rational for number in numbers):
        raise Undecided("cannot-solve")
    return list(sp.Poly(numbers, sp.Symbol("t")).real_roots())


def polynomial_part(function: Expr, variables: Variables) -> Expr:
    """A polynomial that is zero wherever the function is: its numerator, less exponentials."""
    if is_polynomial(function, variables):
        return sp.expand(function)
    factors = sp.Mul.make_args(sp.factor(sp.numer(sp.together(function))))
    bases = [factor.base if factor.is_Pow else factor for factor in factors]
    part = sp.Mul(*(base for base in bases if not base.is_positive))
    if not is_polynomial(part, variables):
        raise Undecided("cannot-solve")
    return sp.expand(part)


def solve_system(equations: Sequence[Expr], variables: Variables) -> Solutions:
    equations = [expanded for equation in equations if (expanded := sp.expand(equation)) != 0]
    if any(equation.is_number and sign(equation) for equation in equations):
        return Solutions()
    equations = [equation for equation in equations if not equation.is_number]
    if not equations:
        return Solutions(families=[[]]) if variables else Solutions([()])
    if linear := [equation for equation in equations if degree(equation, variables) == 1]:
        return _by_substitution(linear, [e for e in equations if e not in linear], variables)
    if not all(has_rational_terms(equation, variables) for equation in equations):
        return _with_radicals(equations, variables)
    found = Solutions()
    for basis in _components(equations, variables):
        if basis.is_zero_dimensional:
            found.points += _points(basis, variables)
        else:
            found.families.append(list(basis.exprs))
    return found


def _by_substitution(linear: list[Expr], others: list[Expr], variables: Variables) -> Solutions:
    general = next(iter(sp.linsolve(linear, variables)), None)
    if general is None:
        return Solutions()
    solved = {x: value for x, value in zip(variables, general, strict=True) if value != x}
    left = tuple(x for x in variables if x not in solved)
    rest = solve_system([equation.xreplace(solved) for equation in others], left)
    values = (dict(zip(left, point, strict=True)) for point in rest.points)
    return Solutions(
        [tuple(tidy(x.xreplace(known)) for x in general) for known in values],
        [[x - value for x, value in solved.items()] + family for family in rest.families],
    )


def _with_radicals(equations: list[Expr], variables: Variables) -> Solutions:
    """A coefficient such as sqrt(5) becomes one more unknown, with an equation of its own."""
    if len(equations) == len(variables) == 1 and degree(equations[0], variables) == 2:
        return Solutions([(root,) for root in real_roots(sp.Poly(equations[0], *variables))])
    powers = {power for equation in equations for power in equation.atoms(sp.Pow)}
    radicals = [p for p in powers if p.base.is_Rational and p.exp.is_Rational]
    if not radicals:
        raise Undecided("cannot-solve")
    radical, name = min(radicals, key=str), sp.Dummy()
    defining = name**radical.exp.q - radical.base**radical.exp.p
    system = [defining, *(equation.xreplace({radical: name}) for equation in equations)]
    found = solve_system(system, (*variables, name))
    if found.families:
        raise Undecided("cannot-solve")
    return Solutions([point[:-1] for point in found.points if sign(point[-1]) > 0])


def _components(equations: Sequence[Expr], variables: Variables) -> Iterator[sp.GroebnerBasis]:
    """Lexicographic Gröbner bases, split until none of their polynomials factors."""
    basis = sp.groebner(equations, *variables, order="grevlex", domain=sp.QQ)
    if basis.exprs == [1]:
        return
    if basis.is_zero_dimensional:
        basis = basis.fglm("lex")
    else:
        basis = sp.groebner(basis.exprs, *variables, order="lex", domain=sp.QQ)
    for polynomial in reversed(basis.polys):
        factors = polynomial.factor_list()[1]
        if sum(power for _, power in factors) > 1:
            for factor, _ in factors:
                yield from _components([*basis.exprs, factor.as_expr()], variables)
            return
    yield basis


def _points(basis: sp.GroebnerBasis, variables: Variables) -> list[Point]:
    if (points := _from_last_coordinate(basis, variables)) is not None:
        return points
    # Several points share their last coordinate. Some weighted sum tells them apart.
    total = sp.Dummy()
    extended = (*variables, total)
    for base in (1, 2, 3, 5):
        weighted = inner(variables, (base**place for place in range(len(variables))))
        parts = _components([*basis.exprs, total - weighted], extended)
        found = [_from_last_coordinate(part, extended) for part in parts]
        if None not in found:
            return [point[:-1] for points in found for point in points or ()]
    raise Undecided("cannot-solve")


def _from_last_coordinate(basis: sp.GroebnerBasis, variables: Variables) -> list[Point] | None:
    """The points, if the basis gives every coordinate as a polynomial in the last."""
    last = variables[-1]
    coordinates = [basis.reduce(x)[1] for x in variables]
    if any(coordinate.free_symbols - {last} for coordinate in coordinates):
        return None
    roots = real_roots(sp.Poly(basis.exprs[-1], last))
    return [tuple(tidy(x.xreplace({last: root})) for x in coordinates) for root in roots]
