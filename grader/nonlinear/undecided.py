"""How the solver gives up, in place of giving an answer that it has not proved."""

from grader.content.text import Message, Value, plain, say


class Undecided(Exception):
    """No proof was found. `why` names an entry of the catalogue `nonlinear`."""

    def __init__(self, why: str, /, **values: Value) -> None:
        super().__init__(why)
        self.why = why
        self.reason: Message = say(f"nonlinear.{why}", **values)

    def __str__(self) -> str:
        return plain(self.reason, "en")
