"""Mathematics in documents, as a student would have typed it in plain text or LaTeX."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from grader.reading.typed.formulas import subscript, superscript


def scripted(text: str, position: str) -> str:
    """Text that is set as a `sub`script or a `super`script, as it would be typed."""
    if not text.strip() or not position.startswith(("sub", "sup")):
        return text
    written = (subscript if position.startswith("sub") else superscript)(text.strip())
    return written + text[len(text.rstrip()) :]


def with_slashed_fractions(text: str) -> str:
    """A raised numerator over a lowered denominator is a fraction, not a power."""
    return re.sub(r"(?<![^\W\d])(?<!\))\^([-−]?\d+)[/⁄](?=\d)", r" \1/", text)


def inline(tex: str) -> str:
    return f"\\({tex}\\)"


def tex_text(text: str) -> str:
    """Characters of an equation, made safe to stand in the LaTeX that it is turned into."""
    return re.sub(r"[{}%$]", r"\\\g<0>", text.replace("\\", "/").replace("&", ""))


def tex_array(rows: Iterable[Iterable[str]]) -> str:
    return "\\begin{array}{c}" + " \\\\ ".join(map(" & ".join, rows)) + "\\end{array}"


def mathml(element: Element) -> str:
    """MathML as LaTeX, which the text reader already understands."""
    tag = element.tag.rpartition(":")[2]
    if tag in ("annotation", "annotation-xml", "mphantom"):
        return ""
    if tag == "mtable":
        return tex_array(map(mathml, row) for row in element)
    parts = [mathml(child) for child in element]
    first, second, third = [*parts, "", "", ""][:3]
    if tag == "mfenced":
        return element.get("open", "(") + ", ".join(parts) + element.get("close", ")")
    shapes = {
        "mfrac": f"\\frac{{{first}}}{{{second}}}",
        "msub": f"{first}_{{{second}}}",
        "msup": f"{first}^{{{second}}}",
        "msubsup": f"{first}_{{{second}}}^{{{third}}}",
        "msqrt": f"\\sqrt{{{''.join(parts)}}}",
        "mover": f"\\bar{{{first}}}",
        "munder": first,
        "mspace": " ",
    }
    text = element.text or ""
    return shapes.get(tag, tex_text(text if tag == "mtext" else text.strip()) + "".join(parts))
