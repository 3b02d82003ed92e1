"""Moodle XML: a category for each exercise, holding its variants as Cloze questions."""

import base64
from html import escape
from pathlib import Path

from markupsafe import Markup

from grader.course.assignment import Assignment, plain_number
from grader.documents.environment import render
from grader.exports.markup import Embedded
from grader.exports.quiz import Blank, Item, pools

MAX_NAME = 200

_OWN_FILES = "@@PLUGINFILE@@"

# Moodle makes a box as wide as its longest option. A wrong one that is longer than the usual right
# ones keeps the width from telling a number from "none".
_WIDEST = "?" * 18


def package(assignment: Assignment, templates: Path | None) -> bytes:
    categories = [
        {
            "path": "/".join(("$course$/top", _level(assignment.title), _level(pool.name))),
            "points": plain_number(pool.points),
            "questions": [_question(item, assignment.language) for item in pool.items],
        }
        for pool in pools(assignment)
    ]
    return render("exports/moodle.xml", templates, categories=categories).encode("utf-8")


def _level(name: str) -> str:
    """`//` is a slash within a name, which at either end would run into the separator."""
    return name[:MAX_NAME].strip("/ ").replace("/", "//") or "-"


def _question(item: Item, language: str) -> dict[str, object]:
    # Each of the two texts carries its own pictures.
    text, key = Embedded(language, _OWN_FILES), Embedded(language, _OWN_FILES)
    gaps = "".join(f"\n<p>{text.phrase(blank.prompt)}: {_gap(blank)}</p>" for blank in item.blanks)
    return {
        "name": item.name,
        "type": "cloze" if item.blanks else "essay",
        "text": _with_files(text.html(item.statement) + gaps, text),
        "key": _with_files(key.html(item.key), key),
    }


def _with_files(html: str, writer: Embedded) -> dict[str, object]:
    files = {name: base64.b64encode(data).decode() for name, data in writer.pictures.items()}
    # Text is escaped within the HTML, so it cannot hold the `]]>` that would end this.
    return {"html": Markup(f"<![CDATA[{html}]]>"), "files": files}


def _gap(blank: Blank) -> str:
    if blank.choices:
        options = [("=" if c in blank.accepted else "%0%") + _option(c) for c in blank.choices]
        return f"{{1:MULTICHOICE:{'~'.join(options)}}}"
    return f"{{1:SHORTANSWER:={'~='.join(blank.accepted)}~%0%{_WIDEST}}}"


def _option(text: str) -> str:
    """A gap has no way to hold a tilde, or a backslash before its own signs."""
    text = escape(text, quote=False).replace("~", "∼").replace("\\", "∖")
    return text.replace("}", "\\}").replace("#", "\\#")
