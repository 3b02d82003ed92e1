"""Blocks as Typst markup, which calls the functions of templates/style.typ."""

import re
from collections.abc import Iterable, Sequence

from grader.content.blocks import (
    Aligned,
    Block,
    Bullets,
    Cell,
    Formula,
    Heading,
    Paragraph,
    Table,
    Verbatim,
)
from grader.content.figure import XY, Area, Dot, Figure, Ink, Label, Shape, Stroke
from grader.content.notation import Atom, Bracketed, Node, Nodes, Quotient, Root, height, parse_math
from grader.content.text import Math, plain
from grader.documents.arrangement import (
    UNBROKEN_LENGTH,
    filled_columns,
    is_prose,
    row_storeys,
    storeys,
)
from grader.documents.characters import printable, typed_lines
from grader.documents.drawing import DOT_RADIUS, GRID, PENS, Head, direction, lay_out
from grader.documents.escaping import typst_escaped, typst_string
from grader.documents.pages import Writer
from grader.documents.spacing import spaced

_ALIGN = {"l": "left", "c": "center", "r": "right"}
_NARROW = frozenset("0123456789 /-|,.:;()abcdefghijklnopqrstuvxyz")
# An empty comment parts two tokens with no space between them.
_GAPS = {"": "/**/", "thin": " thin ", "operator": " "}
_BARE = re.compile(r"[0-9.]*[0-9]|[A-Za-zΑ-Ωα-ω+−=<>≤≥≠→·]")


class TypstWriter(Writer):
    suffix = ".typ"
    strong = "#strong[%s];"
    code = "#code[%s];"

    def literal(self, text: str) -> str:
        return typst_escaped(text)

    def math(self, source: str, display: bool) -> str:
        nodes = parse_math(source)
        body, is_tall = _nodes(nodes), height(nodes) > 1
        if display:
            return f"$display({body})$" if is_tall else f"${body}$"
        inline = f"#tall(${body}$);" if is_tall else f"${body}$"
        return f"#box[{inline}];" if len(nodes) > 2 and len(source) <= UNBROKEN_LENGTH else inline

    def marked(self, cell: Cell) -> str:
        text = self.text(cell.text, display=True)
        tall = _boolean(cell.mark != "" and storeys(cell.text, self.language) > 1)
        if cell.mark in ("pivot", "mistake", "carried"):
            text = f"#{cell.mark}({tall})[{text}];"
        correction = self.text(cell.correction, display=True)
        return f"{text}#correction[{correction}];" if correction else text

    def block(self, block: Block, with_next: bool) -> str:
        keep = _boolean(with_next)
        match block:
            case Heading(text):
                return f"#subheading[{self.text(text)}]"
            case Paragraph(text, tone):
                return f'#paragraph("{tone}", {keep})[{self.text(text)}]'
            case Formula(text):
                lines_high = storeys(text, self.language)
                return f"#formula({lines_high}, {keep})[{self.text(text, display=True)}]"
            case Aligned():
                return self._aligned(block, keep)
            case Table():
                return self._table(block)
            case Bullets(items):
                return "#bullets" + "".join(f"[{self.text(item)}]" for item in items)
            case Verbatim(text):
                lines = typed_lines(text)
                bound = _bound([[line] for line in lines], padding=0)
                source = typst_string("\n".join(lines))
                return f"#typed({source}, {bound})"
            case Figure():
                return f"#illustration({self.picture(block)})[{self.text(block.description)}]"

    def _aligned(self, block: Aligned, keep: str) -> str:
        rows, align = filled_columns(block)
        heights = _array(storeys(tuple(map(Math, row)), self.language) for row in rows)
        cells = "".join(
            f"[{self.text(Math(piece), display=True)}]" for row in rows for piece in row
        )
        sides = _array(_ALIGN[side] for side in align)
        return f"#aligned({sides}, {heights}, {_bound(rows, padding=0.3)}, {keep}){cells}"

    def _table(self, table: Table) -> str:
        arguments = {
            "caption": f"[{caption}]" if (caption := self.text(table.caption)) else "none",
            "prose": _array(map(_boolean, is_prose(table, self.language))),
            "storeys": _array(row_storeys(table, self.language)),
            "head": min(table.head, len(table.rows)),
            "above": _array(table.rules_above),
            "beside": _array(table.rules_left),
        }
        named = ", ".join(f"{name}: {value}" for name, value in arguments.items())
        rows = (", ".join(map(self._cell, row)) for row in table.rows)
        texts = [[self._roughly(cell) for cell in row] for row in table.rows]
        return f"#tableau({_bound(texts, padding=1.5)}, {named},\n  " + ",\n  ".join(rows) + ")"

    def _roughly(self, cell: Cell) -> str:
        """Plain text of about the cell's width."""
        text = (cell.text, " -> ", cell.correction) if cell.correction else cell.text
        return plain(text, self.language)

    def _cell(self, cell: Cell) -> str:
        return (f'shaded("{cell.mark}")' if cell.mark else "") + f"[{self.marked(cell)}]"

    def picture(self, figure: Figure) -> str:
        drawing = lay_out(figure, self.language)
        grid = [f'polyline(0.4pt + rgb("{GRID}"), {_points(line)})' for line in drawing.grid]
        shapes = ",\n  ".join([*grid, *map(self._shape, drawing.shapes)])
        return f"picture({_points([drawing.size])},\n  {shapes})"

    def _shape(self, shape: Shape | Head) -> str:
        pen = PENS[shape.ink]
        colour = f'rgb("{pen.colour}")'
        match shape:
            case Area(corners):
                return f'polygon(fill: rgb("{pen.fill}"), {_points(corners)})'
            case Head(corners):
                return f"polygon(fill: {colour}, {_points(corners)})"
            case Stroke(points):
                return f"polyline({_stroke(shape.ink)}, {_points(points)})"
            case Dot(at):
                return f"spot({_points([at])}, {DOT_RADIUS}cm, {colour})"
            case Label(at, lines, side):
                frame = _stroke(shape.ink) if shape.boxed else "none"
                body = "".join(f"[{self.text(line, display=True)}]" for line in lines)
                return f"tag({_points([at])}, {direction(side)}, {colour}, {frame}){body}"


