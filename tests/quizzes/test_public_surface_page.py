"""The examples in docs/public-surface.md, read from the page."""

import io
import re
import shlex
from itertools import pairwise
from pathlib import Path
from urllib.parse import urlsplit

from tests.cast import PASSWORD, enrol
from trunnion.cli import main

PAGE = (Path(__file__).parents[2] / "docs/public-surface.md").read_text("utf-8")


def test_the_command_prints_what_the_page_shows(monkeypatch, capsys):
    ((sent, command, printed),) = re.findall(r"^\$ echo '(.*)' \| trunnion (.*)\n(.*\n)", PAGE, re.MULTILINE)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(sent.encode()))))
    assert main(command.split()) == 0
    assert capsys.readouterr().out == printed


def test_the_requests_get_a_token_and_then_the_courses(client, course):
    def send(line):
        words = shlex.split(line)
        after = dict(pairwise(words))
        path = urlsplit(next(word for word in words if word.startswith("http"))).path
        name, value = after["-H"].split(": ")
        return client.generic(after.get("-X", "GET"), path, after.get("-d", ""), headers={name: value}).json()

    enrol(course, "rao")
    first, second = re.findall(r"^curl .*", PAGE.replace("\\\n", ""), re.MULTILINE)
    token = send(first.replace("...", PASSWORD))["token"]
    assert [each["title"] for each in send(second.replace("TOKEN", token))] == ["Machines"]
