"""The outcome that an answer names, in the many ways that courses word it."""

import re

# What is denied, and what is said of the dual problem or of phase 1, is not the outcome.
_BESIDE_THE_POINT = re.compile(
    r"\b(?:not|no|isn't|without|neither|nor|non|не|нет|без)(?: является)?[- ]"
    r"(?:unbounded|infeasible|empty|cycl|зацикл|неогранич|несовместн|пуст)\w*"
    r"|\b(?:dual(?: problem| lp)? is|двойственная(?: задача)?)"
    r" (?:unbounded|infeasible|не\s?огранич|не\s?совместн)(?=.*(?:primal|original|исходн|прям))"
    r"|\bphase (?:1|i|one) (?:\w+ )?is optimal"
)
_STATUSES = {
    "unbounded": re.compile(
        r"un-?bounded|not bounded|no finite|without (?:bound|limit)|∞|\binfinity\b"
        r"|(?:→|->) ?[-+]?inf|indefinitely|arbitrarily (?:large|small)|не\s?огранич"
        r"|no (?:upper|lower) bound|as (?:large|small|big) as|forever|= ?[-+]?inf\b"
        r"|бесконечности|конечного|сколь угодно"
        r"|no (?:est[aá] )?acotad|ilimitad|illimitat|non[- ]born|unbeschränkt|无界"
    ),
    "infeasible": re.compile(
        r"(?:in|un|non-?|not |no )feasible|feasible \w+ does not exist|inconsistent|contradict"
        r"|не\s?совместн|противореч|недопустим|no point (?:satisf|meet)"
        r"|(?:нет|не имеет|не существует)(?: ни одного)? (?:допустим|опорн|план)"
        r"|(?:допустим|опорн)\w+ \w+ (?:нет|не сущ|отсутств)"
        r"|(?:in|no )factible|inviável|unzulässig|无可行"
    ),
    "optimal": re.compile(r"(?<!no )(?<!not )(?<!нет )(?<!pseudo-)\b(?:optim|оптим)"),
}
_EMPTY = re.compile(r"\bempty\b|\bпуст|∅")
_NO_SOLUTION = re.compile(
    r"no (?:optim|solution|maximum|minimum)|\bm(?:ax|in)\w*(?: \w)? does not exist"
    r"|не\s?разрешим|(?:нет|не имеет) (?:решени|оптим)"
    r"|(?:решени\w|оптимального плана|оптимума?|максимума?|минимума?) (?:нет|не (?:сущ|имеет|дост))"
)
_DENIAL = re.compile(r"(?i)\b(?:no|not|never|cannot|не|нет|отсутств\w+)\b|n't\b")
_CYCLES = re.compile(r"cycl|цикл")


def outcomes_named(text: str) -> list[str]:
    """One of "unbounded", "infeasible" and "no-solution"; or else any of "cycles" and "optimal"."""
    words = _BESIDE_THE_POINT.sub("", text.casefold())
    found = {name: match.start() for name, key in _STATUSES.items() if (match := key.search(words))}
    if "unbounded" not in found and (empty := _EMPTY.search(words)):
        found.setdefault("infeasible", empty.start())
    named = sorted(found, key=lambda name: (found[name], name == "optimal"))
    failures = [name for name in named if name != "optimal"]
    # In `optimal, z = 15; the region is unbounded`, the rest is a remark.
    if failures and not (named[0] == "optimal" and _gives_a_number(words)):
        return failures[:1]
    cycles = ["cycles"] if _CYCLES.search(words) else []
    if _NO_SOLUTION.search(words) and not cycles:
        return ["no-solution"]
    return cycles + (["optimal"] if "optimal" in found else [])


def outcomes_mentioned(text: str) -> set[str]:
    """Every outcome that has one of its words here, whatever is said of it."""
    return {name for name, words in _STATUSES.items() if words.search(text.casefold())}


def denies_something(text: str) -> bool:
    return _DENIAL.search(text) is not None


def _gives_a_number(words: str) -> bool:
    return re.search(r"=\s*\(?[-−]?\d", words) is not None and "∞" not in words
