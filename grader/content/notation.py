"""The notation of `Math`, parsed to a small tree that every output format can set.

It reads as it would be typed to a colleague:

    x1, x1', λ2, c_B, z_(j+1)    digits after letters are a subscript, as is what follows `_`
    3/4 x1, (a + b)/2            a fraction of its two neighbours; their brackets are dropped
    x1^2, B^-1, x^*, sqrt(2)     powers and roots
    z* = 3, ∂L/∂x1               a star with nothing to multiply is raised; ∂ stays with its name
    <= >= != -> * -              are set as ≤ ≥ ≠ → · −; any other character stands for itself
    max, "any words"             two or more letters, or quotes, are set upright

Any string parses. A bracket that is never closed is just a character.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

MAX_NESTING = 8
MAX_SCRIPTS = 3


@dataclass(frozen=True, slots=True)
class Atom:
    kind: str  # "number", "letter", "word" or "sign"
    text: str


@dataclass(frozen=True, slots=True)
class Bracketed:
    opening: str
    inside: "Nodes"
    closing: str


@dataclass(frozen=True, slots=True)
class Quotient:
    above: "Nodes"
    below: "Nodes"


@dataclass(frozen=True, slots=True)
class Scripted:
    base: "Node"
    sub: "Nodes" = ()
    sup: "Nodes" = ()


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Nodes"


Node = Atom | Bracketed | Quotient | Scripted | Root
Nodes = tuple[Node, ...]

_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "->": "→", "*": "·", "-": "−", "...": "…"}
_CLOSINGS = frozenset(")]}")
_TOKEN = re.compile(r'"[^"]*"|[0-9]+(?:\.[0-9]+)?|[^\W\d_]+[0-9]*\'*|<=|>=|!=|->|\.\.\.|\S')
_NAME = re.compile(r"([^\W\d_]+)([0-9]*)('*)")


@lru_cache(maxsize=8192)
def parse_math(source: str) -> Nodes:
    return _sequence(_TOKEN.findall(source)[::-1], 0)


def height(nodes: Nodes) -> int:
    """How many lines high the formula stands: 1, or more if it has fractions."""
    return max(map(_height, nodes), default=1)


def _height(node: Node) -> int:
    if isinstance(node, Quotient):
        return height(node.above) + height(node.below)
    if isinstance(node, Scripted):
        return _height(node.base)
    return 1 if isinstance(node, Atom) else height(node.inside)


def _sequence(tokens: list[str], depth: int) -> Nodes:
    nodes: list[Node] = []
    while tokens and not (depth and tokens[-1] in _CLOSINGS):
        if tokens[-1] == "/" and nodes and _has_operand(tokens) and _divisible(nodes[-1]):
            tokens.pop()
            nodes[-1] = Quotient(_bare(nodes[-1]), _operand(tokens, depth, scripts=True))
        else:
            nodes.append(_scripted(tokens, depth))
    return tuple(nodes)


def _has_operand(tokens: list[str]) -> bool:
    """Whether something follows the next token for it to act on."""
    return len(tokens) > 1 and tokens[-2] not in (*_CLOSINGS, ",", ";", "=", "<=", ">=", "<", ">")


def _divisible(node: Node) -> bool:
    is_sign = isinstance(node, Atom) and node.kind == "sign" and node.text != "∞"
    return not is_sign and not isinstance(node, Quotient)


def _scripted(tokens: list[str], depth: int) -> Node:
    node = _primary(tokens, depth)
    for _ in range(MAX_SCRIPTS):
        if tokens[-1:] == ["*"] and not _has_operand(tokens):
            tokens.append("^")
        if tokens[-1:] not in (["^"], ["_"]) or not _has_operand(tokens):
            break
        raised = tokens.pop() == "^"
        script = _operand(tokens, depth, scripts=False)
        if not isinstance(node, Scripted) or (node.sup if raised else node.sub):
            node = Scripted(node)
        node = Scripted(node.base, *((node.sub, script) if raised else (script, node.sup)))
    return node


def _operand(tokens: list[str], depth: int, scripts: bool) -> Nodes:
    if tokens[-1] == "*":
        tokens.pop()
        return (Atom("sign", "∗"),)
    signed = tokens[-1] == "-" and _has_operand(tokens)
    sign = (_primary(tokens, depth),) if signed else ()
    node = _scripted(tokens, depth) if scripts else _primary(tokens, depth)
    return (*sign, node) if signed else _bare(node)


def _primary(tokens: list[str], depth: int) -> Node:
    token = tokens.pop()
    if depth < MAX_NESTING:
        if token == "sqrt" and tokens[-1:] == ["("]:
            return Root(_bare(_primary(tokens, depth + 1)))
        if token == "∂" and tokens and _NAME.fullmatch(tokens[-1]):
            return Bracketed("", (Atom("sign", token), _scripted(tokens, depth + 1)), "")
        if token in ("(", "[", "{") and not _CLOSINGS.isdisjoint(tokens):
            inside = _sequence(tokens, depth + 1)
            return Bracketed(token, inside, tokens.pop() if tokens else "")
    if len(token) > 1 and token[0] == '"':
        return Atom("word", token[1:-1])
    if name := _NAME.fullmatch(token):
        letters, digits, primes = name.groups()
        base = Atom("letter" if len(letters) == 1 else "word", letters)
        sub = (Atom("number", digits),) if digits else ()
        sup = (Atom("sign", "′" * len(primes)),) if primes else ()
        return Scripted(base, sub, sup) if sub or sup else base
    return Atom("number", token) if token[0].isdigit() else Atom("sign", _SIGNS.get(token, token))


def _bare(node: Node) -> Nodes:
    if isinstance(node, Bracketed) and (node.opening, node.closing) == ("(", ")"):
        return node.inside
    return (node,)
