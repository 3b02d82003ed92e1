"""Documents as PDF, through Typst.

With Typst's own fonts, a document is the same bytes on every machine. The computer's fonts are
searched only for one that has other scripts in it, such as a Chinese name.
"""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

import typst
from markupsafe import Markup

from grader.content.blocks import Document
from grader.content.figure import Figure
from grader.content.text import plain
from grader.documents.environment import verbatim
from grader.documents.escaping import typst_string
from grader.documents.typst_markup import TypstWriter
from grader.model.errors import InputError
from grader.model.files import bundled, read_text

PICTURE_PPI = 144

_PACKAGE = re.compile(r'^(?!\s*//).*"@\w+/')
_QUOTED_LINE = re.compile(r"^ *\d+ │[ ╭│╰]*(.+)$", re.MULTILINE)
# Anything but Latin, Greek, Cyrillic, punctuation and the signs of mathematics.
_OTHER_SCRIPT = re.compile("[^\0-\u052f\u1d00-\u25ff\u2713-\u2718\u27c0-\u2aff\ufffd]")


class _TemplateLine(NamedTuple):
    file: Path
    number: int
    text: str


def to_pdf(documents: Sequence[Document], templates: Path | None = None) -> bytes:
    """Each document starts a new page, and numbers its pages from 1."""
    _refuse_packages(templates)
    title = plain(documents[0].title, documents[0].language) if documents else ""
    parts = [str(verbatim("style.typ", templates))]
    parts.append(f"#set document(title: {typst_string(title)}, date: none)")
    for number, document in enumerate(documents):
        start, end = Markup(f"<start-{number}>"), Markup(f"<end-{number}>")
        page = TypstWriter(document.language).page(document, templates, start=start, end=end)
        language = typst_string(document.language)
        parts.append(f"#[#show: paper.with({language})\n{page}\n]")
    return _compiled("\n".join(parts), templates, "pdf")


def to_png(figure: Figure, language: str) -> bytes:
    """A figure alone, for systems that take no SVG."""
    page = "#set page(width: auto, height: auto, margin: 2pt)\n#set text(font: serif)"
    source = "\n".join((verbatim("style.typ"), page, "#" + TypstWriter(language).picture(figure)))
    return _compiled(source, None, "png")


def _refuse_packages(templates: Path | None) -> None:
    for line in _own_lines(templates):
        if _PACKAGE.match(line.text):
            cause = (
                "a template cannot import a Typst package, which would need a download. "
                "Copy the package's files into this folder."
            )
            raise InputError(cause, line.file, line.number)


def _compiled(source: str, templates: Path | None, kind: Literal["pdf", "png"]) -> bytes:
    folder = templates.resolve() if templates and templates.is_dir() else None
    root = folder or bundled("templates")
    fonts = _fonts(folder, with_system=_OTHER_SCRIPT.search(source) is not None)
    try:
        compiler = typst.Compiler(source.encode("utf-8"), root, fonts)
        output = compiler.compile(format=kind, ppi=PICTURE_PPI, pdf_tags=False)
    except typst.TypstError as error:
        if not _own_lines(templates):
            raise
        raise _blamed(error, templates) from None
    assert isinstance(output, bytes)
    return output


@lru_cache(maxsize=4)
def _fonts(folder: Path | None, with_system: bool) -> typst.Fonts:
    """Typst's own, any among the instructor's templates, and perhaps the computer's."""
    return typst.Fonts(include_system_fonts=with_system, font_paths=[folder] if folder else [])


def _own_lines(templates: Path | None) -> list[_TemplateLine]:
    """Every line of the instructor's Typst files."""
    return [
        _TemplateLine(path, number, line)
        for path in (sorted(templates.rglob("*.typ")) if templates else ())
        for number, line in enumerate(read_text(path).split("\n"), 1)
    ]


def _blamed(error: typst.TypstError, templates: Path | None) -> InputError:
    """Typst sees the filled-in page, so find the instructor's line that is most like its own."""
    quoted = _QUOTED_LINE.findall(error.diagnostic)

    def likeness(own: _TemplateLine) -> float:
        fixed = re.sub(r"\{\{.*?\}\}|\{%.*?%\}", "", own.text).strip()
        scores = (SequenceMatcher(None, fixed, line[:300]).ratio() for line in quoted)
        # Of equally like lines, the first that Typst quotes is where the fault is.
        return max((score / (1 + rank / 100) for rank, score in enumerate(scores)), default=0)

    likest = max(_own_lines(templates), key=likeness)
    return InputError(f"broken template: {error.message}", likest.file, likest.number)
