"""Three verdicts and a proof. Any valid proof will do."""

from grader.content.text import say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.reading.answers.phrases import in_symbols
from grader.reading.fields import Fields, leading_number
from grader.reading.work import Unreadable
from grader.tasks.optimality_test.key import reason
from grader.tasks.optimality_test.points import Asked
from grader.tasks.optimality_test.proofs import labelled_proofs, told_proofs
from grader.tasks.shared.scoring import foreign, wrong_value
from grader.tasks.shared.systems import value_working
from grader.tasks.shared.typed_vectors import (
    VALUE_LABELS,
    evaluations,
    has_other_working,
)
from grader.tasks.shared.verdicts import read_verdict

ANSWER_LINES = 2  # with several numbers in them: the value and one proof

_BFS = r"bfs|б\.?д\.?р|д\.?б\.?р|опорн\w+"
_WORDS = {
    "feasible": rf"feasible|допустим\w*|{_BFS}|(?:satisfies|meets) all|удовлетворяет всем",
    "basic": rf"basic(?! variab)|vertex|extreme point|базисн\w+\b(?! перемен)|вершин\w*|{_BFS}",
    "optimal": r"optim(?:al|um)(?! value| point is)|оптимальн\w*\b(?! значен)|оптимум\w*",
}


def mark_test(asked: Asked, terms: Terms, card: Scorecard) -> Marks:
    fields = Fields(in_symbols(card.work))
    told = list(told_proofs(asked, card.work, terms))
    proofs = [*labelled_proofs(asked, fields, terms), *(p for p in told if p.credit == 1)]
    proof = max(proofs, key=lambda proof: proof.credit, default=None)
    if proof is None and (told or has_other_working(card.work, ANSWER_LINES)):
        raise Unreadable(say("optimality-test.unread"))
    is_own = _mark_value(asked, fields, terms, card)
    _mark_verdicts(asked, card, is_misled=proof is not None and proof.misleads)
    if proof is None:
        card.missing("proof", say("optimality-test.the-proof"))
        return card.marks(BARE_ANSWER)
    if proof.credit == 1:
        card.right("proof")
        return card.marks()
    card.wrong("proof", Finding("certificate", proof.complaint, proof.diagnosis), proof.credit)
    return card.marks() if is_own else foreign(card)


def _mark_verdicts(asked: Asked, card: Scorecard, *, is_misled: bool) -> None:
    """The last verdict follows from a wrong first one, or from a slip in the proof."""
    truth = asked.verdicts
    said = {name: read_verdict(card.work, _WORDS[name]) for name in truth}
    is_called_infeasible = said["feasible"] is not None and not said["feasible"].holds
    if is_called_infeasible:
        said["optimal"] = said["optimal"] or said["feasible"]
    follows = is_misled or (is_called_infeasible and truth["feasible"])
    for name, holds in truth.items():
        if (verdict := said[name]) is None:
            card.missing(name, say(f"optimality-test.whether-{name}"))
        elif verdict.holds == holds:
            card.right(name)
        elif name == "optimal" and follows:
            card.follows(name)
        else:
            verdict.require_clear(reason(asked, name))
            card.wrong(name, Finding("conclusion", reason(asked, name), name))


def _mark_value(asked: Asked, fields: Fields, terms: Terms, card: Scorecard) -> bool:
    """False if the value is wrong. The better point's value may be given too, so any counts."""
    given = (*fields.every(*VALUE_LABELS), *evaluations(fields))
    values = [number for field in given if (number := leading_number(field.text))]
    if not values:
        card.missing("value", say("vectors.the-value"))
    elif any(agrees(value, asked.value, terms) for value in values):
        card.right("value")
    else:
        working = value_working(asked.problem.c, asked.point, asked.problem.constant)
        card.wrong("value", wrong_value(values[0].value, asked.value, working))
        return False
    return True
