"""Many phones at once on one server, and many threads on one SQLite file."""

import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, suppress
from http.client import HTTPConnection
from urllib.parse import urlsplit

import dj_database_url
import psutil
import psycopg
import pytest
from django.db import IntegrityError, OperationalError, connections, transaction

from tests.conftest import missing
from tests.processes import own_database, wait_for
from trunnion.postgresql import base as postgresql
from trunnion.server.listening import CROWDED, MOST_CONNECTIONS, THREADS
from trunnion.settings import DATABASES
from trunnion.sqlite.base import DatabaseWrapper
from trunnion.sqlite.turns import Turn


def test_phones_that_keep_their_connections_shut_nobody_out_and_a_slow_one_is_not_cut_off(machine):
    address = urlsplit(machine.serve().url).netloc
    with ExitStack() as phones:
        slow = phones.enter_context(closing(HTTPConnection(address, timeout=30)))
        slow.putrequest("GET", "/healthz")
        slow.putheader("Content-Length", "2")
        slow.endheaders(b"a")
        for _ in range(MOST_CONNECTIONS + 20):
            phone = phones.enter_context(closing(HTTPConnection(address, timeout=30)))
            phone.request("GET", "/static/trunnion/logo.svg")
            assert b"<svg" in phone.getresponse().read()
        slow.send(b"b")
        assert slow.getresponse().status == 200


def test_a_crowd_gets_a_second_process_that_ends_with_the_first(machine):
    if (os.cpu_count() or 1) == 1:
        missing("A second core")
    site = machine.serve()
    address, first = urlsplit(site.url).netloc, psutil.Process(site.child.pid)
    assert not first.children()
    with ExitStack() as phones:
        for _ in range(CROWDED + 10):
            phones.enter_context(closing(HTTPConnection(address, timeout=30))).connect()
        wait_for(first.children)
    time.sleep(1)  # The first hands over its socket just after it starts the second.
    helpers = first.children()
    first.suspend()
    with closing(HTTPConnection(address, timeout=60)) as phone:
        phone.request("GET", "/healthz")
        assert phone.getresponse().read() == b"ok"
    first.kill()

    def has_ended(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() == psutil.STATUS_ZOMBIE
        return True

    wait_for(lambda: all(map(has_ended, helpers)))


def run(connection, sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)


@pytest.fixture
def connect(tmp_path, django_db_blocker):
    """Connections to a file on which SQLite itself never waits, so that only taking turns can succeed."""

    def connect(seconds=30):
        usual = connections.configure_settings(DATABASES)["default"]
        options = {**usual["OPTIONS"], "timeout": seconds}
        options["init_command"] += "; PRAGMA busy_timeout=0"
        connections["file"] = DatabaseWrapper(
            {**usual, "NAME": tmp_path / "file", "OPTIONS": options}, "file"
        )
        return connections["file"]

    with django_db_blocker.unblock(), closing(connect()) as first:
        run(first, "CREATE TABLE counts (n integer UNIQUE)")
        yield connect
    del connections["file"]


def test_threads_take_turns_to_write(connect):
    def count(_):
        with closing(connect()) as connection, connection.cursor() as cursor:
            for _ in range(10):
                with transaction.atomic("file"):
                    [n] = cursor.execute("SELECT count(*) FROM counts").fetchone()
                    cursor.execute("INSERT INTO counts VALUES (%s)", [n])
                cursor.execute("UPDATE counts SET n = n")

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(count, range(4)))
    with closing(connect()) as connection:
        assert connection.cursor().execute("SELECT count(*) FROM counts").fetchone() == (40,)
        assert connection.cursor().execute("PRAGMA synchronous").fetchone() == (2,)  # FULL


def test_a_turn_ends_however_its_writer_does(connect):
    with closing(connect(0.05)) as other, closing(connect()) as writer:
        twice = "INSERT INTO counts VALUES (1), (1)"
        with pytest.raises(IntegrityError):
            run(writer, twice)
        run(other, "DELETE FROM counts")
        with pytest.raises(IntegrityError), transaction.atomic("file"):
            run(writer, twice)
        run(other, "DELETE FROM counts")
        with transaction.atomic("file"):
            with pytest.raises(OperationalError, match="locked"):
                run(other, "DELETE FROM counts")
            writer.close()
        run(other, "DELETE FROM counts")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no flock")
def test_a_writer_waits_its_turn_behind_another_process(connect, tmp_path):
    def write():
        with closing(connect()) as connection:
            run(connection, "INSERT INTO counts VALUES (1)")

    elsewhere = Turn(str(tmp_path / "file"))  # It shares only the file with this process's own.
    assert elsewhere.take(1)
    with ThreadPoolExecutor(1) as thread:
        writing = thread.submit(write)
        had_to_wait = not wait([writing], 0.2).done
        elsewhere.pass_on()
    assert had_to_wait and writing.exception() is None


def test_a_busy_connection_that_postgresql_drops_is_noticed_before_it_is_used(django_db_blocker):
    with own_database() as url, django_db_blocker.unblock():
        [settings] = connections.configure_settings({"default": dj_database_url.parse(url)}).values()
        with closing(postgresql.DatabaseWrapper(settings, "dropped")) as kept, psycopg.connect(url) as other:
            kept.ensure_connection()
            assert kept.is_usable() and kept.is_usable()
            other.execute("SELECT pg_terminate_backend(%s, 5000)", [kept.connection.info.backend_pid])
            assert not kept.is_usable()


SLOW_SERVER = """
import time
from trunnion.server import Server

def application(environment, respond):
    time.sleep(1)
    respond("200 OK", [])
    return [b"%f %f" % (environment["trunnion.arrived"], time.time() - 1)]

server = Server(application, host="127.0.0.1", port=0)
print(f"running at http://127.0.0.1:{server.port}/", flush=True)
server.run()
"""


def test_a_request_that_waits_for_a_thread_keeps_its_time_of_arrival(machine):
    machine.command = [sys.executable, "-c", SLOW_SERVER]
    with ExitStack() as stack:
        address = urlsplit(machine.serve().url).netloc
        phones = [stack.enter_context(closing(HTTPConnection(address))) for _ in range(THREADS + 1)]
        sent = time.time()
        for phone in phones:
            phone.request("GET", "/")
        arrived, begun = zip(*(map(float, each.getresponse().read().split()) for each in phones), strict=True)
    assert sent <= min(arrived) <= max(arrived) < max(begun) - 0.1
