from collections.abc import Collection
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils import timezone

from problem_templates import bank
from quizzes.accounts.models import User
from quizzes.accounts.services import create_user
from quizzes.assignments.models import Assignment
from quizzes.assignments.services import PoolPlan, create_assignment
from quizzes.attempts.adapting import build_quiz
from quizzes.attempts.dealing import NO_COURSE, deal_practice, may_practise
from quizzes.attempts.models import Problem
from quizzes.courses import trail
from quizzes.courses.models import Course
from quizzes.courses.services import register_student
from quizzes.jobs import services as jobs
from quizzes.jobs.models import Job
from quizzes.library.models import Item
from quizzes.library.selectors import topic_title
from quizzes.progress.catalogue import outline, skill_title, skill_topics
from quizzes.progress.selectors import recurring_slips

from .maps import due_reviews
from .models import OpenedTopics, PickedTopics
from .selectors import choice_for_slip, in_order, next_choice, opened_topics, practice_topics

# A student who makes no mistake must be able to finish. Right choices prove less than right numbers.
PROBLEMS_FOR_A_SKILL = 5
MASTERY_DEFAULTS: dict[str, Any] = {
    "most_problems": 20,
    "tries": 3,
    "solutions": Assignment.Solutions.FINISHED,
}
QUIZ_DEFAULTS = {
    "fewest_problems": 5,
    "most_problems": 20,
    "margin": 7,
    "hints": False,
    "verdicts": Assignment.Verdicts.HANDED_IN,
}


def register(*, join_code: str = "", **account: Any) -> User:
    """Make a student's account. It needs a join code, unless the site is open to all."""
    if join_code or not settings.OPEN_PRACTICE:
        return register_student(join_code=join_code, **account)
    return create_user(**account)


def deal_next(*, student: User, skill: str = "", slip: str = "", review: bool = False) -> Problem:
    """Deal the most useful practice problem: of all, or for a skill, a slip or the reviews that are due."""
    if not may_practise(student):
        raise PermissionDenied(NO_COURSE)
    now, reason = timezone.now(), ""
    if slip:
        found = next((each for each in recurring_slips(student) if each.id == slip), None)
        if found is None:
            raise ValidationError("That slip is not in your notebook.")
        choice = choice_for_slip(student, found, now)
        reason = f"Another go at a slip from your notebook: “{found.title.strip().rstrip('.')}”."
    else:
        skills = _known([skill], skill_topics(), "skill") if skill else []
        skills = skills or [each.id for each in (due_reviews(student, now) if review else ())]
        choice = next_choice(student, now, skills=skills)
        if choice is None and not skills and not practice_topics(student, now):
            raise ValidationError("Pick a topic to practise first.")
    if choice is None:
        raise ValidationError("The problems for this are part of work that you have open. Do that first.")
    item = Item.objects.get(name=choice.template)
    return deal_practice(student=student, item=item, skill=choice.skill, reason=reason or choice.reason)


def pick_topics(*, student: User, topics: Collection[str]) -> None:
    chosen = in_order(_known(topics, bank.topics(), "topic"))
    PickedTopics.objects.update_or_create(student=student, defaults={"topics": chosen})


@transaction.atomic
def open_topics(*, course: Course, topics: Collection[str], by: User) -> None:
    chosen = in_order(_known(topics, bank.topics(), "topic"))
    if chosen != opened_topics(course):
        OpenedTopics.objects.update_or_create(course=course, defaults={"topics": chosen})
        titles = ", ".join(map(topic_title, chosen)) or "the topics of the assignments"
        trail.record(course, by, f"Opened for practice: {titles}")


@transaction.atomic
def request_rebuild(*, course: Course, by: User) -> Job:
    trail.record(course, by, "Rebuilt the class's progress")
    return jobs.enqueue("rebuild_progress", course, course=course, course_id=course.pk)


def set_mastery_homework(
    *, course: Course, by: User, skills: Collection[str], points: float = 10, **fields: Any
) -> Assignment:
    skills, fields = _known(skills, skill_topics(), "skill"), MASTERY_DEFAULTS | fields
    if fields["most_problems"] < (least := PROBLEMS_FOR_A_SKILL * len(skills)):
        refusal = (
            f"Allow at least {least}: a skill can take {PROBLEMS_FOR_A_SKILL} problems even with no slip."
        )
        raise ValidationError({"most_problems": refusal})
    everything, items = _bank_items(), set[Item]()
    for skill in skills:
        teaching = [item for item in everything if any(each == skill for _, each in item.skills)]
        if not teaching:
            raise ValidationError(f"The bank has no problem on “{skill_title(skill)}”.")
        # Another topic's problem would ask for much that the class may not have met.
        items.update([item for item in teaching if item.topic == skill_topics()[skill]] or teaching)
    pool = PoolPlan(list(items), points=points)
    return create_assignment(
        course=course, pools=[pool], by=by, kind=Assignment.Kind.MASTERY, skills=skills, **fields
    )


@transaction.atomic
def set_adaptive_quiz(
    *, course: Course, by: User, topics: Collection[str], points: float = 10, **fields: Any
) -> Assignment:
    topics = _known(topics, bank.topics(), "topic")
    items = [item for item in _bank_items() if item.topic in topics]
    pools = [PoolPlan(items, points=points)] if items else []
    quiz = create_assignment(
        course=course, pools=pools, by=by, kind=Assignment.Kind.ADAPTIVE, **(QUIZ_DEFAULTS | fields)
    )
    build_quiz(quiz, [outline(item) for item in items])  # Refuses limits that cannot be kept.
    return quiz


def _bank_items() -> list[Item]:
    return list(Item.objects.filter(course=None, retired=False).defer("words"))


def _known(names: Collection[str], known: Collection[str], what: str) -> list[str]:
    if unknown := [name for name in names if name not in known]:
        raise ValidationError(f"There is no {what} called “{unknown[0][:100]}”.")
    return list(dict.fromkeys(names))
