"""From a bank to an assignment, in memory, keeping the problems that were issued before."""

import json
from dataclasses import replace
from hashlib import blake2b

from grader.course.assignment import Assignment, Exercise, Variant
from grader.course.bank import Bank
from grader.course.issuing.drawing import draw_exercise
from grader.course.issuing.seats import Seats
from grader.course.workers import Workers
from grader.generation.spec import Spec
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.tasks import task_named
from grader.tasks.task import Drawn

FINGERPRINTS = "fingerprints"  # in the settings: what each exercise was drawn from

_NOT_DRAWN = ("points", "weights", "layout", "exact")  # keys that have no bearing on the numbers
_FORCE = "Undo the change, write to another folder, or replace the issued problems with --force."


def reissued(
    bank: Bank,
    seats: Seats,
    seed: str,
    earlier: Assignment | None,
    workers: Workers,
    force: bool = False,
) -> Assignment:
    """`seats` begins with the variants that are kept from `earlier`.

    Their problems stay, even with `force`, unless the bank or the seed now gives others. That is
    refused without `force`.
    """
    if earlier and not force:
        _refuse_rearranging(bank, seed, earlier)
    ids, columns = list(seats), []
    for spec in bank.exercises:
        issued = _issued(spec, seats, earlier)
        if earlier and not _is_unchanged(spec, seed, earlier):
            issued = [] if force else _reworded(spec, seed, ids, issued, workers)
        drawn = draw_exercise(spec, seed, ids, issued, workers)
        terms = task_named(spec.task).terms(spec)
        style = Style(bank.language, spec.layout or bank.layout)
        columns.append([Exercise(spec.id, spec.task, spec.points, d, terms, style) for d in drawn])
    variants = tuple(map(Variant, seats, seats.values(), zip(*columns, strict=True)))
    prints = {spec.id: _fingerprint(spec) for spec in bank.exercises}
    settings = bank.settings | {FINGERPRINTS: prints}
    return Assignment(bank.title, bank.language, variants, seed, settings)


def _refuse_rearranging(bank: Bank, seed: str, earlier: Assignment) -> None:
    file = bank.exercises[0].source.file
    if seed != earlier.seed:
        raise InputError(
            f"the problems in this folder were issued with --seed {earlier.seed}, not {seed}. "
            "Give that seed, write to another folder, or replace the problems with --force.",
            file,
        )
    for number, exercise in enumerate(earlier.variants[0].exercises):
        spec = bank.exercises[min(number, len(bank.exercises) - 1)]
        if (spec.id, spec.task) != (exercise.id, exercise.task_name):
            cause = f'"{exercise.id}" ({exercise.task_name}) was issued as exercise {number + 1}'
            raise spec.source.error([], f"{cause}, and the bank no longer has it there. {_FORCE}")


def _issued(spec: Spec, seats: Seats, earlier: Assignment | None) -> list[Drawn]:
    kept = [variant for variant in earlier.variants if variant.id in seats] if earlier else []
    return [each.drawn for variant in kept for each in variant.exercises if each.id == spec.id]


def _is_unchanged(spec: Spec, seed: str, earlier: Assignment) -> bool:
    fingerprint = earlier.settings.get(FINGERPRINTS, {}).get(spec.id)
    return seed == earlier.seed and fingerprint == _fingerprint(spec)


def _reworded(
    spec: Spec, seed: str, ids: list[str], issued: list[Drawn], workers: Workers
) -> list[Drawn]:
    """Only drawing again can tell new wording from a change that gives new numbers."""
    again = draw_exercise(spec, seed, ids[: len(issued)], (), workers)
    if changed := sum(_numbers(a) != _numbers(b) for a, b in zip(again, issued, strict=True)):
        cause = f'exercise "{spec.id}" has changed, and so would {changed} of the {len(issued)}'
        raise spec.source.error([], f"{cause} problems already issued. {_FORCE}")
    return again


def _numbers(drawn: Drawn) -> Drawn:
    """Without its wording, and with its data as they come back from assignment.json."""
    return replace(drawn, story=None, data=json.loads(json.dumps(dict(drawn.data))))


def _fingerprint(spec: Spec) -> str:
    written = {key: value for key, value in spec.source.data.items() if key not in _NOT_DRAWN}
    return blake2b(json.dumps(written, sort_keys=True).encode(), digest_size=8).hexdigest()
