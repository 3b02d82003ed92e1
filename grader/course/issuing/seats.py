"""Who has which variant, when a class is generated again with another roster."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from os import PathLike
from typing import NamedTuple

from grader.course.assignment import Student, Variant
from grader.model.errors import InputError

Seats = dict[str, Student | None]  # by the variant's id


class _Sign(NamedTuple):
    """Something that two records of one student have in common."""

    of: Callable[[Student], Iterable[str | None]]
    is_name: bool = False  # which two students may share


# From the surest to the weakest.
_SIGNS = (
    _Sign(lambda student: [student.id]),
    _Sign(lambda student: [student.email]),
    _Sign(lambda student: [student.id, *student.aliases]),
    _Sign(lambda student: [student.name], is_name=True),
    _Sign(lambda student: [_name_in_any_order(student)], is_name=True),
)


def seated(
    students: int | Sequence[Student], earlier: Sequence[Variant] = (), keep_all: bool = True
) -> Seats:
    """Students keep their variants. So, with `keep_all`, do those who are no longer listed."""
    seats: Seats = {variant.id: variant.student for variant in earlier}
    last = max((int(id_) for id_ in seats if id_.isdecimal()), default=0)
    new_ids = (f"{number:03}" for number in count(last + 1))
    if isinstance(students, int):
        seats |= {next(new_ids): None for _ in range(students - len(seats))}
        return seats if keep_all else dict(list(seats.items())[:students])
    known = _recognised(students, seats)
    vacant = iter([id_ for id_, student in seats.items() if student is None])
    listed = {
        known.get(place) or next(vacant, None) or next(new_ids): student
        for place, student in enumerate(students)
    }
    return {id_: student for id_, student in (seats | listed).items() if keep_all or id_ in listed}


def refuse_renumbering(
    earlier: Sequence[Variant], seats: Seats, roster: str | PathLike[str]
) -> None:
    """Ids that are only row numbers shift, and would hand one student's variant to another."""
    before = {v.id: _name_in_any_order(v.student) for v in earlier if v.student}
    after = {id_: _name_in_any_order(student) for id_, student in seats.items() if student}
    changed = {id_ for id_ in after if before.get(id_) != after[id_]}
    seated_before, seated_anew = set(before.values()), {after[id_] for id_ in changed}
    for variant in earlier:
        was, now = variant.student, seats[variant.id]
        if not was or not now or variant.id not in changed:
            continue
        # A student who was only renamed leaves no name behind, and takes nobody else's.
        if before[variant.id] in seated_anew or after[variant.id] in seated_before:
            raise InputError(
                f'variant {variant.id} was issued to "{was.name}", whose id or e-mail is now given '
                f'to "{now.name}". Give each student the one they had, or leave that column out.',
                roster,
            )


def _recognised(students: Sequence[Student], seats: Seats) -> dict[int, str]:
    """The variant of each place in the roster whose student already has one."""
    known: dict[int, str] = {}
    waiting = {id_: student for id_, student in seats.items() if student}
    for sign in _SIGNS:
        holders = defaultdict(list)
        for id_, holder in waiting.items():
            for value in _values(sign, holder):
                holders[value].append(id_)
        for place, student in enumerate(students):
            if place in known:
                continue
            alike = (id_ for value in _values(sign, student) for id_ in holders[value])
            for id_ in alike:
                if id_ in waiting and not (sign.is_name and _are_namesakes(student, waiting[id_])):
                    known[place] = id_
                    del waiting[id_]
                    break
    return known


def _values(sign: _Sign, student: Student) -> list[str]:
    return [_folded(value) for value in sign.of(student) if value]


def _folded(text: str) -> str:
    return " ".join(text.casefold().replace("ё", "е").split())


def _name_in_any_order(student: Student) -> str:
    return " ".join(sorted(_folded(student.name).replace(",", " ").split()))


def _are_namesakes(first: Student, second: Student) -> bool:
    """Of two records with one name: equal ids or e-mails would have paired them already."""
    return bool((first.id and second.id) or (first.email and second.email))
