"""The points and comments that the instructor gave."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from sqlalchemy import delete, insert, select

from grader.course.grading.overrides import Decision, Overrides
from grader.web.storage.database import Database
from grader.web.storage.submissions import hold
from grader.web.storage.tables import decisions, links

WHOLE = ""  # in place of an exercise's id


def decide(database: Database, variant: str, given: Mapping[str, Decision], attempt: int) -> None:
    """`given` is by exercise, and an empty decision withdraws an earlier one.

    `attempt` is the one that the instructor saw.
    """
    with database.writing() as connection:
        hold(connection, variant)
        for exercise, decision in given.items():
            place = {"variant": variant, "exercise": exercise}
            connection.execute(delete(decisions).filter_by(**place))
            if decision != Decision():
                points = None if decision.points is None else str(decision.points)
                row = {"attempt": attempt, "points": points, "comment": decision.comment}
                connection.execute(insert(decisions), place | row)


def overrides(database: Database, variant: str | None = None) -> Overrides:
    query = select(decisions) if variant is None else select(decisions).filter_by(variant=variant)
    found: dict[str, dict[str, Decision]] = defaultdict(dict)
    with database.reading() as connection:
        for row in connection.execute(query):
            points = None if row.points is None else Fraction(row.points)
            found[row.variant][row.exercise] = Decision(None, points, row.comment)
    return Overrides(
        {v: replace(parts.pop(WHOLE, Decision()), exercises=parts) for v, parts in found.items()}
    )


def overtaken(database: Database) -> set[str]:
    """The variants whose points were set before their latest work came in."""
    earlier = decisions.c.attempt < links.c.attempts, decisions.c.points.is_not(None)
    with database.reading() as connection:
        return set(connection.scalars(select(decisions.c.variant).join(links).where(*earlier)))
