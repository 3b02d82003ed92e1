"""Signs that iterations were misread, which send them to review before anything is charged."""

from collections.abc import Sequence
from fractions import Fraction

from grader.marking.revised.quantities import OwnIteration, Slip
from grader.reading.answers.iterations import TypedIteration
from grader.reading.answers.leftovers import are_left_over
from grader.reading.answers.matrices import numbers_in
from grader.reading.answers.points import tidy, unreadable
from grader.reading.work import Line


def refuse_unread_vectors(iterations: Sequence[TypedIteration]) -> None:
    """What seems left out, or seems to follow from nothing, may stand under another label."""
    for typed in iterations:
        read = typed.lines_read()
        for line in typed.lines:
            _, equals, value = line.text.rpartition("=")
            if equals and line.number not in read and len(numbers_in(value) or ()) > 1:
                raise unreadable(line)


def refuse_doubtful_slips(
    iterations: Sequence[TypedIteration], run: Sequence[OwnIteration], is_answer_right: bool
) -> None:
    for step, (typed, own) in enumerate(zip(iterations, run, strict=True)):
        for slip in own.slips:
            if _is_corrected(typed, slip):
                raise unreadable(_line_of(typed, slip))
        if len(own.slips) > 1:
            # Several wrong numbers that do no harm are likelier some other quantity.
            if is_answer_right:
                raise unreadable(_line_of(typed, own.slips[0]))
            refuse_unread_vectors(iterations[max(step - 1, 0) : step + 1])


def refuse_unread_answer(last: TypedIteration, value: Fraction | None) -> None:
    """The answer may have been taken for part of the last iteration."""
    for line in last.lines:
        if value and are_left_over([value], tidy(line.text), []):
            raise unreadable(line)


def _line_of(typed: TypedIteration, slip: Slip) -> Line:
    return next((line for line in typed.lines if line.number == slip.line), typed.lines[0])


def _is_corrected(typed: TypedIteration, slip: Slip) -> bool:
    """Whether the right number stands beside a wrong one, which may be only its working."""
    if slip.item not in ("prices", "value", "ratios"):
        return False
    texts = [item.text for item in typed.items.values() if item.line == slip.line]
    taken = [number for text in texts for number in numbers_in(text) or ()]
    taken += typed.ratios + [each.number for each in typed.named if each.line == slip.line]
    text = tidy(_line_of(typed, slip).text)
    return are_left_over([slip.expected[place] for place in slip.places], text, taken)
