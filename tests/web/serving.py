"""An assignment that is being served: in this process, or by the real command on loopback."""

import csv
import io
import re
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager

import httpx2
from fastapi.testclient import TestClient

from grader.web.app import create_app
from grader.web.server import prepare
from tests.support.classroom import BANK, Classroom, samples

PAST, FUTURE = '"2001-01-01 12:00 +03:00"', '"2201-01-01 12:00 +03:00"'
JSON = {"Accept": "application/json"}


class Course(Classroom):
    def __init__(self, root, hand_in="", count=3, bank=BANK, database=None):
        super().__init__(root, samples(count), f"{bank}hand_in: {{{hand_in}}}\n")
        self.folder, self.database = root / "hw", database

    @contextmanager
    def client(self):
        prepare(self.folder, self.database, "http://testserver")
        with TestClient(create_app(self.folder, self.database)) as client:
            yield client

    def process(self, *options):
        database = ["--database", self.database] if self.database else []
        return running(self.folder, *database, *options)

    def link(self, number):
        text = (self.folder / "links.csv").read_text(encoding="utf-8-sig")
        return httpx2.URL(list(csv.DictReader(io.StringIO(text)))[number - 1]["link"]).path

    @property
    def secret(self):
        return (self.folder / "instructor-secret.txt").read_text(encoding="utf-8").strip()

    def exercise(self, number, exercise=1):
        return self.assignment.variants[number - 1].exercises[exercise - 1]

    def hand_in(self, client, number, content, name="work.txt", form=""):
        sent = {"files": {"files": (name, content)}, "data": {"form": form}}
        return client.post(f"{self.link(number)}/hand-in", **sent, follow_redirects=False)

    def marked(self, client, number, content, name="work.txt"):
        """The receipt's page, once the marking has ended."""
        receipt = self.hand_in(client, number, content, name).headers["location"]
        return eventually(lambda: client.get(receipt).text, lambda page: "refresh" not in page)

    def sign_in(self, client):
        """The token for the instructor's forms."""
        client.post("/instructor/sign-in", data={"secret": self.secret})
        page = client.get("/instructor").text
        return re.search(r'name="csrf" value="(\w+)"', page)[1]


@contextmanager
def running(*arguments):
    """The process, with its `address`. It has ended when the block has."""
    command = [sys.executable, "-m", "grader", "serve", *map(str, arguments), "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, **pipes) as process:
        try:
            first = process.stdout.readline()
            assert first.startswith("Practice: "), first + process.stdout.read()
            process.address = first.split()[1].rstrip("/")
            eventually(lambda: _answers(process.address), bool)
            yield process
        finally:
            process.terminate()


def _answers(address):
    try:
        return httpx2.get(address, timeout=60, trust_env=False).is_success
    except httpx2.ConnectError:
        return False


def eventually(get, is_ready):
    for _ in range(2400):
        if is_ready(value := get()):
            return value
        time.sleep(0.05)
    raise AssertionError(f"still not ready: {value}")


def text_of(html):
    return " ".join(re.sub(r"<script.*?</script>|<[^>]+>", "", html, flags=re.S).split())


def unzipped(response):
    with zipfile.ZipFile(io.BytesIO(response.content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
