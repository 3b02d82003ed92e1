"""Text in a legacy code page is read right or refused, and never garbled."""

import pytest

from grader import InputError
from grader.course.roster import load_roster
from grader.model.files import decode, read_text
from grader.reading.work import Unreadable
from tests.support.reading import read_file
from tests.support.saving import SAMPLE_WORK

RUSSIAN = "Иванов Пётр, Соколова Анна, Нгуен Тхи Хыонг, Ким Ян"
WESTERN = "José Muñoz, Hélène Lefèvre, Søren Sæther, João Guimarães, Jürgen Weiß, Ángel Ibáñez"
GREEK = "Γιώργος Παπαδόπουλος, Μαρία Νικολάου, Ελένη Γεωργίου"
POLISH = "Małgorzata Wójcik, Łukasz Dąbrowski, Michał Wiśniewski, Elżbieta Zając"
CLASSES = [
    *((page, RUSSIAN) for page in ("cp1251", "koi8-r", "cp866", "mac-cyrillic")),
    *((page, WESTERN) for page in ("cp1252", "mac-roman", "cp850")),
    *((page, POLISH) for page in ("cp1250", "iso8859-2")),
    ("cp1251", RUSSIAN.upper()),
    ("cp1250", "Jiří Dvořák, Věra Němcová, Ondřej Kučera"),
    ("cp1252", "Guðrún Jónsdóttir, Þór Sigurðsson, Sæmundur Þórðarson"),
    ("cp1252", "Emily Brontë, Baê Alî, Arbër Shëhu"),
    ("cp1253", GREEK),
    ("cp1253", "ΓΕΩΡΓΙΟΣ ΠΑΠΑΔΟΠΟΥΛΟΣ, ΜΑΡΙΑ ΝΙΚΟΛΑΟΥ, ΕΛΕΝΗ ΚΩΝΣΤΑΝΤΙΝΟΥ"),
    ("cp1254", "Ayşe Yılmaz, Çağla Öztürk, İbrahim Şahin, Gökçe Aydın, Ömer Kılıç"),
    ("gbk", "张伟, 王芳, 李娜, 刘洋, 陈晓明, 赵静, 周志强"),
    ("gbk", "张伟, 赵静, 周志强, Hélène Roux, Иванов Пётр"),
    ("big5", "陳怡君, 林志明, 黃雅婷, 張家豪, 王淑芬"),
    ("shift_jis", "佐藤 太郎, 鈴木 花子, 高橋 さくら, 田中 一郎"),
    ("euc-kr", "김민준, 이서연, 박지훈, 최수빈, 정하은"),
]


def roster(folder, names, page):
    path = folder / "class.csv"
    path.write_bytes("\r\n".join(["ID,Name", *map("{},{}".format, range(99), names)]).encode(page))
    return [student.name for student in load_roster(path)]


@pytest.mark.parametrize(("page", "names"), CLASSES, ids=[page for page, _ in CLASSES])
def test_a_class_list_is_read_right(tmp_path, page, names):
    assert roster(tmp_path, names.split(", "), page) == names.split(", ")


@pytest.mark.parametrize(
    ("page", "name"),
    [
        ("cp1250", "Ivan Kovačić"),
        ("cp1250", "Gergő Szűcs"),
        ("cp1254", "Ali Yılmaz"),
        ("euc-kr", "박지훈"),
        ("cp1256", "محمد عبد الله"),
        ("cp874", "ณัฐพล ศรีสุวรรณ"),
    ],
)
def test_a_name_in_doubt_is_refused_with_its_line(tmp_path, page, name):
    with pytest.raises(InputError, match=r"Line 3: .* save it as UTF-8"):
        roster(tmp_path, ["Ann Lee", name], page)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-16", "utf-16-be", "cp1251", "koi8-r", "cp866", "mac-cyrillic"]
)
@pytest.mark.parametrize(
    "text", ["Базис;Cб;x1\nОтвет: решение не ограничено", "Итерация 2, строка оценок"]
)
def test_a_few_russian_words_in_any_encoding(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("page", "text"),
    [
        *(("cp1251", text) for text in ("Cб", "х1 + х2", "№ 3", "БП;СЧ", "x3 и x4")),
        *(("cp1252", text) for text in ("Solução ótima – “½”", "2×3", "(x - 1)²", "cj–zj")),
        *(("cp1252", text) for text in ("à la base", "Ó Briain", "1ª iteração", "l’été")),
    ],
)
def test_the_two_usual_pages_need_hardly_any_text(page, text):
    assert decode(text.encode(page)) == text


def test_a_letter_cut_in_half_does_not_spoil_utf_8():
    assert decode("Ответ: 3, да".encode()[:-1]) == "Ответ: 3, д\ufffd"


def test_an_instructors_file_in_doubt_is_refused_with_its_line(tmp_path):
    (tmp_path / "bank.yaml").write_bytes("language: en\ntitle: Kovačić\n".encode("cp1250"))
    with pytest.raises(InputError, match=r"bank\.yaml:2: .* Save it as UTF-8"):
        read_text(tmp_path / "bank.yaml")


def test_so_is_one_with_a_damaged_character(tmp_path):
    (tmp_path / "bank.yaml").write_bytes("id: задача\ntitle: Тема ".encode() + b"\xeb")
    with pytest.raises(InputError, match=r"bank\.yaml:2: a character on this line is damaged"):
        read_text(tmp_path / "bank.yaml")


def test_work_is_read_despite_a_name_in_doubt_but_not_if_much_of_it_is():
    work = read_file("work.txt", f"Kovačić\n{SAMPLE_WORK}".encode("cp1250"))
    assert (work[0].text, work[1].cells[0]) == ("Kova\ufffdi\ufffd", "Basis")
    with pytest.raises(Unreadable, match="save it as UTF-8"):
        read_file("work.txt", ("الحل الأمثل هو\n" * 5 + SAMPLE_WORK).encode("cp1256"))
