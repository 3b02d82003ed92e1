"""Arguments and options that several commands share."""

import json
from pathlib import Path
from typing import Annotated

import typer

from grader.solver import METHODS
from grader.solver.rules import RULES

ProblemFile = Annotated[Path, typer.Argument(help="A problem: YAML, CPLEX .lp or MPS.")]
Method = Annotated[str | None, typer.Option(help=f"One of {', '.join(METHODS)}.")]
Rule = Annotated[str | None, typer.Option(help=f"One of {', '.join(RULES)}.")]
Task = Annotated[str | None, typer.Option(help="For a nonlinear problem: the question to answer.")]
Bank = Annotated[str, typer.Argument(help="A YAML file, or the name of a bundled bank.")]
Jobs = Annotated[int | None, typer.Option(help="How many cores to use; all by default.")]
Language = Annotated[str, typer.Option(help="en or ru.")]


def as_json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2)
