"""Blocks as HTML, styled by templates/document.css alone: no script, font or inline style."""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from grader.content.blocks import (
    Aligned,
    Block,
    Bullets,
    Cell,
    Document,
    Formula,
    Heading,
    Paragraph,
    Table,
    Verbatim,
)
from grader.content.figure import Figure
from grader.content.notation import (
    Atom,
    Bracketed,
    Node,
    Nodes,
    Quotient,
    Root,
    height,
    parse_math,
)
from grader.content.text import Math, Text, plain, say
from grader.documents.arrangement import UNBROKEN_LENGTH, filled_columns, is_prose
from grader.documents.characters import printable
from grader.documents.environment import verbatim
from grader.documents.pages import Writer
from grader.documents.spacing import spaced
from grader.documents.svg import to_svg

STYLESHEET = "document.css"

_GAPS = {"": "", "thin": "\u202f", "operator": " "}
_TAGS = {"pivot": "b", "mistake": "s", "carried": "u"}


def to_html(document: Document, templates: Path | None = None) -> str:
    """A page that needs no other file."""
    names = (plain(text, document.language) for text in (document.title, document.subtitle))
    page = HtmlWriter(document.language).page(
        document,
        templates,
        name=" · ".join(filter(None, names)),
        stylesheet=verbatim(STYLESHEET, templates),
    )
    return str(page)


def html_fragment(blocks: Iterable[Block], language: str) -> str:
    """For a page that links to the stylesheet."""
    return f'<div class="lp">\n{HtmlWriter(language).blocks(blocks)}\n</div>'


def html_text(text: Text, language: str) -> str:
    return HtmlWriter(language).text(text)


def html_math(source: str) -> str:
    return _nodes(parse_math(source))


class HtmlWriter(Writer):
    suffix = ".html"
    strong = "<strong>%s</strong>"
    code = "<code>%s</code>"

    def literal(self, text: str) -> str:
        return escape(printable(text))

    def math(self, source: str, display: bool) -> str:
        wraps = " lp-long" if len(source) > UNBROKEN_LENGTH else ""
        return f'<span class="lp-math{wraps}">{html_math(source)}</span>'

    def marked(self, cell: Cell) -> str:
        text = self.text(cell.text)
        if tag := _TAGS.get(cell.mark):
            name = self.text(say(f"documents.{cell.mark}-name"))
            text = f'<{tag} class="lp-sign" title="{name}">{text}</{tag}>'
        correction = self.text(cell.correction)
        return f'{text} <ins class="lp-correction">→ {correction}</ins>' if correction else text

    def block(self, block: Block, with_next: bool) -> str:
        keep = " lp-keep" if with_next else ""
        match block:
            case Heading(text):
                return f"<h3>{self.text(text)}</h3>"
            case Paragraph(text, tone):
                return f'<p class="lp-{tone}{keep}">{self.text(text)}</p>'
            case Formula(text):
                return f'<p class="lp-formula{keep}">{self.text(text)}</p>'
            case Aligned():
                return f'<div class="lp-formula{keep}">{self._aligned(block)}</div>'
            case Table():
                return self._table(block)
            case Bullets(items):
                return f"<ul>{''.join(f'<li>{self.text(item)}</li>' for item in items)}</ul>"
            case Verbatim(text):
                typed = self.literal(text.strip("\n"))
                return f'<pre class="lp-typed">{typed}</pre>'
            case Figure():
                caption = f"<figcaption>{self.text(block.description)}</figcaption>"
                return f'<figure class="lp-figure">{self.picture(block)}{caption}</figure>'

    def picture(self, figure: Figure) -> str:
        return to_svg(figure, self.language)

    def _aligned(self, block: Aligned) -> str:
        def piece(source: str, side: str) -> str:
            return f'<td class="lp-{side}">{self.text(Math(source))}</td>'

        rows, align = filled_columns(block)
        body = "".join(f"<tr>{''.join(map(piece, row, align))}</tr>" for row in rows)
        return f'<table class="lp-aligned" role="presentation">{body}</table>'

    def _table(self, table: Table) -> str:
        prose = is_prose(table, self.language)

        def element(row: int, column: int, cell: Cell) -> str:
            classes = {
                f"lp-cell-{cell.mark}": bool(cell.mark),
                "lp-above": row > 0 and row in (table.head, *table.rules_above),
                "lp-beside": column > 0 and column in table.rules_left,
                "lp-prose": prose[column],
            }
            names = " ".join(name for name, applies in classes.items() if applies)
            tag, scope = ("th", ' scope="col"') if row < table.head else ("td", "")
            attributes = scope + (names and f' class="{names}"')
            return f"<{tag}{attributes}>{self.marked(cell)}</{tag}>"

        rows = "\n".join(
            f"<tr>{''.join(element(index, *each) for each in enumerate(row))}</tr>"
            for index, row in enumerate(table.rows)
        )
        caption = self.text(table.caption)
        caption = caption and f"<figcaption>{caption}</figcaption>"
        grid = f'<div class="lp-scroll"><table class="lp-grid">\n{rows}\n</table></div>'
        return f'<figure class="lp-table">{caption}{grid}</figure>'


def _nodes(nodes: Nodes, tight: bool = False) -> str:
    return "".join(
        ("" if tight and gap == "operator" else _GAPS[gap]) + _node(node)
        for gap, node in spaced(nodes)
    )


def _node(node: Node) -> str:
    match node:
        case Atom(kind, text):
            slanted = kind == "letter" and (text.isascii() or "α" <= text <= "ω")
            return f"<i>{text}</i>" if slanted else escape(printable(text))
        case Bracketed(opening, inside, closing):
            tall = '<span class="lp-tall">%s</span>' if height(inside) > 1 else "%s"
            return tall % opening + _nodes(inside) + tall % closing
        case Quotient(above, below):
            # The slash is unseen, but is read aloud and copied.
            top = f'<span class="lp-over">{_term(above)}</span>{_unseen("/")}'
            return f'<span class="lp-frac">{top}<span class="lp-under">{_term(below)}</span></span>'
        case Root(inside):
            return f'√<span class="lp-root">{_term(inside)}</span>'
    sub = f"<sub>{_nodes(node.sub, tight=True)}</sub>" if node.sub else ""
    match node.sup:
        case (Atom(_, primes),) if primes.startswith("′"):  # which stand high by themselves
            return _node(node.base) + primes + sub
    sup = f"<sup>{_nodes(node.sup, tight=True)}</sup>" if node.sup else ""
    scripts = f'<span class="lp-scripts">{sub}{sup}</span>' if sub and sup else sub + sup
    return _node(node.base) + scripts


def _term(nodes: Nodes) -> str:
    return _nodes(nodes) if len(nodes) == 1 else _unseen("(") + _nodes(nodes) + _unseen(")")


def _unseen(text: str) -> str:
    return f'<span class="lp-unseen">{text}</span>'
