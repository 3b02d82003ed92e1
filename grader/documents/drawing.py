"""A figure laid out on paper: centimetres from the top left corner, with axes and arrowheads."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from grader.content.figure import XY, Area, Dot, Figure, Ink, Label, Shape, Side, Stroke
from grader.content.text import Math, plain

DOT_RADIUS = 0.07
LABEL_GAP = 0.1
LINE_HEIGHT = 0.42
LETTER_WIDTH = 0.165
BOX_PADDING = 0.13

GRID = "#e4e8ec"

_MARGIN = 0.1
_TICK_SPACING = 0.7
_ARROW = (0.24, 0.08)  # length and half width


@dataclass(frozen=True)
class Pen:
    colour: str
    fill: str
    width: float  # in points
    dash: tuple[float, ...] = ()


# Each differs from the others in weight or dash too, for a black-and-white printer.
PENS: dict[Ink, Pen] = {
    "plain": Pen("#1c2430", "#eceff2", 0.7),
    "faint": Pen("#78828e", "#f3f5f7", 0.4),
    "region": Pen("#1f4e8c", "#dbe8f7", 1.1),
    "level": Pen("#1d7a55", "#e0f2ea", 0.8, (4, 2.5)),
    "accent": Pen("#b85c00", "#fdeed3", 1.6),
    "mistake": Pen("#b3261e", "#fbe3e1", 1.4, (1.4, 2)),
}


@dataclass(frozen=True)
class Head:
    """An arrowhead, filled with its pen's colour."""

    corners: tuple[XY, ...]
    ink: Ink


@dataclass(frozen=True)
class Drawing:
    size: XY
    grid: tuple[tuple[XY, ...], ...]
    shapes: tuple[Shape | Head, ...]


def lay_out(figure: Figure, language: str) -> Drawing:
    def place(point: XY) -> XY:
        x, y = _share(point[0], figure.x_range), _share(point[1], figure.y_range)
        return x * figure.size[0], (1 - y) * figure.size[1]

    shapes = [_moved(shape, place) for shape in figure.shapes]
    grid, axes = _axes(figure, place) if figure.axes else ([], [])
    # Axes lie over the shaded areas that a figure begins with, and under all else.
    ground = next((i for i, s in enumerate(shapes) if not isinstance(s, Area)), len(shapes))
    shapes[ground:ground] = axes
    corners = [(0.0, 0.0), figure.size, *(p for s in shapes for p in _extent(s, language))]
    left, top = (min(values) - _MARGIN for values in zip(*corners, strict=True))
    right, bottom = (max(values) + _MARGIN for values in zip(*corners, strict=True))

    def shift(point: XY) -> XY:
        return round(point[0] - left, 3), round(point[1] - top, 3)

    return Drawing(
        shift((right, bottom)),
        tuple(tuple(map(shift, line)) for line in grid),
        tuple(part for shape in shapes for part in _drawn(_moved(shape, shift))),
    )


def direction(side: Side) -> tuple[int, int]:
    """Which way a label lies from its point, with y downwards."""
    if side == "center":
        return 0, 0
    return ("e" in side) - ("w" in side), ("s" in side) - ("n" in side)


def label_box(label: Label, language: str) -> tuple[XY, XY]:
    """The centre and the size of a label, as far as they can be told without a font."""
    padding = 2 * BOX_PADDING * label.boxed
    letters = max((len(plain(line, language)) for line in label.lines), default=0)
    width, height = letters * LETTER_WIDTH + padding, len(label.lines) * LINE_HEIGHT + padding
    across, down = direction(label.side)
    x = label.at[0] + across * (width / 2 + LABEL_GAP)
    return (x, label.at[1] + down * (height / 2 + LABEL_GAP / 2)), (width, height)


def _share(value: float, bounds: XY) -> float:
    low, high = bounds
    return (value - low) / (high - low) if high != low else 0.5


def _moved(shape: Shape, move: Callable[[XY], XY]) -> Shape:
    if isinstance(shape, Area):
        return replace(shape, corners=tuple(map(move, shape.corners)))
    if isinstance(shape, Stroke):
        return replace(shape, points=tuple(map(move, shape.points)))
    return replace(shape, at=move(shape.at))


def _extent(shape: Shape, language: str) -> tuple[XY, ...]:
    if isinstance(shape, Label):
        (x, y), (width, height) = label_box(shape, language)
        return (x - width / 2, y - height / 2), (x + width / 2, y + height / 2)
    return (shape.at,) if isinstance(shape, Dot) else ()


def _drawn(shape: Shape) -> tuple[Shape | Head, ...]:
    """Nothing for a shape with no extent, and two parts for an arrow."""
    if isinstance(shape, Area) and not shape.corners:
        return ()
    if isinstance(shape, Stroke) and len(set(shape.points)) < 2:
        return ()
    return _arrow(shape) if isinstance(shape, Stroke) and shape.arrow else (shape,)


def _arrow(stroke: Stroke) -> tuple[Stroke, Head]:
    """The shaft ends inside the head, so that it does not blunt the tip."""
    x, y = tip = stroke.points[-1]
    shaft = list(stroke.points)
    while shaft[-1] == tip:
        shaft.pop()
    reach = math.dist(tip, shaft[-1])
    dx, dy = (x - shaft[-1][0]) / reach, (y - shaft[-1][1]) / reach

    def behind(back: float, aside: float) -> XY:
        return round(x - back * dx - aside * dy, 3), round(y - back * dy + aside * dx, 3)

    length, half = _ARROW
    return (
        Stroke((*shaft, behind(min(reach, length * 0.8), 0)), stroke.ink),
        Head((tip, behind(length, half), behind(length, -half)), stroke.ink),
    )


def _axes(figure: Figure, place: Callable[[XY], XY]) -> tuple[list[tuple[XY, XY]], list[Shape]]:
    """The grid lines, and the axes with their names and numbers."""
    assert figure.axes is not None
    width, height = figure.size
    (x_low, x_high), (y_low, y_high) = figure.x_range, figure.y_range
    origin = (0 if x_low <= 0 <= x_high else x_low, 0 if y_low <= 0 <= y_high else y_low)
    x0, y0 = place(origin)
    grid: list[tuple[XY, XY]] = []
    shapes: list[Shape] = [
        Stroke(((0, y0), (width + 0.35, y0)), arrow=True),
        Stroke(((x0, height), (x0, -0.35)), arrow=True),
        Label((width + 0.35, y0), (figure.axes[0],), "e"),
        Label((x0, -0.35), (figure.axes[1],), "n"),
    ]
    for tick in _ticks(figure.x_range, width):
        x = place((tick, 0))[0]
        grid.append(((x, 0), (x, height)))
        shapes.append(Label((x, y0), (_number(tick),), "s" if tick else "sw", "faint"))
    for tick in _ticks(figure.y_range, height):
        y = place((0, tick))[1]
        grid.append(((0, y), (width, y)))
        if tick or origin[0]:
            shapes.append(Label((x0, y), (_number(tick),), "w", "faint"))
    return grid, shapes


def _number(tick: float) -> Math:
    return Math(f"{tick:.10f}".rstrip("0").rstrip("."))


def _ticks(bounds: XY, length: float) -> list[float]:
    """Round numbers within the bounds, far enough apart to be read."""
    low, high = bounds
    if high <= low:
        return []
    digits = len(str(round(max(-low, high))))
    least = (high - low) * max(_TICK_SPACING, (digits + 2) * LETTER_WIDTH) / length
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
    step = max(step, 1) if high - low >= 3 else step
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
