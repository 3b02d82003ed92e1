"""The terms on which work is set and marked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from grader.content.text import say
from grader.marking.marks import Finding

# The most that a bare answer earns where steps were asked for, or work on another problem.
BARE_ANSWER = Fraction(3, 10)
# What it costs, unless the bank says otherwise, to use another method than the one named.
OTHER_METHOD = Fraction(3, 10)


@dataclass(frozen=True)
class Terms:
    method: str | None = None  # if named, it is stated and enforced; so is the rule
    rule: str | None = None
    exact: bool = False  # rounded decimals are not accepted
    escape_cycle: bool = False  # the student must show a cycle, and then finish
    weights: Mapping[str, Fraction] = field(default_factory=dict)  # those that the bank changes

    def other_method(self, step: int = 0, line: int | None = None) -> Finding:
        """The finding for work by another method than the one named."""
        message = say("marking.method", asked=say(f"statement.{self.method}"))
        return Finding("setup", message, "method", step, expected=self.method, line=line)
