"""Each student's private token."""

import json
import secrets
from hashlib import blake2b

from sqlalchemy import Connection, delete, insert, select, update

from grader.course.assignment import Assignment, Variant
from grader.model.errors import InputError
from grader.web.storage.database import Database
from grader.web.storage.tables import decisions, drafts, links, submissions

TOKEN_BYTES = 16


def issue_links(database: Database, assignment: Assignment) -> None:
    """Give a token to whoever has none. Refuses a database with work on other problems."""
    problems = {variant.id: _problems(variant) for variant in assignment.variants}
    with database.writing() as connection:
        known = {row.variant: row for row in connection.execute(select(links))}
        # An exercise may be added at the end, and that changes no problem.
        changed = {
            v for v, row in known.items() if not problems.get(v, "").startswith(row.problems)
        }
        if lost := sorted(changed & _with_work(connection)):
            raise InputError(
                f"this database holds work on other problems than those of variant {lost[0]}. "
                "Each assignment needs its own: name another with --database, or move this one.",
                database.name,
            )
        for variant in assignment.variants:
            row, owner = known.get(variant.id), _owner(variant)
            values = {"owner": owner, "problems": problems[variant.id]}
            if row is None:
                values |= {"variant": variant.id, "token": secrets.token_hex(TOKEN_BYTES)}
                connection.execute(insert(links).values(attempts=0, **values))
                continue
            if variant.id in changed:
                connection.execute(delete(drafts).filter_by(variant=variant.id))
                if row.owner != owner:  # The old link was sent to somebody else.
                    values["token"] = secrets.token_hex(TOKEN_BYTES)
            if (row.owner, row.problems) != (owner, problems[variant.id]):
                connection.execute(update(links).filter_by(variant=variant.id).values(values))


def tokens(database: Database) -> dict[str, str]:
    """By variant."""
    with database.reading() as connection:
        return {row.variant: row.token for row in connection.execute(select(links))}


def _with_work(connection: Connection) -> set[str]:
    """The instructor's points count as work: they may be for work that came on paper."""
    return set(connection.scalars(select(submissions.c.variant).union(select(decisions.c.variant))))


def _owner(variant: Variant) -> str:
    student = variant.student
    return json.dumps(student and (student.id or student.email or student.name))


def _problems(variant: Variant) -> str:
    """A digest of each exercise's problem, one after another."""
    digests = []
    for exercise in variant.exercises:
        problem, data = exercise.drawn.problem, dict(exercise.drawn.data)
        text = json.dumps([problem and problem.to_dict(), data], sort_keys=True)
        digests.append(blake2b(text.encode(), digest_size=8).hexdigest())
    return "".join(digests)
