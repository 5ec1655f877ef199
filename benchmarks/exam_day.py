"""Simulated students open a timed quiz within a minute, and then answer every 30 seconds.

Run with `python benchmarks/exam_day.py [--postgres]`. It makes a site of its own, on the loopback address.
Each student comes with an empty cache, at a random moment, to a server that has served nobody yet.
"""

import argparse
import asyncio
import random
import re
import sys
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from benchmarks.load.phone import Failure, Phone, Reply
from benchmarks.load.site import Site, running_site

TARGET_MILLISECONDS, TARGET_MEGABYTES = 250, 500
SIGN_INS, SIGN_INS_AT_ONCE = 40, 8
SECONDS_TO_READ_THE_RULES = 2


@dataclass
class Exam:
    site: Site
    address: str
    options: argparse.Namespace
    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: Counter[str] = field(default_factory=Counter)
    acknowledged: list[Any] = field(default_factory=list)

    async def run(self, students: list[Any], jars: list[dict[str, str]]) -> None:
        chance, phones = random.Random(0), [Phone(self.site.port, cookies) for cookies in jars]

        async def arrive(student: Any, phone: Phone, delay: float) -> None:
            await asyncio.sleep(delay)
            try:
                await self.sit(student, phone)
            except Failure as failure:
                self.errors[str(failure)] += 1

        delays = [chance.uniform(0, self.options.within) for _ in students]
        await asyncio.gather(*map(arrive, students, phones, delays))
        for phone in phones:
            phone.close()

    async def sit(self, student: Any, phone: Phone) -> None:
        from benchmarks.load.classroom import answers_of

        cache = set[str]()
        await self.visit("rules page", phone, self.address, cache)
        await asyncio.sleep(SECONDS_TO_READ_THE_RULES)
        here = (await self.timed("start", phone, self.address, {}, expect=302)).headers["location"]
        if "<figure><svg" not in await self.visit("problem page", phone, here, cache):
            raise Failure("a problem's page had no figure")
        for answer in await asyncio.to_thread(list, islice(answers_of(student), self.options.answers)):
            await asyncio.sleep(self.options.every)
            if here != (there := f"/problems/{answer.problem}/"):
                await self.timed("go on", phone, f"{here}answer/", {"go": str(answer.problem)}, expect=302)
                await self.visit("problem page", phone, here := there, cache)
            # The page saves what is typed before it sends it to be marked.
            await self.timed("draft", phone, f"{here}draft/", {"part": answer.part, "text": answer.text})
            await self.timed("answer", phone, f"{here}answer/", answer.form, htmx=True)
            self.acknowledged.append(answer)

    async def visit(self, kind: str, phone: Phone, address: str, cache: set[str]) -> str:
        page = (await self.timed(kind, phone, address)).text
        files = set(re.findall(r'"(/static/[^"]+)"', page)) - cache
        for reply, name in zip(await self.fetch(phone, files, cache), files, strict=True):
            if name.endswith(".css"):  # Every phone fetches the maths font, whether or not it needs it yet.
                fonts = {urljoin(name, each) for each in re.findall(r'url\("(.+?)"\)', reply.text)}
                await self.fetch(phone, fonts - cache, cache)
        return page

    async def fetch(self, phone: Phone, files: set[str], cache: set[str]) -> list[Reply]:
        cache |= files
        return await asyncio.gather(*(self.timed("static file", phone, each) for each in files))

    async def timed(self, kind: str, phone: Phone, *arguments: Any, **options: Any) -> Reply:
        reply = await phone.request(*arguments, **options)
        self.seconds[kind].append(reply.seconds)
        return reply


async def sign_in(site: Site, names: list[str], password: str) -> None:
    waiting = iter(names)

    async def client() -> None:
        for name in waiting:
            phone = Phone(site.port)
            await phone.request("/sign-in/")
            await phone.request("/sign-in/", {"username": name, "password": password}, expect=302)
            phone.close()

    await asyncio.gather(*(client() for _ in range(SIGN_INS_AT_ONCE)))


def measure(site: Site, options: argparse.Namespace) -> bool:
    from benchmarks.load import classroom

    quiz, students = classroom.set_quiz(options.students)
    exam, jars = Exam(site, quiz.get_absolute_url(), options), classroom.signed_in(students)
    time.sleep(options.notice)
    started, cpu = time.perf_counter(), site.cpu_seconds
    asyncio.run(exam.run(students, jars))
    took, cpu, quiz_peak = time.perf_counter() - started, site.cpu_seconds - cpu, site.peak_megabytes

    print(
        f"{site.name}: {len(students):,} simulated students open a quiz within {options.within:g} s,", end=" "
    )
    print(f"then answer {options.answers} times, every {options.every:g} s")
    print(f"  {'milliseconds':<14}{'count':>7}{'median':>8}{'95th':>8}{'worst':>8}")
    slowest = 0.0
    for kind, seconds in exam.seconds.items():
        middle, high, worst = 1000 * np.percentile(seconds, [50, 95, 100])
        slowest = max(slowest, high)
        print(f"  {kind:<14}{len(seconds):>7,}{middle:>8.0f}{high:>8.0f}{worst:>8.0f}")
    is_stored, words = classroom.check_stored(exam.acknowledged)
    print(f"  answers: {words}")
    print(f"  server: {cpu:.0f} s of CPU in {took:.0f} s, {1000 * cpu / len(students):.0f} ms a student")

    sample = [student.username for student in students[:SIGN_INS]]
    started, cpu = time.perf_counter(), site.cpu_seconds
    asyncio.run(sign_in(site, sample, classroom.PASSWORD))
    each, cpu = (time.perf_counter() - started) / len(sample), (site.cpu_seconds - cpu) / len(sample)
    print(f"  signing in {len(sample)}: {1 / each:.0f} a second, {1000 * cpu:.0f} ms of CPU each,", end=" ")
    print(f"so about {each * len(students):.0f} s for the class")

    errors, peak = exam.errors + Counter(site.logged_errors), site.peak_megabytes
    targets = {
        f"no errors {dict(errors.most_common(3)) or ''}".strip(): not errors,
        "every acknowledged answer stored": is_stored,
        f"95th percentile of the slowest kind {slowest:.0f} ms, at most {TARGET_MILLISECONDS}": (
            slowest <= TARGET_MILLISECONDS
        ),
        f"peak memory {quiz_peak:.0f} MB, and {peak:.0f} MB with signing in, at most {TARGET_MEGABYTES}": (
            peak <= TARGET_MEGABYTES
        ),
    }
    for target, is_met in targets.items():
        print(f"  {'met' if is_met else 'MISSED':<7}{target}")
    return all(targets.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true", help="use PostgreSQL and Redis")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--notice", type=float, default=60, help="seconds from setting the quiz to its start")
    parser.add_argument("--within", type=float, default=60, help="seconds in which they all arrive")
    parser.add_argument("--every", type=float, default=30, help="seconds between a student's answers")
    parser.add_argument("--answers", type=int, default=2, help="answers from each student")
    options = parser.parse_args()
    if sys.platform != "win32":
        import resource

        # The server gets the usual limit. Only this process needs more, for the phones' connections.
        resource.setrlimit(resource.RLIMIT_NOFILE, (1024, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    with running_site(postgres=options.postgres) as site:
        if sys.platform != "win32":
            resource.setrlimit(resource.RLIMIT_NOFILE, (8192, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
        return 0 if measure(site, options) else 1


if __name__ == "__main__":
    sys.exit(main())
