"""Characters placed on a page, put back into lines, with their fractions and subscripts.

Heights are measured up from the foot of the page. Thresholds are fractions of the type size.
"""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, product
from typing import NamedTuple

from grader.reading.formats.equations import (
    scripted,
    with_slashed_fractions,
)
from grader.reading.typed.formulas import quotient

_SPACE = 0.14
_SAME_LINE = 0.55
_AXIS = 0.28  # the height of a fraction's bar above the baseline
_TOUCHING = 2  # points
_BAND = 30  # points: the parts of a fraction are looked for in its band of the page and the next


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    is_fraction: bool = False  # a whole stacked fraction, which has been put together

    @property
    def top(self) -> float:
        return self.baseline + self.size * (1.2 if self.is_fraction else 0.7)

    @property
    def bottom(self) -> float:
        return self.baseline - self.size * (0.6 if self.is_fraction else 0)


class Rule(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @property
    def is_upright(self) -> bool:
        return self.top - self.bottom > self.right - self.left


class Page(NamedTuple):
    glyphs: list[Glyph]
    rules: list[Rule]
    graphs: list[tuple[float, float]]  # the heights between which long slanting lines are drawn
    pictures: int
    is_scan: bool


def page_lines(page: Page) -> list[list[Glyph]]:
    """From the top down, each from left to right. Spaces are left to the gaps to show."""
    glyphs = _with_fractions([glyph for glyph in page.glyphs if glyph.text.strip()], page.rules)
    levels: list[float] = []
    lines: list[list[Glyph]] = []
    # The largest type founds the lines, and subscripts and fractions join the nearest.
    for glyph in sorted(glyphs, key=lambda glyph: (glyph.is_fraction, -round(glyph.size))):
        place = bisect(levels, glyph.baseline)
        near = [at for at in (place - 1, place) if 0 <= at < len(levels)]
        at = min(near, key=lambda at: abs(levels[at] - glyph.baseline), default=None)
        reach = _SAME_LINE * (1.4 if glyph.is_fraction else 1)
        if at is not None and abs(levels[at] - glyph.baseline) < reach * lines[at][0].size:
            lines[at].append(glyph)
        else:
            levels.insert(place, glyph.baseline)
            lines.insert(place, [glyph])
    return [sorted(line, key=lambda glyph: glyph.left) for line in reversed(lines)]


def written(glyphs: list[Glyph]) -> str:
    """Neighbouring characters as they would be typed."""
    text, scripts = "", list[Glyph]()
    base, edge = glyphs[0], glyphs[0].left
    for glyph in glyphs:
        is_apart = glyph.left - edge > _SPACE * base.size
        edge = max(edge, glyph.right)
        if _is_script(glyph, base):
            scripts.append(glyph)
            continue
        text += _scripts(scripts, base)
        if text and (glyph.is_fraction or base.is_fraction):
            clings = text in ("-", "−") or text[-1] in "([" or glyph.text in ".,;)]"
            is_apart = (is_apart and not clings) or (text[-1] + glyph.text[0]).isalnum()
        text += " " + glyph.text if is_apart else glyph.text
        base, scripts = glyph, []
    return with_slashed_fractions(text + _scripts(scripts, base)).strip()


def _is_script(glyph: Glyph, base: Glyph) -> bool:
    if glyph.is_fraction or base.is_fraction:
        return False
    return glyph.size < 0.9 * base.size and abs(glyph.baseline - base.baseline) > 0.07 * base.size


def _scripts(scripts: list[Glyph], base: Glyph) -> str:
    def is_raised(glyph: Glyph) -> bool:
        return glyph.baseline > base.baseline

    return "".join(
        scripted("".join(glyph.text for glyph in group), "super" if raised else "sub")
        for raised, group in groupby(sorted(scripts, key=is_raised), is_raised)
    )


def _with_fractions(glyphs: list[Glyph], rules: list[Rule]) -> list[Glyph]:
    bands: defaultdict[int, list[Glyph]] = defaultdict(list)
    for glyph in glyphs:
        bands[_band(glyph.baseline)].append(glyph)
    # The shortest first: it may stand within a longer one.
    for bar in sorted(_loose_bars(rules), key=lambda bar: bar.right - bar.left):
        level = (bar.bottom + bar.top) / 2
        near = [bands[_band(level) + step] for step in (-1, 0, 1)]
        over = [g for band in near for g in band if bar.left < (g.left + g.right) / 2 < bar.right]
        above = _nearest([glyph for glyph in over if glyph.baseline > level], level)
        below = _nearest([glyph for glyph in over if glyph.baseline < level], level)
        if above and below and _is_fraction(bar, above, below):
            for glyph in above + below:
                bands[_band(glyph.baseline)].remove(glyph)
            size = max(glyph.size for glyph in above)
            text = quotient(written(above), written(below))
            whole = Glyph(text, bar.left, bar.right, level - _AXIS * size, size, True)
            bands[_band(whole.baseline)].append(whole)
    return [glyph for band in bands.values() for glyph in band]


def _band(height: float) -> int:
    return int(height // _BAND)


def _loose_bars(rules: list[Rule]) -> Iterator[Rule]:
    """Level rules that meet no other end to end, as the borders of cells do."""

    def ends(rule: Rule) -> list[tuple[int, int]]:
        points = ((rule.left, rule.bottom), (rule.right, rule.top))
        return [(int(x // _TOUCHING), int(y // _TOUCHING)) for x, y in points]

    owners: defaultdict[tuple[int, int], set[Rule]] = defaultdict(set)
    for rule in rules:
        for end in ends(rule):
            owners[end].add(rule)
    for rule in dict.fromkeys(rules):
        around = product(ends(rule), (-1, 0, 1), (-1, 0, 1))
        if not rule.is_upright and all(owners[x + i, y + j] <= {rule} for (x, y), i, j in around):
            yield rule


def _nearest(glyphs: list[Glyph], level: float) -> list[Glyph]:
    """The line of characters next to a bar, with its subscripts."""
    if not glyphs:
        return []
    first = min(glyphs, key=lambda glyph: abs(glyph.baseline - level))
    line = (glyph for glyph in glyphs if abs(glyph.baseline - first.baseline) < 0.6 * first.size)
    return sorted(line, key=lambda glyph: glyph.left)


def _is_fraction(bar: Rule, above: list[Glyph], below: list[Glyph]) -> bool:
    """Both parts are centred close to the bar, and the longer one fills it."""
    upper, lower = (max(part, key=lambda glyph: glyph.size) for part in (above, below))
    size = max(upper.size, lower.size)
    over, under = (upper.baseline - bar.top) / size, (bar.bottom - lower.baseline) / size
    margins = [(part[0].left - bar.left, bar.right - part[-1].right) for part in (above, below)]
    is_centred = all(abs(left - right) < 0.3 * size for left, right in margins)
    is_filled = min(map(sum, margins)) < 0.65 * size
    is_underline = over < 0.15 and under > 1
    return is_centred and is_filled and over < 0.95 and under < 1.3 and not is_underline
