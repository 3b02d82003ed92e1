"""`grader banks`."""

from typing import Annotated

import typer

from grader.cli.options import as_json
from grader.course.bundled import banks


def command(
    json: Annotated[bool, typer.Option("--json", help="Print the list as JSON.")] = False,
) -> None:
    """List the bundled banks."""
    listed = banks()
    if json:
        print(as_json(listed))
        return
    width = max(len(bank["name"]) for bank in listed)
    for bank in listed:
        print(f"{bank['name']:{width}}  {bank['title']}")
    print('\n"grader init NAME" copies one out to edit.')
