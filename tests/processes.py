"""Real Trunnion processes on the loopback address, each ended by the test that started it."""

import contextlib
import json
import os
import re
import shutil
import subprocess
import sys
import time
import urllib.request
import uuid
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import psycopg
import pytest
import redis

from .conftest import missing
from .settings import DATA, POSTGRES, REDIS

TRUNNION = [sys.executable, "-m", "trunnion"]


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.1)
    return result


@dataclass
class Process:
    child: subprocess.Popen
    log: Path

    def printed(self, pattern):
        def search():
            text = self.log.read_text("utf-8")
            assert re.search(pattern, text) or self.child.poll() is None, text
            return re.search(pattern, text)

        return wait_for(search)

    @property
    def url(self):
        return self.printed(r"running at (\S+)/")[1]

    @property
    def first_teacher_link(self):
        return self.printed(r"http\S+/invitation/\S+")[0]

    def call(self, method, path, body=None, token=None):
        headers = {"Content-Type": "application/json"} | (
            {"Authorization": f"Bearer {token}"} if token else {}
        )
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(f"{self.url}/api/v1/{path}", data, headers, method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as reply:
            text = reply.read().decode("utf-8-sig")
            return json.loads(text) if "json" in reply.headers.get("Content-Type", "") else text


@cache
def _new_database():
    """As a first start makes it, which takes seconds. The tests of starting make their own."""
    maker = Machine(DATA)
    subprocess.run([sys.executable, "-m", "django", "migrate", "-v0"], env=maker.environment, check=True)
    return DATA / "data/trunnion.sqlite3"


class Machine:
    """A data folder and an environment in which to run the `trunnion` command."""

    def __init__(self, folder, command=TRUNNION):
        self.folder, self.command, self.children = folder, command, []
        self.environment = {**os.environ, "TRUNNION_DATA": str(folder / "data")}
        self.environment["DJANGO_SETTINGS_MODULE"] = "trunnion.settings"

    def start(self, *arguments):
        log = self.folder / f"{arguments[0]}-{len(self.children)}.log"
        with log.open("w") as out:
            options = {"env": self.environment, "cwd": self.folder, "stdout": out, "stderr": out}
            self.children.append(subprocess.Popen([*self.command, *arguments], **options))
        return Process(self.children[-1], log)

    def serve(self, *options):
        data = self.folder / "data"
        if not (options or data.exists() or "DATABASE_URL" in self.environment) and self.command is TRUNNION:
            data.mkdir()
            shutil.copy(_new_database(), data)
        site = self.start("serve", "--port", "0", *options)
        assert site.url
        return site

    def run(self, *arguments, **options):
        options = {
            "env": self.environment,
            "cwd": self.folder,
            "capture_output": True,
            "encoding": "utf-8",
            **options,
        }
        return subprocess.run([*self.command, *arguments], timeout=120, **options)

    def add_teacher(self, password):
        environment = {**self.environment, "DJANGO_SUPERUSER_PASSWORD": password}
        command = [
            sys.executable,
            "-m",
            "django",
            "createsuperuser",
            "--noinput",
            "--username=teacher",
            "--name=T",
        ]
        subprocess.run(command, env=environment, check=True, capture_output=True)

    def stop(self):
        for child in self.children:
            child.kill()
            child.wait()


@pytest.fixture
def machine(tmp_path):
    started = Machine(tmp_path)
    yield started
    started.stop()


@contextlib.contextmanager
def own_database():
    """The URL of a new PostgreSQL database, which is dropped afterwards."""
    name = f"trunnion_{uuid.uuid4().hex}"
    try:
        postgres = psycopg.connect(POSTGRES, autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        missing("PostgreSQL (set TRUNNION_TEST_POSTGRES to its URL)")
    with contextlib.closing(postgres):
        postgres.execute(f"CREATE DATABASE {name}")
        try:
            yield re.sub(r"/[^/?]*(\?|$)", rf"/{name}\1", POSTGRES, count=1)
        finally:
            postgres.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def cluster(machine):
    """A machine with a PostgreSQL database and a Redis queue of its own."""
    name = f"trunnion_{uuid.uuid4().hex}"
    queue = redis.Redis.from_url(REDIS, socket_connect_timeout=3)
    try:
        queue.ping()
    except redis.RedisError:
        missing("Redis (set TRUNNION_TEST_REDIS to its URL)")
    with own_database() as database:
        machine.environment |= {"DATABASE_URL": database, "REDIS_URL": REDIS, "TRUNNION_QUEUE": name}
        yield machine
        machine.stop()
        queue.delete(name, f"_kombu.binding.{name}")
