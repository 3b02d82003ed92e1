import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from grader import InputError
from grader.course.assignment import Student
from grader.course.roster import load_roster

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (321)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"One, Sample",1234,S001,sample1,Section A,8.50
"Student, Test",9999,,abcdef,Section A,
"""


def roster(tmp_path, text, name="roster.csv", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return load_roster(tmp_path / name)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name\nSample One\n", Student("Sample One")),
        ("Sample One\n", Student("Sample One")),
        (
            "id,name,email\n007,Sample One,a@example.org",
            Student("Sample One", "007", "a@example.org"),
        ),
        ("Sample One,007,a@example.org", Student("Sample One", "007", "a@example.org")),
        (" Full Name , Student ID \n Sample  One , 7.0 \n,\n---\n", Student("Sample One", "7")),
        ("Surname,First name,ID number\nOne,Sample,-", Student("Sample One")),
        ("Name\nSample One,a@example.org", Student("Sample One", None, "a@example.org")),
        ("Name,Surname\nSample,One", Student("Sample One")),
        (
            "Группа 101;;;\n№;Фамилия;Имя;Отчество\n1;Пробный;Пётр;Ильич",
            Student("Пробный Пётр Ильич"),
        ),
        ("Ф.И.О.;№ зачётки\nПробный Пётр;21-7", Student("Пробный Пётр", "21-7")),
        (
            "Identifier,Full name,Grade\nParticipant 47,Sample One,",
            Student("Sample One", "Participant 47"),
        ),
        ("Имя / Отчество,Фамилия\nПётр Ильич,Пробный", Student("Пётр Ильич Пробный")),
        ("№;ФИО\n1;Пробный Пётр\n;Итого: 1", Student("Пробный Пётр")),
        ("LastName,FirstName,ID\nOne,Sample,7\nStudent,Test,9", Student("Sample One", "7")),
        (CANVAS, Student("One, Sample", "1234", None, ("S001", "sample1"))),
    ],
)
def test_reads_each_kind_of_table(tmp_path, text, expected):
    assert roster(tmp_path, text) == [expected]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_any_encoding_and_separator_and_namesakes(tmp_path, encoding, separator):
    text = "ФИО|id\r\nПробный Пётр|1\r\nПробный Пётр|2\r\n".replace("|", separator)
    expected = [Student("Пробный Пётр", "1"), Student("Пробный Пётр", "2")]
    assert roster(tmp_path, text, encoding=encoding) == expected


@pytest.mark.parametrize("header", ["", "Name\n"])
def test_a_plain_list_keeps_its_commas(tmp_path, header):
    text = header + "One, Sample\n\n2. Sample Student 2\nSample Three <c@example.org>\n"
    assert roster(tmp_path, text, "class.txt") == [
        Student("One, Sample"),
        Student("Sample Student 2"),
        Student("Sample Three", None, "c@example.org"),
    ]


def test_a_name_that_is_also_a_heading_loses_nobody(tmp_path):
    names = ["Ann", "Sid", "Tom"]
    assert roster(tmp_path, "\n".join(names), "class.txt") == list(map(Student, names))


def test_a_spreadsheet_keeps_whole_numbers_whole(tmp_path):
    book = Workbook()
    book.active.append(["Name", "ID"])
    book.active.append(["Sample One", 20260001])
    book.save(tmp_path / "class.xlsx")
    assert load_roster(tmp_path / "class.xlsx") == [Student("Sample One", "20260001")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "roster.csv:1: the roster lists no students"),
        ("name,id\n", "roster.csv:1: the roster lists no students"),
        ("name,id\nSample One,7\nSample Two,7", 'roster.csv:3: the id "7" is also on line 2'),
        ("name\nSample \ufffdne" + "\nSample Two" * 30, "roster.csv:2: a letter of the name"),
        ("who,email\nSample One,a@example.org", "roster.csv:1: no column holds the names"),
        ("wer,nr\nSample One,17\nSample Two,25", "roster.csv:1: no column holds the names"),
    ],
)
def test_refusals_name_the_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        roster(tmp_path, text)


@given(st.binary(max_size=200) | st.text('name,id;"\n@ 1', max_size=40).map(str.encode))
def test_any_bytes_give_students_or_a_refusal(tmp_path_factory, data):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(data)
    try:
        assert all(student.name for student in load_roster(path))
    except InputError as error:
        assert error.file == str(path)


def test_a_deans_list_with_its_footer(tmp_path):
    text = "№;ФИО;№ зач. книжки\n1;Образцова Анна;021004\n;Староста группы: Образцова А.;\n"
    assert roster(tmp_path, text, encoding="cp1251") == [Student("Образцова Анна", "021004")]


def test_a_login_that_is_an_address_is_the_email(tmp_path):
    (student,) = roster(tmp_path, CANVAS.replace("sample1", "one@example.org"))
    assert student.email == "one@example.org"
