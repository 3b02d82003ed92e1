"""The `grader` command."""

import io
import sys
from importlib import import_module
from typing import Annotated

import typer

from grader.model.errors import InputError

# Each is the function `command` in the module of that name.
COMMANDS = (
    "demo",
    "solve",
    "check",
    "generate",
    "grade",
    "banks",
    "init",
    "validate",
    "export",
    "serve",
)

REFUSED = 2
INTERRUPTED = 130


def build(arguments: list[str]) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_about)
    # Only the command that was asked for is imported: most of a short run is start-up.
    asked_for = [name for name in arguments[:1] if name in COMMANDS]
    for name in asked_for or COMMANDS:
        app.command(name)(import_module(f"grader.cli.{name}").command)
    return app


def _show_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"lp-grader {version('lp-grader')}")
        raise typer.Exit


def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """A different linear programming exercise for every student, marked step by step."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe would otherwise take a code page that has no Cyrillic.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        build(sys.argv[1:])(prog_name="grader")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(REFUSED)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except OSError as error:
        print(InputError(error.strerror or str(error), error.filename), file=sys.stderr)
        sys.exit(REFUSED)
