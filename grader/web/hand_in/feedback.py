"""A student's marks as sections of a page, from the stored verdict and the decisions since."""

from typing import NamedTuple

from markupsafe import Markup

from grader.content.blocks import Block, Heading, Section
from grader.content.text import Text
from grader.course.assignment import Exercise, Variant
from grader.course.grading.feedback import feedback_document
from grader.course.grading.results import Result
from grader.course.papers import question
from grader.documents.html import html_fragment
from grader.web.hand_in.course import Course
from grader.web.hand_in.verdicts import result_from
from grader.web.storage.decisions import overrides
from grader.web.storage.markings import Latest, marked_work


class Part(NamedTuple):
    heading: Text
    points: Text
    remarks: Markup
    work: Markup
    lines: list[tuple[int, str]]  # as they were read


class Feedback(NamedTuple):
    result: Result
    summary: Markup
    parts: list[Part]


def feedback_for(
    course: Course, variant: Variant, latest: Latest | None, language: str, corrections: bool
) -> Feedback:
    """Without `corrections` it says only where the mistakes are."""
    verdict = latest.verdict if latest else None
    result = result_from(variant, verdict, overrides(course.database, variant.id), language)
    stored = marked_work(course.database, latest.receipt.code) if latest and verdict else []
    summary, *sections = feedback_document("", language, variant, result).sections
    parts = []
    for index, (section, exercise) in enumerate(zip(sections, variant.exercises, strict=True)):
        remarks = Markup(html_fragment(_remarks(section, exercise), language))
        work = stored[index]["full" if corrections else "brief"][language] if stored else ""
        lines = stored[index]["lines"] if stored else []
        parts.append(Part(section.heading, section.aside, remarks, Markup(work), lines))
    return Feedback(result, Markup(html_fragment(summary.blocks, language)), parts)


def _remarks(section: Section, exercise: Exercise) -> list[Block]:
    """Without the question and the headings, which the page sets for itself."""
    asked = question(exercise)
    return [block for block in section.blocks if not (block in asked or isinstance(block, Heading))]
