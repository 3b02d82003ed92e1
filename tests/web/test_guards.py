"""Who may see what, and requests that must change nothing."""

import re

from grader.web.guards import RateLimit
from tests.web.serving import FUTURE, JSON, Course


def test_no_student_reaches_anothers_work_a_key_or_an_instructors_page(tmp_path):
    course = Course(tmp_path, f"deadline: {FUTURE}")
    with course.client() as client:
        own, other = course.link(1), course.link(2)
        code = course.hand_in(client, 2, "private").headers["location"].rpartition("/")[2]
        page = client.get(own).text
        assert other not in page and "Sample Student 2" not in page
        for path in (f"{own}/receipts/{code}", own[:-1], "/s/001", "/s/ключ", "/openapi.json"):
            assert client.get(path).status_code == 404
        for name in ("assignment.json", "web/base.html", "%2e%2e/pyproject.toml"):
            assert client.get(f"/static/1/{name}").status_code == 404
        assert client.get(f"{own}/key").status_code == 403
        assert "Total" not in course.marked(client, 1, course.key(1))
        private = ("students/002", f"files/{code}/0", "links.csv", "grades.zip", "submissions.zip")
        for session in ("", own.rpartition("/")[2], "99999999999." + "0" * 64):
            client.cookies.set(client.app.state.site.course.instructor.cookie, session)
            assert "Sample Student" not in client.get("/instructor").text
            assert {client.get(f"/instructor/{path}").status_code for path in private} == {401}
            assert client.post("/instructor/students/001", data={"points": 9}).status_code == 401
        assert client.post("/instructor/sign-in", data={"secret": "тайна"}).status_code == 403


def test_forged_oversized_and_empty_requests_change_nothing(tmp_path):
    course = Course(tmp_path)
    with course.client() as client:
        link, csrf = course.link(1), course.sign_in(client)
        for headers in ({"Origin": "https://example.org"}, {"Sec-Fetch-Site": "same-site"}):
            sent = client.post(f"{link}/hand-in", files={"files": ("a", "b")}, headers=headers)
            assert sent.status_code == 403
        override = "/instructor/students/001"
        assert client.post(override, data={"points": "9"}).status_code == 403
        for points in ("16", "-1", "many"):
            assert client.post(override, data={"points": points, "csrf": csrf}).status_code == 400
        assert course.hand_in(client, 1, b"0" * 26_000_000).status_code == 413
        assert client.post(f"{link}/draft", content=iter([b" " * 600_000] * 2)).status_code == 413
        assert course.hand_in(client, 1, b"").status_code == 400
        for work in ("{", "[]", '[{"grids": [{"columns": [], "rows": [], "pivot": [1, 1]}]}]'):
            assert client.post(f"{link}/hand-in", data={"work": work}).status_code == 400
        table = client.get("/instructor")
        assert "Handed in: 0 of 3" in table.text and "set by you" not in table.text
        assert table.headers["referrer-policy"] == "no-referrer"
        assert "default-src 'none'" in table.headers["content-security-policy"]


def test_a_flood_from_the_classs_address_locks_out_no_student_and_no_instructor(tmp_path):
    course = Course(tmp_path)
    with course.client() as client:
        client.app.state.site.strangers = RateLimit(3, 0)
        assert [client.get("/s/guess").status_code for _ in range(4)] == [404, 404, 404, 429]
        client.app.state.site.students = RateLimit(2, 0)
        saves = [client.post(f"{course.link(1)}/draft", headers=JSON) for _ in range(3)]
        assert saves[-1].status_code == 429 and "Too many" in saves[-1].json()["error"]
        assert course.hand_in(client, 1, "work").status_code == 303
        assert course.sign_in(client)


def test_what_people_type_stays_text(tmp_path):
    course, markup = Course(tmp_path), "</script><img src=x>"
    with course.client() as client:
        draft = {"window": "w", "opened": 0, "revision": 1, "work": [{"text": markup + "\0"}]}
        assert client.post(f"{course.link(1)}/draft", json=draft).is_success
        pages = [course.marked(client, 1, f"Answer: {markup}", f"{markup}.html")]
        form = {"csrf": course.sign_in(client), "comment": markup}
        pages += [client.post("/instructor/students/001", data=form).text]
        saved = client.get(re.search(r'href="(/instructor/files/[^"]+)', pages[-1])[1])
        pages += [client.get(course.link(1)).text, client.get("/instructor").text]
    assert not any("<img src=x" in page for page in pages)
    assert saved.headers["content-type"] == "application/octet-stream"


def test_a_new_secret_ends_the_sessions_and_keeps_the_links(tmp_path):
    course = Course(tmp_path)
    with course.client() as client:
        course.sign_in(client)
        cookies, secret, link = client.cookies, course.secret, course.link(1)
    for is_kept in (True, False):
        with course.client() as client:
            client.cookies = cookies
            assert ("Sample Student" in client.get("/instructor").text) == is_kept
            assert (course.secret == secret) == is_kept and course.link(1) == link
        (course.folder / "instructor-secret.txt").unlink()
