"""A document through the page template of its kind."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from markupsafe import Markup

from grader.content.blocks import Block, Cell, Document, Section
from grader.content.text import Code, Math, Strong, Text, spans
from grader.documents.arrangement import legend, shown
from grader.documents.environment import render


@dataclass(frozen=True)
class Writer(ABC):
    """Sets text and blocks in one markup language."""

    language: str

    suffix: ClassVar[str]  # of its templates
    strong: ClassVar[str]  # `%s` stands for the text
    code: ClassVar[str]

    @abstractmethod
    def literal(self, text: str) -> str: ...

    @abstractmethod
    def math(self, source: str, display: bool) -> str: ...

    @abstractmethod
    def marked(self, cell: Cell) -> str:
        """What stands in a cell, with its mark and its correction."""

    @abstractmethod
    def block(self, block: Block, with_next: bool) -> str: ...

    def text(self, text: Text, display: bool = False) -> str:
        """With `display`, fractions are full size."""
        parts = []
        for span in spans(text, self.language):
            match span:
                case Math(source):
                    parts.append(self.math(source, display) if source.strip() else "")
                case Strong(inside):
                    parts.append(self.strong % self.text(inside, display))
                case Code(typed):
                    parts.append(self.code % self.literal(typed))
                case _:
                    parts.append(self.literal(span))
        return "".join(parts)

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(self.block(*each) for each in shown(blocks, self.language))

    def page(self, document: Document, templates: Path | None, **values: object) -> Markup:
        def line(text: Text) -> Markup:
            return Markup(self.text(text))

        def written(section: Section) -> dict[str, Markup]:
            body = Markup(self.blocks(section.blocks))
            return {"heading": line(section.heading), "aside": line(section.aside), "body": body}

        page = render(
            document.kind + self.suffix,
            templates,
            title=line(document.title),
            subtitle=line(document.subtitle),
            language=self.language,
            sections=[parts for parts in map(written, document.sections) if any(parts.values())],
            legend=[(Markup(self.marked(cell)), line(says)) for cell, says in legend(document)],
            **values,
        )
        return Markup(page)
