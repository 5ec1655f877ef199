"""Practice by the simulated class, and one of each assignment that adapts."""

from dataclasses import replace
from datetime import timedelta

from django.db.models import F

from quizzes.attempts.dealing import deal_practice
from quizzes.attempts.models import Response
from quizzes.library.models import Item
from quizzes.practice.services import open_topics, request_rebuild, set_adaptive_quiz, set_mastery_homework

from .classroom import Classroom, due_in, finish
from .students import SimulatedStudent

A_MONTH = timedelta(days=30)


def practise_last_month(room: Classroom) -> None:
    """So that the visitor has a mastered skill that is due for review."""
    _practise(replace(room.visitor, ability=1), "chains/driven-speed", times=4)
    room.visitor.user.problems.update(dealt_at=F("dealt_at") - A_MONTH)
    Response.objects.filter(problem__student=room.visitor.user).update(sent_at=F("sent_at") - A_MONTH)
    request_rebuild(course=room.course, by=room.teacher)
    finish("rebuild_progress")


def practise(room: Classroom) -> None:
    """Some master a problem's skills and some get stuck. The visitor's slips fill their notebook."""
    open_topics(course=room.course, topics=["belts", "chains"], by=room.teacher)
    for student in room.classmates[:4]:
        _practise(student, "belts/power-from-tight-side", times=3)
    _practise(replace(room.visitor, ability=0), "belts/power-from-tight-side", times=4)


def mastery_homework(room: Classroom) -> None:
    homework = set_mastery_homework(
        course=room.course,
        by=room.teacher,
        title="Master belt speeds",
        due_at=due_in(10),
        skills=["belt-speed-ratio", "belt-slip-creep"],
    )
    for student in room.classmates[:5]:
        student.sit(homework, most=4)


def adaptive_quiz(room: Classroom) -> None:
    quiz = set_adaptive_quiz(
        course=room.course,
        by=room.teacher,
        title="Where are you on gears?",
        due_at=due_in(11),
        topics=["gears"],
        fewest_problems=3,
        most_problems=5,
    )
    for student in room.classmates[:6]:
        student.sit(quiz)


def _practise(student: SimulatedStudent, name: str, *, times: int) -> None:
    item = Item.objects.get(name=name)
    for _ in range(times):
        student.work_on(deal_practice(student=student.user, item=item))
