"""Documents as one source file for pdfLaTeX, which calls the macros of templates/style.tex."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from markupsafe import Markup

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
from grader.content.figure import XY, Area, Dot, Figure, Label, Shape, Stroke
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
from grader.content.text import Math
from grader.documents.arrangement import filled_columns, is_prose, row_storeys, storeys
from grader.documents.characters import typed_lines
from grader.documents.drawing import DOT_RADIUS, GRID, PENS, Head, direction, lay_out
from grader.documents.environment import render, verbatim
from grader.documents.escaping import LATEX_SYMBOLS, latex_escaped
from grader.documents.pages import Writer
from grader.documents.spacing import spaced

LINES_PER_PAGE = 36

_BARE = re.compile(r"[0-9.]+|[A-Za-z+=<>()\[\]|/,;:!?]")
_SIGNS = LATEX_SYMBOLS | {"{": r"\{", "}": r"\}", "′": r"\prime "}


def to_latex(documents: Sequence[Document], templates: Path | None = None) -> str:
    """Each document starts a new page, and numbers its pages from 1."""
    pages = [LatexWriter(document.language).page(document, templates) for document in documents]
    russian = any(document.language == "ru" for document in documents)
    return render(
        "document.tex",
        templates,
        pages=pages,
        russian=russian,
        cyrillic=russian or any(re.search("[Ѐ-ӿ]", page) for page in pages),
        style=verbatim("style.tex", templates),
        pens=Markup("\n".join(_pens())),
    )


class LatexWriter(Writer):
    suffix = ".tex"
    strong = r"{\bfseries\boldmath %s}"
    code = r"\texttt{%s}"

    def literal(self, text: str) -> str:
        return latex_escaped(text)

    def math(self, source: str, display: bool) -> str:
        body = _nodes(parse_math(source))
        return rf"$\displaystyle {body}$" if display and r"\frac" in body else f"${body}$"

    def marked(self, cell: Cell) -> str:
        text = self.text(cell.text, display=True)
        if cell.mark in ("pivot", "mistake", "carried"):
            text = rf"\lp{cell.mark}{{{text}}}"
        correction = self.text(cell.correction, display=True)
        return rf"{text}\lpcorrection{{{correction}}}" if correction else text

    def block(self, block: Block, with_next: bool) -> str:
        return self._block(block) + (r"\lpkeep" if with_next else "") + "\n"

    def _block(self, block: Block) -> str:
        match block:
            case Heading(text):
                return rf"\lpheading{{{self.text(text)}}}"
            case Paragraph(text, "plain"):
                return self.text(text)
            case Paragraph(text, tone):
                return rf"\lp{tone}text{{{self.text(text)}}}"
            case Formula(text):
                return rf"\lpformula{{{self.text(text, display=True)}}}"
            case Aligned():
                return self._aligned(block)
            case Table():
                return self._table(block)
            case Bullets(items):
                lines = "".join(f"\\item {self.text(item)}\n" for item in items)
                return f"\\begin{{itemize}}\n{lines}\\end{{itemize}}"
            case Verbatim(text):
                return _typed(typed_lines(text))
            case Figure():
                return rf"\lpfigure{{{self._picture(block)}}}{{{self.text(block.description)}}}"

    def _aligned(self, block: Aligned) -> str:
        rows, align = filled_columns(block)
        lines = [
            _strut(storeys(tuple(map(Math, row)), self.language))
            + " & ".join(self.text(Math(piece), display=True) for piece in row)
            + " \\\\\n"
            for row in rows
        ]
        return "\n".join(rf"\lpaligned{{{''.join(align)}}}{{{page}}}" for page in _paged(lines))

    def _table(self, table: Table) -> str:
        prose = is_prose(table, self.language)
        # Columns of phrases divide what is left of the line by the columns of numbers.
        share = (0.9 - min(0.6, 0.08 * prose.count(False))) / max(1, sum(prose))
        columns = "".join(
            "|" * (index > 0 and index in table.rules_left)
            + (f"P{{{share:.2f}}}" if wraps else "c")
            for index, wraps in enumerate(prose)
        )
        heights = row_storeys(table, self.language)
        lines = [
            "\\hline\n" * (index > 0 and index in (table.head, *table.rules_above))
            + " & ".join(self._cell(cell, index < table.head) for cell in row)
            + f"{_strut(heights[index])} \\\\\n"
            for index, row in enumerate(table.rows)
        ]
        caption = self.text(table.caption)
        pages = _paged(lines, LINES_PER_PAGE // max(heights))
        return "\n".join(f"\\lptable{{{caption}}}{{{columns}}}{{%\n{page}}}" for page in pages)

    def _cell(self, cell: Cell, is_head: bool) -> str:
        shade = cell.mark or ("head" if is_head else "")
        return (shade and rf"\cellcolor{{lp-{shade}}}") + self.marked(cell)

    def _picture(self, figure: Figure) -> str:
        drawing = lay_out(figure, self.language)
        lines = [
            r"\begin{tikzpicture}[y=-1cm, line join=round, font=\footnotesize]",
            rf"\path (0,0) rectangle {_path([drawing.size])};",
            *(rf"\draw[ink-grid, line width=0.4pt] {_path(line)};" for line in drawing.grid),
            *map(self._shape, drawing.shapes),
            r"\end{tikzpicture}",
        ]
        return "\n".join(lines)

    def _shape(self, shape: Shape | Head) -> str:
        ink = shape.ink
        match shape:
            case Area(corners):
                return rf"\fill[fill-{ink}] {_path(corners)} -- cycle;"
            case Head(corners):
                return rf"\fill[ink-{ink}] {_path(corners)} -- cycle;"
            case Stroke(points):
                return rf"\path[pen {ink}] {_path(points)};"
            case Dot(at):
                return rf"\fill[ink-{ink}] {_path([at])} circle[radius={DOT_RADIUS}cm];"
            case Label(at, lines, side):
                across, down = direction(side)
                corner = ("south", "", "north")[down + 1], ("east", "", "west")[across + 1]
                anchor = " ".join(corner).strip() or "center"
                box = f", pen {ink}, fill=white, rounded corners=3pt" if shape.boxed else ""
                options = f"anchor={anchor}, align=center, text=ink-{ink}{box}"
                body = r"\\".join(f"{{{self.text(line)}}}" for line in lines)
                return rf"\node[{options}] at {_path([at])} {{{body}}};"


def _pens() -> Iterable[str]:
    yield rf"\definecolor{{ink-grid}}{{HTML}}{{{GRID[1:].upper()}}}"
    for ink, pen in PENS.items():
        yield rf"\definecolor{{ink-{ink}}}{{HTML}}{{{pen.colour[1:].upper()}}}"
        yield rf"\definecolor{{fill-{ink}}}{{HTML}}{{{pen.fill[1:].upper()}}}"
        dash = ", dash pattern=on {}pt off {}pt".format(*pen.dash) if pen.dash else ""
        yield rf"\tikzset{{pen {ink}/.style={{draw=ink-{ink}, line width={pen.width}pt{dash}}}}}"


def _path(points: Iterable[XY]) -> str:
    return " -- ".join(f"({x:.3f},{y:.3f})" for x, y in points)


def _strut(lines_high: int) -> str:
    return rf"\lpstrut{{{lines_high}}}" if lines_high > 1 else ""


def _paged(lines: Sequence[str], length: int = LINES_PER_PAGE) -> list[str]:
    """A box is never broken, so one that is taller than a page has to be several."""
    length = max(1, length)
    return ["".join(lines[start : start + length]) for start in range(0, len(lines), length)]


def _typed(lines: Sequence[str]) -> str:
    rows = [latex_escaped(line.replace(" ", "\u00a0")) + " \\\\\n" for line in lines]
    return "\n".join(f"\\lptyped{{%\n{page}}}" for page in _paged(rows))


def _nodes(nodes: Nodes) -> str:
    parts = ((r"\," if gap == "thin" else "") + _node(node) for gap, node in spaced(nodes))
    return "".join(parts) or "{}"


def _node(node: Node) -> str:
    match node:
        case Atom(kind, text):
            if kind != "word" and _BARE.fullmatch(text):
                return text
            if kind != "word" and all(char in _SIGNS for char in text):
                return "".join(_SIGNS[char] for char in text)
            return rf"\text{{{latex_escaped(text)}}}"
        case Bracketed(opening, inside, closing):
            opening, closing = _SIGNS.get(opening, opening), _SIGNS.get(closing, closing)
            if height(inside) > 1:
                return rf"\left{opening or '.'}{_nodes(inside)}\right{closing or '.'}"
            return opening + _nodes(inside) + closing
        case Quotient(above, below):
            return rf"\frac{{{_nodes(above)}}}{{{_nodes(below)}}}"
        case Root(inside):
            return rf"\sqrt{{{_nodes(inside)}}}"
    base = _node(node.base)
    if not isinstance(node.base, Atom) or "^" in base:
        base = "{{}" + base + "}"  # or TeX would see two superscripts on one letter
    scripts = {"_": node.sub, "^": node.sup}
    return base + "".join(f"{sign}{{{_nodes(nodes)}}}" for sign, nodes in scripts.items() if nodes)
