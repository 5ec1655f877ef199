"""Which topics a student practises, and which problem comes next."""

from collections import Counter
from collections.abc import Collection
from datetime import datetime

from django.db.models import Q

import learning
from problem_templates import bank
from quizzes.accounts.models import User
from quizzes.attempts.selectors import withheld_items
from quizzes.courses.models import Course
from quizzes.courses.selectors import courses_of
from quizzes.library.models import Item
from quizzes.progress.catalogue import shelf, skill_topics
from quizzes.progress.selectors import RecurringSlip, recurring_slips, shared, state_of

from .models import OpenedTopics, PickedTopics

RECENT_PROBLEMS = 10


def in_order(topics: Collection[str]) -> list[str]:
    return [topic for topic in bank.topics() if topic in topics]


def picked_topics(student: User) -> list[str]:
    return in_order(PickedTopics.objects.filter(pk=student.pk).values_list("topics", flat=True).first() or [])


def opened_topics(course: Course) -> list[str]:
    return in_order(OpenedTopics.objects.filter(pk=course.pk).values_list("topics", flat=True).first() or [])


def course_topics(course_ids: Collection[int], now: datetime) -> list[str]:
    """What the teachers opened. In a course with none opened, the topics of the work that has been set."""
    rows = OpenedTopics.objects.filter(pk__in=course_ids).values_list("pk", "topics")
    opened = {course: topics for course, topics in rows if topics}
    found = {topic for topics in opened.values() for topic in topics}
    if rest := set(course_ids) - opened.keys():
        has_opened = Q(pools__assignment__opens_at=None) | Q(pools__assignment__opens_at__lte=now)
        items = Item.objects.filter(has_opened, pools__assignment__course__in=rest)
        found.update(items.order_by().values_list("topic", flat=True).distinct())
    return in_order(found)


def class_topics(student: User, now: datetime) -> list[str]:
    return course_topics(list(courses_of(student).values_list("pk", flat=True)), now)


def practice_topics(student: User, now: datetime) -> list[str]:
    return picked_topics(student) or class_topics(student, now)


def next_choice(student: User, now: datetime, *, skills: Collection[str] = ()) -> learning.Choice | None:
    """The most useful next problem. Asking for `skills` brings in their topics too."""
    topics = {*practice_topics(student, now), *(skill_topics().get(skill, "") for skill in skills)}
    slips = [learning.Slip(slip.title, slip.templates) for slip in recurring_slips(student)]
    return _choose(student, now, topics=topics, skills=skills or None, slips=slips)


def choice_for_slip(student: User, slip: RecurringSlip, now: datetime) -> learning.Choice | None:
    """A problem in which the student made this slip, or failing that another on its skill."""
    chosen = _choose(student, now, only=slip.templates)
    return chosen or next_choice(student, now, skills=[slip.skill])


def _choose(
    student: User,
    now: datetime,
    *,
    topics: Collection[str] | None = None,
    skills: Collection[str] | None = None,
    slips: list[learning.Slip] | None = None,
    only: Collection[str] | None = None,
) -> learning.Choice | None:
    offered, withheld, state = shelf(), withheld_items(student, now), state_of(student)
    latest = student.problems.filter(attempt=None).order_by("-pk")
    recent = list(latest.values_list("revision__item__name", flat=True)[:RECENT_PROBLEMS])[::-1]
    barred = [name for pk, name in offered.names.items() if pk in withheld or (only and name not in only)]
    common, stretch = shared(), _levels_too_high(state, offered.catalogue)
    # Where nothing gentle teaches what is asked for, the gentlest that does is given.
    for allowed in sorted({0, *stretch.values()}):
        choice = learning.choose(
            state,
            common,
            offered.catalogue,
            now,
            recent=recent,
            topics=topics,
            skills=skills,
            exclude=[*barred, *(name for name, levels in stretch.items() if levels > allowed)],
            slips=slips or (),
        )
        if choice:
            return choice
    return None


def _levels_too_high(state: learning.Student, catalogue: learning.Catalogue) -> dict[str, int]:
    """A topic starts at level 1, and goes up one for each of its problems in which a part was right.

    Left to itself, the policy opens with the problem that has most parts, since that teaches most.
    """
    scored = {part.partition(":")[0] for part, (_, successes, _) in state.items.items() if successes > 0}
    reached = Counter(catalogue.templates[name].topic for name in scored if name in catalogue.templates)
    return {
        name: levels
        for name, template in catalogue.templates.items()
        if (levels := template.parts[0].level - 1 - reached[template.topic]) > 0
        and not any(part.id in state.items for part in template.parts)
    }
