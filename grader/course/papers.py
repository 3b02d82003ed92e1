"""A variant's problem sheet and key, as documents and as typed work."""

from collections.abc import Callable

from grader.content.blocks import Block, Document, Heading, Paragraph, Section
from grader.content.text import Text, plain, say
from grader.course.assignment import Assignment, Exercise, Variant
from grader.course.grading.results import points_text


def question(exercise: Exercise) -> list[Block]:
    paragraphs = (exercise.drawn.story or "").split("\n\n")
    story: list[Block] = [Paragraph(" ".join(text.split())) for text in paragraphs if text.strip()]
    return story + exercise.task.state(exercise.drawn, exercise.terms, exercise.style)


def how_to_type(exercise: Exercise) -> list[Block]:
    return exercise.task.how_to_type(exercise.drawn, exercise.terms, exercise.style)


def worked_key(exercise: Exercise) -> list[Block]:
    return exercise.task.key(exercise.drawn, exercise.terms, exercise.style)


def owner(variant: Variant) -> Text:
    title = say("common.variant", id=variant.id)
    return (title, " · ", variant.student.name) if variant.student else title


def sheet_document(assignment: Assignment, variant: Variant) -> Document:
    explained: list[list[Block]] = []

    def blocks(exercise: Exercise) -> list[Block]:
        form = how_to_type(exercise)
        if form in explained:  # by an earlier exercise of the sheet
            return question(exercise)
        explained.append(form)
        return question(exercise) + form

    handing_in = Section("", (Paragraph(say("papers.handing-in", id=variant.id), "note"),))
    sections = (handing_in, *_sections(variant, blocks))
    return Document("sheet", assignment.language, assignment.title, owner(variant), sections)


def key_document(assignment: Assignment, variant: Variant) -> Document:
    def blocks(exercise: Exercise) -> list[Block]:
        return [*question(exercise), Heading(say("papers.solution")), *worked_key(exercise)]

    title = say("papers.key", title=assignment.title)
    return Document("key", assignment.language, title, owner(variant), _sections(variant, blocks))


def key_as_work(assignment: Assignment, variant: Variant) -> str:
    return "\n".join(
        f"{plain(say('common.exercise', number=number), assignment.language)}\n\n"
        f"{exercise.as_work().rstrip()}\n"
        for number, exercise in enumerate(variant.exercises, 1)
    )


def _sections(variant: Variant, blocks: Callable[[Exercise], list[Block]]) -> tuple[Section, ...]:
    return tuple(
        Section(
            say("common.exercise", number=number),
            tuple(blocks(exercise)),
            say("papers.points", points=points_text(exercise.points, exercise.style.language)),
        )
        for number, exercise in enumerate(variant.exercises, 1)
    )
