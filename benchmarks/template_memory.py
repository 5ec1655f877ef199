"""The server's memory while a student opens 100 templates of the largest size, four at a time.

python benchmarks/template_memory.py    # Linux; it needs 2 GB of disk for a minute or two
"""

import os
import random
import re
import subprocess
import sys
import tempfile
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path

ASSIGNMENTS, TEMPLATES_IN_EACH = 10, 10


def largest_source(number: int) -> str:
    from problem_templates import bank
    from problem_templates.format.document import MAX_BYTES
    from problem_templates.format.pictures import encode_picture

    source = bank.files()["belts/power-from-tight-side"].read_text("utf-8")
    source = source.replace("statement: |\n", "statement: |\n  ![Front](front) ![Side](side)\n")
    noise = random.Random(number).randbytes((MAX_BYTES - len(source) - 100) * 3 // 8)
    picture = encode_picture(b"\xff\xd8\xff" + noise + b"\xff\xd9").replace("\n", "")
    return f"{source}\npictures: {{front: {picture}, side: {picture}}}"


def fill() -> tuple[str, dict[str, list[str]]]:
    """A student's session, and the pages of their work."""
    from django.test import Client
    from django.utils import timezone

    from quizzes.accounts.models import User
    from quizzes.assignments.services import PoolPlan, create_assignment
    from quizzes.attempts.dealing import start_attempt
    from quizzes.courses.services import create_course, join_course
    from quizzes.library.services import add_revision, own_item

    teacher = User.objects.create_user("teacher", name="Teacher", is_teacher=True)
    course, student = create_course(by=teacher, title="Machines"), User.objects.create_user("s", name="S")
    join_course(user=student, join_code=course.join_code)
    pages: dict[str, list[str]] = {"problems": [], "attempts": []}
    for first in range(0, ASSIGNMENTS * TEMPLATES_IN_EACH, TEMPLATES_IN_EACH):
        sources = map(largest_source, range(first, first + TEMPLATES_IN_EACH))
        pools = [PoolPlan([add_revision(item=own_item(course), source=each).item]) for each in sources]
        due = timezone.now() + timedelta(days=1)
        assignment = create_assignment(course=course, pools=pools, by=teacher, title="Belts", due_at=due)
        attempt = start_attempt(assignment=assignment, student=student)
        pages["problems"] += [problem.get_absolute_url() for problem in attempt.problems.all()]
        pages["attempts"].append(attempt.get_absolute_url())
    client = Client()
    client.force_login(student)
    return client.cookies.output(attrs=[""], header="", sep=";").strip(), pages


def measure(server: subprocess.Popen[str], cookie: str, pages: dict[str, list[str]]) -> None:
    assert server.stdout
    address = re.findall(r"running at (\S+)/", server.stdout.readline())[0]
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def fetch(path: str) -> None:
        with opener.open(urllib.request.Request(address + path, headers={"Cookie": cookie})) as reply:
            assert reply.url.endswith(path) and reply.read()

    for name, paths in {"starting": [], **pages}.items():
        with ThreadPoolExecutor(4) as phones:
            list(phones.map(fetch, paths))
        status = Path(f"/proc/{server.pid}/status").read_text()
        now, peak = (int(re.findall(rf"{key}:\s+(\d+)", status)[0]) / 1024 for key in ("VmRSS", "VmHWM"))
        print(f"after {name}: {now:.0f} MB, and {peak:.0f} MB at the peak")


def main() -> None:
    with tempfile.TemporaryDirectory() as data:
        os.environ["TRUNNION_DATA"] = data
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        from trunnion.cli.startup import set_up

        set_up(migrate=True)
        cookie, pages = fill()
        command = [sys.executable, "-u", "-m", "trunnion", "serve", "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                measure(server, cookie, pages)
            finally:
                server.kill()


if __name__ == "__main__":
    main()
