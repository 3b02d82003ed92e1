"""A bank's `hand_in` settings, which the web server enforces."""

import re
from contextlib import suppress
from datetime import datetime
from typing import Annotated

from pydantic import Field, PlainValidator, WithJsonSchema

from grader.generation.spec import Schema
from grader.model.errors import suggestion

RELEASES = ("immediately", "after-deadline", "never")

_EXAMPLE = 'a date and time like "2027-03-01 23:59 +03:00"'
_MOMENT = re.compile(
    r"""(?P<date>\d{4}-\d\d-\d\d)
    (?:[\sT]+(?P<hour>\d\d?)(?:[:.]?(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?)?)?
    \s*(?P<utc>UTC|GMT|Z)?
    \s*(?:(?P<sign>[+-])(?P<zone_hour>\d\d?)(?::?(?P<zone_minute>\d\d))?)?""",
    re.VERBOSE,
)


def _moment(value: object) -> str:
    """In ISO form. A bare date lasts to its end, and a time with no zone is this computer's."""
    text = re.sub(r"^(\d\d)\.(\d\d)\.(\d{4})\b", r"\3-\2-\1", str(value).strip())  # day first
    if found := _MOMENT.fullmatch(text):
        with suppress(ValueError, OverflowError, OSError):
            moment = datetime.fromisoformat(_in_iso_form(found))
            return (moment if moment.tzinfo else moment.astimezone()).isoformat()
    raise ValueError(f'"{value}" is not {_EXAMPLE}')


def _in_iso_form(found: re.Match[str]) -> str:
    parts = found.groupdict("00")
    time = "{hour:0>2}:{minute}:{second}".format_map(parts) if found["hour"] else "23:59:59"
    zone = "Z" if found["utc"] else ""
    if found["sign"]:
        zone = "{sign}{zone_hour:0>2}:{zone_minute}".format_map(parts)
    return f"{found['date']}T{time}{zone}"


def _release(value: object) -> str:
    if value in RELEASES:
        return str(value)
    if str(value)[:1].isdigit():
        return _moment(value)
    raise ValueError(f'"{value}" is not {_EXAMPLE}. {suggestion(value, RELEASES)}')


_DATED = {"type": "string", "pattern": r"^(\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4})"}
Moment = Annotated[str, PlainValidator(_moment), WithJsonSchema(_DATED)]
Release = Annotated[
    str, PlainValidator(_release), WithJsonSchema({"anyOf": [{"enum": list(RELEASES)}, _DATED]})
]


class HandIn(Schema):
    """How work is handed in through `grader serve`."""

    deadline: Moment | None = None
    attempts: int | None = Field(default=None, ge=1)
    feedback: Release | None = None
    """When students see their marks."""
    keys: Release | None = None
    """When students see the worked solutions."""
