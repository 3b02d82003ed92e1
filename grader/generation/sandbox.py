"""The Jinja of banks: exact arithmetic, no way out, and no way to run for long."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from math import floor
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, meta, nodes
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer

from grader.model.errors import InputError, suggestion
from grader.model.numbers import MAX_DIGITS, exact

MAX_TEXT = 20_000
MAX_LOOP = 30
MAX_NESTED_LOOPS = 2
MAX_EXPONENT = 100

_TOO_LONG = f"the text grows past {MAX_TEXT} characters"
_FILTERS = ("length", "first", "last", "upper", "lower", "capitalize")
_STATEMENTS = (nodes.Output, nodes.If, nodes.For, nodes.Assign)


def _number(value: Any) -> int | Fraction:
    number = Fraction(value) if isinstance(value, int | Fraction) else exact(value)
    if max(abs(number.numerator), number.denominator) > 10**MAX_DIGITS:
        raise InputError(f"a number has more than {MAX_DIGITS} digits")
    return int(number) if number.denominator == 1 else number


def _comparable(value: Any) -> Any:
    """A number's value, since `1/2` and `0.75` come from a bank as text. A word stays a word."""
    try:
        return _number(value)
    except InputError:
        return value


def _rounded(value: Any, places: int = 0) -> str:
    if not 0 <= places <= 10:
        raise InputError("round takes from 0 to 10 decimal places")
    number = _number(value)
    whole, part = divmod(floor(abs(number) * 10**places + Fraction(1, 2)), 10**places)
    digits = f"{whole}.{part:0{places}}" if places else str(whole)
    return f"-{digits}" if number < 0 and (whole or part) else digits


def _short(value: Any) -> Any:
    if len(str(value)) > MAX_TEXT:
        raise InputError(_TOO_LONG)
    return value


def _few(items: Any) -> Any:
    if len(items) > MAX_LOOP:
        raise InputError(f"a loop or a range may have at most {MAX_LOOP} steps")
    return items


def _joined(items: Any, between: str = "") -> str:
    return str(between).join(map(str, _few(items)))


def _range(*ends: int) -> list[int]:
    return list(_few(range(*ends)))


class _Exact(SandboxedEnvironment):
    intercepted_binops = frozenset(("+", "-", "*", "/", "//", "%", "**"))
    intercepted_unops = frozenset(("+", "-"))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        left, right = Fraction(_number(left)), _number(right)
        if operator == "**" and not (isinstance(right, int) and abs(right) <= MAX_EXPONENT):
            raise InputError(f"a power must be a whole number, at most {MAX_EXPONENT}")
        return _number(self.binop_table[operator](left, right))

    def call_unop(self, context: Context, operator: str, arg: Any) -> Any:
        return self.unop_table[operator](_number(arg))


def _environment() -> _Exact:
    environment = _Exact(undefined=StrictUndefined, optimized=False)
    environment.globals = {"range": _range}
    environment.filters = {name: environment.filters[name] for name in _FILTERS} | {
        "abs": lambda value: abs(_number(value)),
        "int": lambda value: int(_number(value)),
        "round": _rounded,
        "min": lambda items: min(items, key=_comparable),
        "max": lambda items: max(items, key=_comparable),
        "sum": lambda items: _number(sum(map(_number, items))),
        "join": _joined,
        # Those that `_Guard` puts in.
        "_comparable": _comparable,
        "_short": _short,
        "_few": _few,
    }
    return environment


_ENVIRONMENT = _environment()


class _Guard(NodeTransformer):
    """Refuses what a bank has no use for, and puts a limit on everything that can grow."""

    loops = 0

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        _refuse_unsafe(node)
        self.loops += isinstance(node, nodes.For)
        if self.loops > MAX_NESTED_LOOPS:
            raise InputError(f"loops may be nested at most {MAX_NESTED_LOOPS} deep")
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            self.loops -= 1
            node.iter = _through("_few", node.iter)
        if isinstance(node, nodes.Compare):
            _compare_exactly(node)
        grows = isinstance(node, nodes.Concat | nodes.Filter | nodes.List | nodes.Dict)
        if grows or (isinstance(node, nodes.Tuple) and node.ctx == "load"):
            return _through("_short", node)
        return node


def _compare_exactly(node: nodes.Compare) -> None:
    if all(operand.op not in ("in", "notin") for operand in node.ops):
        node.expr = _through("_comparable", node.expr)
        for operand in node.ops:
            operand.expr = _through("_comparable", operand.expr)


def _through(name: str, node: nodes.Node) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


def _refuse_unsafe(node: nodes.Node) -> None:
    if isinstance(node, nodes.Filter) and node.name not in _ENVIRONMENT.filters:
        known = (name for name in _ENVIRONMENT.filters if not name.startswith("_"))
        raise InputError(f'there is no filter "{node.name}". {suggestion(node.name, known)}')
    if isinstance(node, nodes.Getattr) and (node.attr[0] == "_" or not _is(node.node, "loop")):
        raise InputError(f'".{node.attr}" is not allowed in a bank')
    if isinstance(node, nodes.Call) and not _is(node.node, "range"):
        raise InputError("a bank may call no function but range. For max(a, b), write [a, b] | max")
    if isinstance(node, nodes.Pow) and isinstance(node.left, nodes.Pow | nodes.Neg):
        # Jinja reads both otherwise than mathematics does.
        raise InputError("a power of a power or of a minus is ambiguous. Write it like -(p ** 2)")
    if isinstance(node, nodes.Stmt) and not isinstance(node, _STATEMENTS):
        raise InputError('a bank may use no tags but "if", "for" and "set"')


def _is(node: nodes.Node, name: str) -> bool:
    return isinstance(node, nodes.Name) and node.name == name


@lru_cache(maxsize=1024)
def _compiled(text: str) -> tuple[Template, frozenset[str]]:
    try:
        tree = _Guard().visit(_ENVIRONMENT.parse(_short(text)))
        tree.set_environment(_ENVIRONMENT)
        return _ENVIRONMENT.from_string(tree), frozenset(meta.find_undeclared_variables(tree))
    except InputError:
        raise
    except (TemplateError, RecursionError, SyntaxError, ValueError) as error:
        raise InputError(f"the {{{{ ... }}}} here cannot be read: {error}") from None


def _is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


def names_in(text: str) -> frozenset[str]:
    """The parameters that a text uses. Raises `InputError` if it is not a sound template."""
    return _compiled(text)[1] if _is_template(text) else frozenset()


def render(text: str, values: Mapping[str, Any]) -> str:
    """Raises `InputError`; only `ZeroDivisionError`, which other values may avoid, gets past."""
    if not _is_template(text):
        return text
    try:
        return "".join(_within_limit(_compiled(text)[0].generate(values)))
    except InputError:
        raise
    except (TemplateError, TypeError, ValueError, OverflowError, LookupError) as error:
        raise InputError(f"the {{{{ ... }}}} here cannot be filled in: {error}") from None


def _within_limit(pieces: Iterator[str]) -> Iterator[str]:
    length = 0
    for piece in pieces:
        length += len(piece)
        if length > MAX_TEXT:
            raise InputError(_TOO_LONG)
        yield piece
