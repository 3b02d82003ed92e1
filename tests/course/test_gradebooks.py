import zipfile

import pytest

from grader import InputError
from grader.content.text import plain
from grader.course.grading.gradebooks.canvas import CanvasGradebook
from tests.support.classroom import DAMAGED, Classroom, samples, statuses, unmatched

MOODLE = ["Identifier", "Full name", "Email address", "Grade", "Maximum Grade", "Feedback comments"]
CANVAS = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (7)", "Homework 3 (8)"]
CLASS = 300


def fate(number):
    return {0: "missing", 1: "needs_review"}.get(number % 25, "graded")


def download(room, path):
    """A whole class's files: some damaged, some misnamed, some missing, and a stranger's."""
    files = {path(999, "hw.txt"): "Not for this course."}
    for n in range(1, CLASS + 1):
        name = f"{n + 1:03}.txt" if n % 25 == 2 else "my work.pdf" if n % 25 == 3 else "hw.txt"
        if fate(n) != "missing":
            files[path(n, name)] = room.key(n) if fate(n) == "graded" else DAMAGED
    return files


def assert_accounted_for(results, files):
    assert statuses(results) == [fate(n) for n in range(1, CLASS + 1)]
    placed = [file for student in results["students"] for file in student["files"]]
    assert sorted([*placed, *unmatched(results)]) == sorted(files)
    assert len(unmatched(results)) == 1


def test_a_moodle_class_of_300(tmp_path):
    room = Classroom(tmp_path, samples(CLASS))
    files = download(room, lambda n, f: f"Sample Student {n}_{4000 + n}_assignsubmission_file/{f}")
    rows = [
        [f"Participant {4000 + n}", student.name, student.email, "", "100.00", ""]
        for n, student in enumerate(samples(CLASS), 1)
    ]
    assert_accounted_for(room.grade(files, [MOODLE, *rows]), files)
    header, *filled = room.table("moodle-worksheet.csv")
    assert header == MOODLE
    assert [row[:3] for row in filled] == [row[:3] for row in rows]
    expected = ["100.00" if fate(n) == "graded" else "" for n in range(1, CLASS + 1)]
    assert [row[3] for row in filled] == expected
    names = zipfile.ZipFile(room.out / "moodle-feedback.zip").namelist()
    assert len(names) == len(files) - 1
    assert "Sample Student 2_4002_assignsubmission_file_/feedback.html" in names


def test_a_canvas_class_of_300(tmp_path):
    room = Classroom(tmp_path, samples(CLASS))
    files = download(room, lambda n, f: f"studentsample_{'LATE_' * (n % 2)}{n + 50}_{9000 + n}_{f}")
    possible = ["    Points Possible", "", "", "", "", "5.00", "30.00"]
    rows = [
        [f"Student {n}, Sample", str(n + 50), student.id, "", "A", "4.00", ""]
        for n, student in enumerate(samples(CLASS), 1)
    ]
    assert_accounted_for(room.grade(files, [CANVAS, possible, *rows]), files)
    filled = [[*row[:-1], "30.00" * (fate(n) == "graded")] for n, row in enumerate(rows, 1)]
    assert room.table("canvas-gradebook.csv") == [CANVAS, possible, *filled]


def test_a_russian_worksheet_tells_namesakes_apart_and_keeps_comments(tmp_path):
    room = Classroom(tmp_path, samples(2))
    header = ["Идентификатор", "Полное имя", "Адрес электронной почты", "Оценка"]
    header += ["Максимальная оценка", "Отзыв в виде комментария"]
    rows = [
        [f"Участник{9 - n}", "Пробный Пётр", f"sample{n}@example.org", "", "10,00", ""]
        for n in (1, 2)
    ]
    rows[1][5] = "Хорошо"
    files = {
        "Пробный Пётр_8_assignsubmission_file/a.txt": f"Exercise 1\n{room.part(1, 1)}",
        "Пробный Пётр_7_assignsubmission_file/a.txt": room.key(2),
    }
    room.grade(files, [header, *rows])
    _, first, second = room.table("moodle-worksheet.csv")
    assert (first[0], first[3], second[3], second[5]) == ("Участник8", "6,67", "10,00", "Хорошо")


def test_a_summary_from_an_earlier_grading_is_renewed_and_the_words_around_it_stay(tmp_path):
    room = Classroom(tmp_path, samples(1))
    earlier = "Late. Points by exercise. Exercise 1: 8.5 of 10; Exercise 2: 2.5 of 5. See me."
    row = ["Participant 7", "Sample Student 1", "", "11", "15", earlier]
    room.grade({"001.txt": room.key(1)}, [MOODLE, row])
    renewed = earlier.replace("8.5", "10").replace("2.5", "5")
    assert room.table("moodle-worksheet.csv")[1][5] == renewed


def test_without_a_roster_the_lms_number_finds_the_row(tmp_path):
    room = Classroom(tmp_path, 2)
    files = {"Participant_8_assignsubmission_file/a.txt": "Variant 002\n" + room.key(2)}
    header = ["Identifier", "Grade", "Maximum Grade"]
    room.grade(files, [header, ["Participant 7", "", "15"], ["Participant 8", "", "15"]])
    assert [row[1] for row in room.table("moodle-worksheet.csv")] == ["Grade", "", "15.00"]


def test_another_canvas_assignment_is_never_written_over(tmp_path):
    room = Classroom(tmp_path, samples(2))
    book = [CANVAS[:6], ["Student 1, Sample", "51", "S0001", "", "A", "4.00"]]
    results = room.grade({"001.txt": room.key(1), "002.txt": room.key(2)}, book)
    assert [row[5:] for row in room.table("canvas-gradebook.csv")] == [
        ["Quiz (7)", "Homework 3"],
        ["", "15"],
        ["4.00", "15.00"],
    ]
    assert "Enter the grade by hand" in results["students"][1]["notes"][0]


def test_a_canvas_zip_alone_gives_a_gradebook(tmp_path):
    room = Classroom(tmp_path, ["Ann Sample"])
    room.grade({"sampleann_31_900_hw.txt": room.key(1)})
    assert room.table("canvas-gradebook.csv")[-1] == ["Ann Sample", "31", "", "15.00"]


def test_another_table_is_refused(tmp_path):
    room = Classroom(tmp_path, 1)
    with pytest.raises(InputError, match=r"book\.csv:1: this is neither a Moodle"):
        room.grade({"001.txt": room.key(1)}, [["Name", "Mark"], ["Sample", ""]])
    assert not room.out.exists()


@pytest.mark.parametrize(
    ("title", "said"),
    [("MATH 340: Homework 3", "the column “Homework 3 (8)”"), ("Homework 4", "a new column")],
)
def test_the_canvas_column_is_named(title, said):
    book = CanvasGradebook([CANVAS, ["One, Sample", "1", "", "", "", "", ""]], "canvas.csv")
    assert said in plain(book.remarks(title)[0], "en")
