"""HTML for a system that has none of our stylesheet, and takes pictures only as files."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from grader.content.blocks import Block, Cell
from grader.content.figure import Figure
from grader.content.text import Text, plain
from grader.documents.html import HtmlWriter, html_math
from grader.documents.pdf import to_png

_RULED = 'border="1" rules="all" cellpadding="6"'
_CALLOUT = "padding:.5em .8em;border-left:4px solid"
_STYLES = {
    "frac": "display:inline-block;vertical-align:middle;text-align:center;line-height:1.1",
    "over": "display:block",
    "under": "display:block;border-top:1px solid",
    "root": "border-top:1px solid",
    "formula": "margin:.3em 0 .3em 2em",
    "l": "text-align:left",
    "c": "text-align:center",
    "r": "text-align:right",
    "note": "color:#515b67",
    "result": f"{_CALLOUT} #17663f;background:#ecf6f0",
    "mistake": f"{_CALLOUT} #b3261e;background:#fdf1f0",
    "table": "margin:1em 0",
    "figure": "margin:1em 0",
    "scroll": "overflow-x:auto",
    "grid": "border-collapse:collapse;text-align:center",
    "prose": "text-align:left",
    "above": "border-top:2px solid",
    "beside": "border-left:2px solid",
    "cell-pivot": "background:#f8d57e;border:3px solid #14181f",
    "cell-pivot-line": "background:#f7ebcb",
    "cell-mistake": "background:#fbe3e1",
    "cell-carried": "background:#f0ecf8",
    "correction": "color:#17663f;font-weight:bold;text-decoration:none",
}

# What a quiz would take for a gap, for TeX or for a link to its own files.
_INERT = str.maketrans({char: f"&#{ord(char)};" for char in "{[\\$@"})


@dataclass(frozen=True)
class Embedded(HtmlWriter):
    """Collects in `pictures` the files that its HTML refers to, under the address `folder`."""

    folder: str
    pictures: dict[str, bytes] = field(default_factory=dict)

    def html(self, blocks: Iterable[Block]) -> str:
        return _styled(self.blocks(blocks))

    def phrase(self, text: Text) -> str:
        return _styled(self.text(text))

    def literal(self, text: str) -> str:
        return super().literal(text).translate(_INERT)

    def math(self, source: str, display: bool) -> str:
        return html_math(source).translate(_INERT)

    def marked(self, cell: Cell) -> str:
        """With a slash in a fraction. Stacked, a class's keys would be too large to upload."""
        return re.sub("</?span[^>]*>", "", super().marked(cell))

    def block(self, block: Block, with_next: bool) -> str:
        html = super().block(block, with_next)
        return html.replace('<table class="lp-grid"', f'<table {_RULED} class="lp-grid"')

    def picture(self, figure: Figure) -> str:
        data = to_png(figure, self.language)
        name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.png"
        self.pictures[name] = data
        description = self.literal(plain(figure.description, self.language))
        return f'<img src="{self.folder}/{name}" alt="{description}" style="max-width:100%">'


def _styled(html: str) -> str:
    """Each class becomes an inline style."""

    def style(found: re.Match[str]) -> str:
        names = (name.removeprefix("lp-") for name in found[1].split())
        rules = ";".join(_STYLES[name] for name in names if name in _STYLES)
        return rules and f' style="{rules}"'

    # Both are for screen readers. With no stylesheet the first would show.
    html = re.sub('<span class="lp-unseen">.</span>| scope="col"', "", html)
    return re.sub(r' class="([^"]*)"', style, html)
