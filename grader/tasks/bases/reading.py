"""A student's list of bases: for each its solution and what is said of it; then the vertices."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from grader.model.linear import variable_name
from grader.model.numbers import MINUS_SIGNS, ZERO
from grader.reading.answers.statements import NAME, is_prose
from grader.reading.fields import MAX_LINE, Field, Fields, fold, leading_number
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work
from grader.tasks.bases.listing import Columns
from grader.tasks.shared.verdicts import Verdict, read_verdict

_NOT = (
    r"(?:(?:not|cannot|doesn't|don't) (?:be |form |give |make )?(?:an? )?|no |non-?|in"
    r"|не (?:явля[ею]тся |образу[ею]т )?|не)"
)
_CLAIMS = {
    "basis": r"bas[ie]s\b|базис(?:ы|ом|а)?\b",
    "feasible": r"feasible|допустим\w*|bfs|б\.? ?д\.? ?р|д\.? ?б\.? ?р|опорн\w+",
    "degenerate": r"degenerate|вырожд\w*",
}
_DEPENDENT = (
    r"(?<!non)(?<!non-)singular|(?<!in)dependent|(?<!не)зависим|матрица вырожд|\bвырожденная матр"
    r"|(?:det\w*(?: ?\w)?|определитель) ?(?:=|is|равен) ?(?:0(?![.,]?\d)|zero|нулю)"
    r"|inconsistent|no (?:unique )?solution|infinitely many|несовместн|нет решени|решени\w нет"
    r"|^[\s:)}|]*-[\s|-]*$"  # a dash in place of the solution
)
_VERTICES = r"vert(?:ex|ices)|extreme points|corner|вершин|крайние|угловые"
_LIST_OF_VERTICES = r"vertices|(?:extreme|corner) points|corners|вершин(?:ы|ами)|крайние|угловые"
# What a student calls an entry, to cite it later: `3.`, `B3 =`, `X3 = (`.
_TAG = re.compile(r"^\W*(\d+)[.)] |\b([^\W\d]\d+) ?= ?[({]")
_EMPTY_SUMMARY = r"[^\W\d][^\d=]*:\s*(?:none|нет|-|$)"  # `Infeasible: none`
_NONE_OF_THEM = r"\W*(?:none|(?:there (?:are|is) )?no degenera|ни одн|(?:нет )?вырожденных)\D*$"
_YES_NO = r"\b(?:(yes|да)|no|нет)\b"
_VECTOR = r"[(\[][^()\[\]]*\d[^()\[\]]*[)\]]"


@dataclass
class Entry:
    line: int
    point: list[Written] | None = None
    claims: dict[str, bool] = field(default_factory=dict)  # basis, feasible, degenerate
    unclear: dict[str, Verdict] = field(default_factory=dict)  # claims that have two readings


@dataclass
class Listing:
    entries: dict[Columns, Entry]
    vertices: list[list[Written]] | None


class _Run(NamedTuple):
    """A choice of columns, and where it stands in its line."""

    columns: Columns
    start: int
    end: int


class _Summary(NamedTuple):
    """One claim about several bases: `Degenerate: {x1, x2}, {x2, x3}`."""

    claims: dict[str, bool]
    bases: list[Columns]
    line: int


def read_listing(work: Work, names: Sequence[str], count: int) -> Listing:
    """`names` are the variables, and `count` of them make a basis."""
    reader = _Reader(names, count)
    for line in work:
        reader.read(Line(line.text[:MAX_LINE].translate(MINUS_SIGNS), line.cells, line.number))
    return reader.listing()


class _Reader:
    """A line that names a basis opens a block, which runs to the next basis or heading."""

    def __init__(self, names: Sequence[str], count: int) -> None:
        self.names, self.count = names, count
        self.blocks: list[tuple[Columns, list[Line]]] = []
        self.in_block = False
        self.summaries: list[_Summary] = []
        self.tags: dict[str, Columns] = {}
        self.vertices: list[list[Written]] | None = None
        self.cited_as_vertices: list[Columns] = []

    def read(self, line: Line) -> None:
        runs = list(_runs(line.text, self.names, self.count))
        # `Vertices in the (x1, x2) plane` names no basis.
        is_plane = len(runs) == 1 and re.search(
            _LIST_OF_VERTICES, line.text[: runs[0].start].lower()
        )
        if runs and not is_plane:
            self._read_bases(line, runs)
        else:
            self._read_other(line)
        if self.in_block:
            for number, name in _TAG.findall(line.text):
                self.tags[fold(number or name)] = self.blocks[-1][0]

    def _read_bases(self, line: Line, runs: list[_Run]) -> None:
        opening = line.text[: runs[0].start]
        claims = _claims(opening)
        is_about_them = len(runs) > 1 or claims not in ({}, {"basis": True})
        self.in_block = not (":" in opening and is_about_them)
        if self.in_block:
            self.blocks.append((runs[0].columns, [replace(line, text=line.text[runs[0].end :])]))
        else:
            self.summaries.append(_Summary(claims, [run.columns for run in runs], line.number))

    def _read_other(self, line: Line) -> None:
        text = line.text
        # Inside a block, `this is a vertex` does not start the list of vertices.
        heading = _LIST_OF_VERTICES if self.in_block and ":" not in text else _VERTICES
        cited = _cited(text, self.tags)
        if re.search(heading, text.casefold()):
            self.vertices, self.cited_as_vertices = _vectors(text, line.number), cited
            self.in_block = False
        elif cited and _claims(text):
            self.summaries.append(_Summary(_claims(text), cited, line.number))
            self.in_block = False
        elif re.match(_NONE_OF_THEM, text.casefold()):
            self.in_block = False
        elif self.in_block and not re.match(_EMPTY_SUMMARY, text):
            self.blocks[-1][1].append(line)
        elif self.vertices is not None:
            self.vertices += _vectors(text, line.number)

    def listing(self) -> Listing:
        entries: dict[Columns, Entry] = {}
        cited = list(self.cited_as_vertices)
        for columns, lines in self.blocks:
            said = _claims(" ".join(line.text for line in lines))
            point = _point(lines, columns, self.names) if said.get("basis", True) else None
            unclear = _unclear_claims(lines)
            said |= {name: verdict.holds for name, verdict in unclear.items()}
            entries[tuple(sorted(columns))] = Entry(lines[0].number, point, said, unclear)
            if self.vertices is None and _is_called_vertex(lines):
                cited.append(columns)
        for claims, bases, number in self.summaries:
            for columns in bases:
                entries.setdefault(tuple(sorted(columns)), Entry(number)).claims.update(claims)
        if cited and not self.vertices:
            points = (entries[tuple(sorted(columns))].point for columns in cited)
            return Listing(entries, list(filter(None, points)))
        return Listing(entries, self.vertices)


def _cited(text: str, tags: dict[str, Columns]) -> list[Columns]:
    """The entries that a line such as `Feasible: 2, 3 and 6` lists."""
    listing = text.partition(":")[2] or re.sub(r"^\D*\s", "", text)
    items = re.split(r"[,; ]+(?:(?:and|и) )?", listing.strip(" ."))
    found = [tags.get(fold(item)) for item in items]
    return list(filter(None, found)) if all(found) else []


def _is_called_vertex(lines: list[Line]) -> bool:
    said = re.search(rf"\b({_NOT})?(?:vertex|вершин)", " ".join(x.text for x in lines).casefold())
    return bool(said and not said[1])


def _runs(text: str, names: Sequence[str], count: int) -> Iterator[_Run]:
    """Each group of `count` columns, as `x1, x3`, `A1 A3` or `{1, 3}`."""
    for run in _lists_of_columns(text, names):
        is_term = re.search(r"[-+*\d] ?$", text[: run.start].lstrip("-•* 0123456789"))
        goes_on = re.match(r" ?(?:[=<>≤≥+]|- ?\d* ?[^\W\d]\d)", text[run.end :])
        if len(set(run.columns)) == len(run.columns) == count and not (is_term or goes_on):
            yield run
    indices = r"\{([\d,; ]+)\}|^(?:[BБ]\w* ?= ?)?\(([\d,; ]+)\)(?= ?[:=→-])"
    for found in re.finditer(indices, text):
        columns = tuple(int(number) - 1 for number in re.findall(r"\d{1,3}", found[1] or found[2]))
        if len(set(columns) & set(range(len(names)))) == len(columns) == count:
            yield _Run(columns, *found.span())


def _lists_of_columns(text: str, names: Sequence[str]) -> list[_Run]:
    """Names of variables or of their columns that have only commas or `and` between them."""
    places = {f"{letter}{j + 1}": j for letter in "AАaаPР" for j in range(len(names))}
    places |= {name.capitalize(): j for j, name in enumerate(names) if len(name) > 1}
    places |= {name: j for j, name in enumerate(names)}
    runs: list[_Run] = []
    for word in re.finditer(NAME, text):
        place = places.get(variable_name(word[0]))
        if place is None:
            continue
        if runs and re.fullmatch(r"[ ,;]*(?:and |и )?", text[runs[-1].end : word.start()]):
            runs[-1] = _Run((*runs[-1].columns, place), runs[-1].start, word.end())
        else:
            runs.append(_Run((place,), *word.span()))
    return runs


def _claims(text: str) -> dict[str, bool]:
    text = text.casefold()
    claims = {}
    for name, word in _CLAIMS.items():
        if found := re.search(rf"\b({_NOT})?(?:{word})(?:[ :?=-]*{_YES_NO})?", text):
            is_denied = found[0].endswith(("no", "нет"))
            claims[name] = not (found[1] or is_denied)
    if re.search(_DEPENDENT, text):
        claims["basis"] = False
    if not claims:  # a table, whose columns are in the order of the sheet
        answers = [bool(found[1]) for found in re.finditer(_YES_NO, text)]
        has_numbers = re.search(r"\d", text)
        order = ("feasible", "degenerate") if has_numbers and len(answers) < 3 else tuple(_CLAIMS)
        claims = dict(zip(order, answers, strict=False))
    return claims


def _unclear_claims(lines: list[Line]) -> dict[str, Verdict]:
    """Those with a denial that stands apart from the word: `it is not at all feasible`."""
    verdicts = {name: read_verdict(lines, _CLAIMS[name]) for name in ("feasible", "degenerate")}
    return {name: verdict for name, verdict in verdicts.items() if verdict and not verdict.is_clear}


def _vectors(text: str, line: int) -> list[list[Written]]:
    found = re.findall(_VECTOR, text)
    return [Field("", item, line).vector() for item in found if not re.search(r"[^\W\d]", item)]


def _point(lines: list[Line], columns: Columns, names: Sequence[str]) -> list[Written] | None:
    """All the coordinates, or those of the basis; as a vector, one by one, or in cells."""
    size, first = len(names), lines[0]
    vectors = [vector for line in lines for vector in _vectors(line.text, line.number)]
    fields = Fields(tuple(Line(line.text.lstrip(")}]:, "), (), line.number) for line in lines))
    named = [(field := fields.get(name)) and leading_number(field.text) for name in names]
    cells = [read_number(word.strip(",;:")) for word in first.text.lstrip(")}]").split()]
    options = [vector for vector in reversed(vectors) if len(vector) == size]
    if all(named[place] for place in columns):
        options.append([number or Written(ZERO) for number in named])
    for numbers in (*options, *reversed(vectors), list(filter(None, cells))):
        if len(numbers) == size:
            return numbers
        if len(numbers) == len(columns):
            placed = dict(zip(columns, numbers, strict=True))
            return [placed.get(place, Written(ZERO)) for place in range(size)]
    # Words beyond the labels may stand for the solution: `the same point`.
    remark = re.sub(rf"\b{_NOT}?(?:{'|'.join(_CLAIMS.values())})", "", first.text.casefold())
    if re.search(r"\d", first.text) or is_prose(remark):
        raise Field("", first.text.strip(" :"), first.number).unreadable()
    return None
