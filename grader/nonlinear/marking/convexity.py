"""Marking a question of convexity: the Hessian, the verdict, and what disproves a property."""

from contextlib import suppress
from fractions import Fraction
from itertools import combinations_with_replacement

import sympy as sp
from sympy import Expr

from grader.content.text import Math
from grader.model.numbers import ZERO
from grader.nonlinear.algebra.functions import has_kinks, hessian
from grader.nonlinear.algebra.matrices import eigenvalue_signs, principal_minors
from grader.nonlinear.algebra.numbers import sign
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.reading.convexity import read_chord, read_curvature
from grader.nonlinear.reading.derivatives import read_hessian
from grader.nonlinear.reading.parameter_range import End, Stretch, range_field, read_range
from grader.nonlinear.solver.convexity import SIDES
from grader.nonlinear.solver.counterexamples import height_above_chord
from grader.nonlinear.solver.parameter_range import Interval, where_nonnegative
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import range_text, words

_ENDS_LEFT_OUT = Fraction(1, 2)  # the credit for `<` in place of `<=`


def mark_curvature(judge: Judge, problem: NonlinearProblem, verdict: str) -> None:
    wrong, own = _mark_hessian(judge, problem), None
    if wrong is not None and not wrong.free_symbols:
        signs = eigenvalue_signs(wrong + wrong.T)
        own = "convex" if -1 not in signs else "neither" if 1 in signs else "concave"
    stated = read_curvature(judge.answers)
    if stated and verdict == "affine" and stated.word in SIDES:  # Either is true of it.
        verdict = stated.word
    judge.word("verdict", words("verdict"), stated, verdict, own)
    if verdict == "neither" and stated and stated.word != "neither":
        judge.not_done("counterexample")
    elif verdict == "neither":
        for name in SIDES:
            _mark_counterexample(judge, problem, name)


def mark_range(judge: Judge, problem: NonlinearProblem, key: list[Interval]) -> None:
    """The values of the parameter for which the function is convex."""
    name = problem.parameter
    wrong, own = _mark_hessian(judge, problem), None
    if wrong is not None and wrong.free_symbols <= {name}:
        with suppress(Undecided):
            own = where_nonnegative(principal_minors(wrong), name)
    what, field = words("range", name=math(name)), range_field(judge.answers)
    if field is None:
        judge.card.missing("verdict", what)
        return
    given = read_range(field, name)
    if _are_same(judge, given, key):
        judge.right("verdict")
    elif own is not None and _are_same(judge, given, own):
        judge.card.follows("verdict")
    else:
        closed = [Stretch(End(low.number), End(high.number)) for low, high in given]
        credit = _ENDS_LEFT_OUT if _are_same(judge, closed, key) else ZERO
        judge.wrong("verdict", what, field.text[:80], range_text(key, name), field.line, credit)


def _are_same(judge: Judge, given: list[Stretch], key: list[Interval]) -> bool:
    def fits(end: End, expected: Expr) -> bool:
        if end.number is None or not expected.is_finite:
            return end.number is None and not expected.is_finite
        return end.is_closed and judge.matches([end.number], [expected])

    return len(given) == len(key) and all(
        any(fits(start, low) and fits(end, high) for start, end in given) for low, high in key
    )


def _mark_hessian(judge: Judge, problem: NonlinearProblem) -> sp.Matrix | None:
    """Returns the student's matrix, if it is a wrong one. A mixed derivative is charged once."""
    if has_kinks(problem.objective):
        return None
    known = {x.name: x for x in (*problem.variables, problem.parameter) if x is not None}
    given = read_hessian(judge.answers, known)
    if given is None:
        judge.card.missing("hessian", words("hessian"))
        return None
    key, is_right = hessian(problem.objective, problem.variables).expand(), True
    for i, j in combinations_with_replacement(range(len(given)), 2):
        entry = given[j][i] if judge.agrees(given[i][j], key[i, j]) else given[i][j]
        is_right &= judge.formula("hessian", Math(f"H_({i + 1}{j + 1})"), entry, key[i, j])
    return None if is_right else sp.Matrix([[entry.value for entry in row] for row in given])


def _mark_counterexample(judge: Judge, problem: NonlinearProblem, name: str) -> None:
    """At the midpoint, or at the point of the chord that the student names, from either end."""
    chord = read_chord(judge.answers, name)
    if chord is None:
        judge.card.missing("counterexample", words(f"pair-{name}"))
        return
    shares = [
        sp.S.Half,
        *(s for share in chord.shares if 0 < share < 1 for s in (share, 1 - share)),
    ]
    function = SIDES[name] * problem.objective
    gaps = [height_above_chord(function, problem.region, chord.a, chord.b, s) for s in shares]
    if any(gap is not None and sign(gap) > 0 for gap in gaps):
        judge.card.right("counterexample")
    else:
        why = "pair-outside" if gaps[0] is None else f"pair-fails-{name}"
        judge.fault("counterexample", words(why, a=math(chord.a), b=math(chord.b)), chord.line)
