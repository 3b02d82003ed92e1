"""The bank's `hand_in` settings: until when work is taken, and from when marks and keys show."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from grader.content.text import Message, say

MAX_ATTEMPTS = 100  # where the bank sets no limit, so that one link cannot fill the disk

_ALWAYS = datetime.min.replace(tzinfo=UTC)


def now() -> datetime:
    return datetime.now(UTC)


@dataclass(frozen=True)
class Schedule:
    deadline: datetime | None = None
    attempts: int | None = None
    feedback: datetime | None = _ALWAYS  # None is never
    keys: datetime | None = None

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> "Schedule":
        given = settings.get("hand_in", {})
        deadline = datetime.fromisoformat(given["deadline"]) if "deadline" in given else None
        feedback = _release(given.get("feedback"), deadline, default=deadline or _ALWAYS)
        keys = _release(given.get("keys"), deadline, default=deadline)
        return cls(deadline, given.get("attempts"), feedback, keys)

    def closed(self, moment: datetime, used: int) -> Message | None:
        """Why a student who has used so many attempts cannot hand in."""
        if self.deadline and moment > self.deadline:
            return say("web.past-deadline")
        return say("web.no-attempts") if used >= (self.attempts or MAX_ATTEMPTS) else None

    def shows_feedback(self, moment: datetime) -> bool:
        return self.feedback is not None and moment > self.feedback

    def shows_keys(self, moment: datetime) -> bool:
        return self.keys is not None and moment > self.keys

    def shows_corrections(self, moment: datetime, used: int) -> bool:
        """The right numbers are as good as a key to someone who can still hand in."""
        is_over = self.shows_keys(moment) or self.closed(moment, used) is not None
        return self.shows_feedback(moment) and is_over


def _release(
    setting: str | None, deadline: datetime | None, default: datetime | None
) -> datetime | None:
    if setting is None:
        return default
    named = {"immediately": _ALWAYS, "after-deadline": deadline, "never": None}
    return named[setting] if setting in named else datetime.fromisoformat(setting)
