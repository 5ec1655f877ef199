"""Answers submitted over HTTP, against a bare view that checks the session, reads a row and writes one.

Run with `python benchmarks/submitting.py [--postgres]`. It makes a site of its own, on the loopback address.
"""

import argparse
import asyncio
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from benchmarks.load.phone import Phone
from benchmarks.load.site import Site, running_site

ROUNDS, TARGET = 8, 1 / 3
SECONDS_TO_GET_READY = 20  # The server starts its second process when it sees so large a quiz.

Script = list[tuple[str, dict[str, str]]]  # One student's requests: an address and a form.


@dataclass(frozen=True)
class Pace:
    per_second: float
    cpu_milliseconds: float


async def pace(site: Site, scripts: list[tuple[dict[str, str], Script]], at_once: int) -> Pace:
    waiting = iter(scripts)

    async def client() -> None:
        phone = Phone(site.port)
        for phone.cookies, script in waiting:
            for address, form in script:
                await phone.request(address, form, htmx=True)
        phone.close()

    started, cpu = time.perf_counter(), site.cpu_seconds
    await asyncio.gather(*(client() for _ in range(at_once)))
    count = sum(len(script) for _, script in scripts)
    return Pace(count / (time.perf_counter() - started), 1000 * (site.cpu_seconds - cpu) / count)


def measure(site: Site, size: int, at_once: int) -> bool:
    from benchmarks.load import classroom
    from quizzes.attempts.dealing import start_attempt

    quiz, students = classroom.set_quiz(size)
    floors, answers, sent = [], [], []
    for student, cookies in zip(students, classroom.signed_in(students), strict=True):
        attempt, own = start_attempt(assignment=quiz, student=student), list(classroom.answers_of(student))
        answers.append((cookies, [(f"/problems/{each.problem}/answer/", each.form) for each in own]))
        floors.append((cookies, [(f"/floor/{attempt.pk}/", each.form) for each in own]))
        sent += own
    time.sleep(SECONDS_TO_GET_READY)
    # The two take turns, so that whatever else the machine does falls on both. The first round warms up.
    rounds = [
        [asyncio.run(pace(site, scripts[turn::ROUNDS], at_once)) for scripts in (floors, answers)]
        for turn in range(ROUNDS)
    ][1:]
    print(f"{site.name}, {at_once} at once, median of {len(rounds)} rounds")
    for name, paces in zip(("floor", "answer"), zip(*rounds, strict=True), strict=True):
        rate, cpu = median(each.per_second for each in paces), median(each.cpu_milliseconds for each in paces)
        print(f"  {name:<7}{rate:5.0f} a second, {cpu:.2f} ms of the server's CPU each")
    ratios = [answer.per_second / floor.per_second for floor, answer in rounds]
    is_met = median(ratios) >= TARGET
    verdict = f"target {TARGET:.2f}: {'met' if is_met else 'MISSED'}"
    print(f"  ratio  {median(ratios):.2f} (from {min(ratios):.2f} to {max(ratios):.2f}), {verdict}")
    is_stored, words = classroom.check_stored(sent)
    print(f"  answers: {words}")
    return is_met and is_stored


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true", help="use PostgreSQL and Redis")
    parser.add_argument("--students", type=int, default=256)
    parser.add_argument("--at-once", type=int, default=8, help="requests in flight")
    options = parser.parse_args()
    with running_site(postgres=options.postgres) as site:
        return 0 if measure(site, max(options.students, ROUNDS), options.at_once) else 1


if __name__ == "__main__":
    sys.exit(main())
