"""The gaps between the parts of a formula, which its notation does not keep."""

from collections.abc import Iterator
from typing import Literal

from grader.content.notation import Atom, Bracketed, Node, Nodes, Scripted

# "operator": beside a relation or a binary sign, or after a comma. "thin": beside a word.
Gap = Literal["", "thin", "operator"]

_RELATIONS = frozenset("=<>≤≥≠≈≡→←↔⇒⇐⇔∈∉⊂⊆≻≺⪰⪯:")
_OPERATIONS = frozenset("+−±∓·×÷∪∩")
_PAUSES = frozenset(",;")
_OPENINGS = frozenset("([{⌊⌈⟨")


def spaced(nodes: Nodes) -> Iterator[tuple[Gap, Node]]:
    """Each node with the gap before it. A sign that follows no operand clings to the next."""
    before, gap_after = "start", False
    for node in nodes:
        role = _role(node)
        is_binary = role == "operation" and before in ("word", "number", "term")
        wide = role == "relation" or is_binary
        neighbours = {before, role}
        if before != "start" and (wide or gap_after):
            yield "operator", node
        elif neighbours in ({"word"}, {"number"}, {"word", "number"}, {"word", "term"}):
            is_call = before == "word" and isinstance(node, Bracketed)
            yield "" if is_call else "thin", node
        else:
            yield "", node
        before, gap_after = role, wide or role == "pause"


def _role(node: Node) -> str:
    if isinstance(node, Scripted):
        return "word" if _role(node.base) == "word" else "term"
    if not isinstance(node, Atom) or node.kind == "letter":
        return "term"
    if node.kind != "sign":
        return node.kind
    roles = {"relation": _RELATIONS, "operation": _OPERATIONS, "pause": _PAUSES, "open": _OPENINGS}
    return next((role for role, signs in roles.items() if node.text in signs), "term")
