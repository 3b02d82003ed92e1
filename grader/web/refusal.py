"""Saying no to a request."""

from grader.content.text import Text, say


class Refusal(Exception):
    """The visitor sees the reason, in their language."""

    def __init__(self, status: int, reason: Text) -> None:
        super().__init__(status, reason)
        self.status, self.reason = status, reason


def no_such_page() -> Refusal:
    return Refusal(404, say("web.no-page"))
