"""A problem from its YAML."""

import re
from typing import Any

from grader.model.errors import suggestion
from grader.model.linear import (
    Linear,
    NotLinear,
    is_name,
    parse_linear,
    parse_relations,
    variable_name,
)
from grader.model.numbers import ZERO
from grader.model.problem import Constraint, Problem, natural_order
from grader.model.typos import misspelt, refuse_thousands
from grader.model.yaml_source import KeyPath, Source

MAX_SIZE = 200  # variables, and constraints

SENSES = {"maximize": "max", "minimize": "min", "maximise": "max", "minimise": "min"}
NONLINEAR_KEYS = ("point", "start", "parameter")
KEYS = (
    *SENSES,
    "subject_to",
    "variables",
    "free",
    "nonpositive",
    "integer",
    "basis",
    *NONLINEAR_KEYS,
)

_ALL_NONNEGATIVE = re.compile(r"(\w+(?:\s*,\s*\w+)+)\s*(?:>=|≥)\s*0")


def problem_from_yaml(source: Source) -> Problem:
    """Raises `NotLinear`, a kind of `InputError`, for a product, power or function of variables."""
    key = objective_key(source)
    for other in NONLINEAR_KEYS:
        if other in source.data:
            raise NotLinear(f'"{other}" is for nonlinear tasks', source.file, source.line([other]))
    with source.at(key):
        objective = parse_linear(re.sub(r"^\s*[zZfFwWL]\s*=", "", expression_at(source, key)))
    relations: list[tuple[Linear, str]] = []
    places: list[KeyPath] = [(key,)]  # of the objective, and then of each relation
    nonnegative: list[str] = []
    for index, text in enumerate(constraint_texts(source)):
        listed = _ALL_NONNEGATIVE.fullmatch(text)
        if listed and all(is_name(name.strip()) for name in listed[1].split(",")):
            nonnegative += map(variable_name, listed[1].split(","))
            continue
        with source.at("subject_to", index):
            found = parse_relations(text)
        relations += found
        places += [("subject_to", index)] * len(found)
    names = [side.terms for side in (objective, *(side for side, _ in relations))]
    variables = ordered_variables(source, [name for each in names for name in each])
    if max(len(variables), len(relations)) > MAX_SIZE:
        cause = f"a problem may have at most {MAX_SIZE} variables and {MAX_SIZE} constraints"
        raise source.error(["subject_to"], cause)
    if "variables" not in source.data and (slip := misspelt(names)):
        at, name, other = slip
        cause = f'"{name}" occurs only here. Did you mean "{other}"?'
        raise source.error(places[at], f'{cause} If both are meant, list all under "variables".')
    integer = listed_variables(source, "integer", variables)
    return Problem(
        SENSES[key],
        variables,
        tuple(objective.terms.get(name, ZERO) for name in variables),
        tuple(
            Constraint(tuple(side.terms.get(name, ZERO) for name in variables), rel, -side.constant)
            for side, rel in relations
        ),
        variable_signs(source, variables, nonnegative),
        tuple(name in integer for name in variables),
        objective.constant,
        tuple(_names(source, "basis")) or None,
        source.file,
        {"": source.line([key])} | {name: source.line([name]) for name in source.data},
    )


def objective_key(source: Source) -> str:
    """Check the top-level keys, and return the one that holds the objective."""
    if not isinstance(source.data, dict):
        raise source.error([], 'a problem needs "maximize:" or "minimize:", and "subject_to:"')
    for key in source.data:
        if key not in KEYS:
            raise source.error([key], f'a problem has no key "{key}". {suggestion(key, KEYS)}')
    given = [key for key in source.data if key in SENSES]
    if len(given) != 1:
        raise source.error(given[1:2], 'a problem needs exactly one of "maximize" and "minimize"')
    return str(given[0])


def expression_at(source: Source, key: str) -> str:
    text = _expression(source.data[key])
    if text is None:
        raise source.error([key], f'"{key}" needs an expression, such as x1 + 2 x2')
    with source.at(key):
        refuse_thousands(text)
    return text


def constraint_texts(source: Source) -> list[str]:
    listed = source.data.get("subject_to") or []
    if isinstance(listed, str):
        listed = listed.strip().splitlines()
    if not isinstance(listed, list):
        raise source.error(["subject_to"], '"subject_to" needs a list, one constraint to a line')
    texts = []
    for index, item in enumerate(listed):
        if (text := _expression(item)) is None:
            raise source.error(["subject_to", index], "write a constraint like x1 + x2 <= 9 here")
        with source.at("subject_to", index):
            refuse_thousands(text)
        texts.append(text.strip())
    return texts


def _expression(value: Any) -> str | None:
    # YAML reads the constraint in `- - x1 <= 3` as a list of one item.
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], str):
        return f"- {value[0]}"
    return str(value) if isinstance(value, str | int) and not isinstance(value, bool) else None


def ordered_variables(source: Source, used: list[str]) -> tuple[str, ...]:
    variables = tuple(_names(source, "variables")) or natural_order(used)
    known = set(variables)
    for name in used:
        if name not in known:
            raise source.error(["variables"], f'"{name}" is used but is not among "variables"')
    if not variables:
        raise source.error([], "the problem has no variables")
    return variables


def variable_signs(
    source: Source, variables: tuple[str, ...], nonnegative: list[str]
) -> tuple[str, ...]:
    signs = dict.fromkeys(nonnegative, ">=0")
    for key, sign in (("free", "free"), ("nonpositive", "<=0")):
        for name in listed_variables(source, key, variables):
            if signs.setdefault(name, sign) != sign:
                raise source.error([key], f'"{name}" is given two different signs')
    return tuple(signs.get(name, ">=0") for name in variables)


def listed_variables(source: Source, key: str, variables: tuple[str, ...]) -> list[str]:
    if source.data.get(key) in (True, "all") and "all" not in variables:
        return list(variables)
    names = _names(source, key)
    for name in names:
        if name not in variables:
            cause = f'"{key}" lists "{name}", which is not a variable of the problem.'
            raise source.error([key], f"{cause} {suggestion(name, variables)}")
    return names


def _names(source: Source, key: str) -> list[str]:
    value = source.data.get(key) or []
    items = value.replace(",", " ").split() if isinstance(value, str) else value
    if not isinstance(items, list) or not all(isinstance(i, str) and is_name(i) for i in items):
        raise source.error([key], f'"{key}" needs a list of variable names, such as [x1, x2]')
    names = [variable_name(item) for item in items]
    if len(set(names)) < len(names):
        raise source.error([key], f'"{key}" lists a variable twice')
    return names
