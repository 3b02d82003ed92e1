"""Checking YAML against a model, with pydantic's complaints put in an instructor's words."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.model.errors import InputError, suggestion
from grader.model.yaml_source import KeyPath, Source

M = TypeVar("M", bound=BaseModel)

_WANTED = {
    "int": "a whole number",
    "bool": "true or false",
    "string": "text. Put it in quotes",
    "tuple": "a list, such as [2, 5]",
    "list": "a list, with a dash before each item",
    "dict": "keys with values, such as {key: value}",
    "model": "keys with values, such as {key: value}",
}
_LIMITS = {"ge": "at least", "gt": "more than", "le": "at most", "lt": "less than"}


def validated(model: type[M], source: Source, subject: str) -> M:
    """`subject` names the whole in a message: `the bank`, `exercise "warmup"`."""
    try:
        return model.model_validate(source.data)
    except ValidationError as invalid:
        # A misspelt key also makes the right one missing, and the misspelling says more.
        error = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
        path = _written_path(source.data, error["loc"])
        raise source.error(path, _explained(error, path, model, subject)) from None


def _written_path(data: Any, location: KeyPath) -> KeyPath:
    """As much of pydantic's location as the YAML has: it also names the branches of unions."""
    path: list[str | int] = []
    for step in location:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            path.append(step)
            data = data[step]
    return tuple(path)


def _explained(error: ErrorDetails, path: KeyPath, model: type[BaseModel], subject: str) -> str:
    keys = [step for step in path if isinstance(step, str)]
    kind, last = error["type"], error["loc"][-1] if error["loc"] else ""
    if kind == "extra_forbidden":
        return f'{subject} has no key "{last}"{_advice(keys, model)}'
    if kind == "missing" and isinstance(last, str):
        return f'{subject} needs the key "{last}"' + (f' under "{keys[-1]}"' if keys else "")
    return f'{subject}: "{keys[-1]}" {_fault(error)}' if keys else f"{subject} {_fault(error)}"


def _fault(error: ErrorDetails) -> str:
    kind, context, value = error["type"], error.get("ctx", {}), error["input"]
    if kind == "value_error":
        cause = context["error"]
        return f"is wrong: {cause.cause if isinstance(cause, InputError) else cause}"
    if kind == "literal_error":
        known = re.findall(r"'([^']*)'", context["expected"]) or [context["expected"]]
        return f'cannot be "{"" if value is None else value}". {suggestion(value, known)}'
    if kind == "too_short":
        return f"needs at least {context['min_length']} in its list"
    if kind in ("missing", "too_long") and context.get("max_length", 2) == 2:  # of a pair
        return "needs one number or two, such as [2, 5]"
    if kind == "too_long":
        return f"can have at most {context['max_length']} in its list"
    for name, words in _LIMITS.items():
        if name in context:
            return f"must be {words} {context[name]}, not {value}"
    wanted = _WANTED.get(kind.split("_")[0])
    return f"needs {wanted}" if wanted else f"is wrong: {error['msg']}"


def _advice(keys: list[str], model: type[BaseModel]) -> str:
    """The nearest key in the same place, or the place where this very key belongs."""
    *parents, wrong = keys
    here = model
    for parent in parents:
        if parent in here.model_fields:
            here = next(_models_in(here.model_fields[parent].annotation), here)
    if parents and wrong in model.model_fields:
        return f' under "{parents[-1]}". Put it beside "{parents[0]}".'
    sections = [
        (name, inner.model_fields)
        for name, field in model.model_fields.items()
        for inner in _models_in(field.annotation)
    ]
    for name, known in sections:
        if wrong in known:
            return f' here. Put it under "{name}".'
    if not _has_near(wrong, here.model_fields):
        for name, known in sections:
            if _has_near(wrong, known):
                return f'. {suggestion(wrong, known)} It goes under "{name}".'
    return f". {suggestion(wrong, here.model_fields)}"


def _has_near(word: str, known: Iterable[str]) -> bool:
    return bool(get_close_matches(word.lower(), list(known), n=1))


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