def _bound(rows: Sequence[Sequence[str]], padding: float) -> str:
    """A width and a height that cells with these texts will not exceed."""

    def ems(text: str) -> float:
        return sum(0.6 if char in _NARROW else 1.1 for char in text) + padding

    width = sum(max(map(ems, column)) for column in zip(*rows, strict=True))
    depth = sum(1.8 + 1.3 * max(text.count("/") for text in row) for row in rows)
    return f"({width:.1f}em, {depth:.1f}em)"


def _boolean(value: bool) -> str:
    return "true" if value else "false"


def _array(items: Iterable[object]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _points(points: Iterable[XY]) -> str:
    return ", ".join(f"({x:.3f}cm, {y:.3f}cm)" for x, y in points)


def _stroke(ink: Ink) -> str:
    pen = PENS[ink]
    dash = _array(f"{length}pt" for length in pen.dash) if pen.dash else "none"
    return f'(paint: rgb("{pen.colour}"), thickness: {pen.width}pt, dash: {dash}, join: "round")'


def _nodes(nodes: Nodes) -> str:
    # Typst spaces operators by itself, and words wherever the source has a space beside them.
    parts = (_GAPS[gap] + _node(node) for gap, node in spaced(nodes))
    return "".join(parts).removeprefix(_GAPS[""]) or '""'


def _node(node: Node) -> str:
    match node:
        case Atom(kind, text):
            if kind != "word" and _BARE.fullmatch(text):
                return text
            if kind == "sign" and text != "|":
                return "".join(f"\\u{{{ord(char):x}}}" for char in printable(text))
            return f'class("normal", {typst_string(text)})'
        case Bracketed(opening, inside, closing):
            body = _GAPS[""].join(
                (opening and "\\" + opening, _nodes(inside), closing and "\\" + closing)
            )
            return f"lr({body})" if opening and closing else body
        case Quotient(above, below):
            return f"frac({_nodes(above)}, {_nodes(below)})"
        case Root(inside):
            return f"sqrt({_nodes(inside)})"
    scripts = {"br": node.sub, "tr": node.sup}
    named = "".join(f", {place}: {_nodes(script)}" for place, script in scripts.items() if script)
    return f"attach({_node(node.base)}{named})"
