"""Progress laid out by topic and skill: for a student, and for a class."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

import learning
from learning.mastery import is_mastered
from problem_templates import bank
from quizzes.accounts.models import User
from quizzes.courses.models import Course
from quizzes.courses.selectors import students
from quizzes.progress.catalogue import skill_title, skill_topics
from quizzes.progress.models import Learner
from quizzes.progress.selectors import shared, state_of

from .selectors import course_topics, in_order


@dataclass(frozen=True, slots=True)
class Skill:
    id: str

    @property
    def title(self) -> str:
        return skill_title(self.id)

    @property
    def topic(self) -> str:
        return skill_topics()[self.id]


@dataclass(frozen=True, slots=True)
class Standing:
    skill: Skill
    status: str  # new, learning, stuck or mastered
    fraction: float
    review_due: datetime | None
    is_due: bool


@dataclass(frozen=True)
class TopicMap:
    topic: str
    standings: list[Standing]

    @property
    def mastered(self) -> int:
        return sum(each.status == "mastered" for each in self.standings)

    @property
    def is_begun(self) -> bool:
        return any(each.status != "new" for each in self.standings)


@dataclass(frozen=True)
class Row:
    student: User
    standings: list[Standing]


@dataclass(frozen=True)
class Stuck:
    skill: Skill
    students: list[User]


@dataclass(frozen=True)
class HeatMap:
    topic: str
    topics: list[str]  # Those that are open to the class, or that anyone in it has begun.
    skills: list[Skill]
    stuck: list[Stuck]  # In all topics, the skill with most students first.
    states: dict[User, learning.Student]  # Of the whole class, in its order.
    now: datetime

    @property
    def rows(self) -> list[Row]:
        return self.rows_of(self.states)

    def rows_of(self, people: Iterable[User]) -> list[Row]:
        common, states = shared(), self.states
        return [
            Row(each, _standings(states[each], common, self.topic, self.now))
            for each in people
            if each in states
        ]

    @property
    def mastered(self) -> list[int]:
        """For each skill, by how many of the whole class."""
        return [sum(is_mastered(state, skill.id) for state in self.states.values()) for skill in self.skills]


def skill_map(student: User, now: datetime) -> list[TopicMap]:
    state, common = state_of(student), shared()
    return [TopicMap(topic, _standings(state, common, topic, now)) for topic in bank.topics()]


def due_reviews(student: User, now: datetime) -> list[Skill]:
    return [Skill(name) for name in learning.due_reviews(state_of(student), now) if name in skill_topics()]


def heat_map(course: Course, now: datetime, topic: str = "") -> HeatMap:
    """With no topic, that in which the class has done most."""
    people = [member.user for member in students(course)]
    stored = Learner.objects.filter(student__in=students(course).values("user"))
    states = {pk: learning.Student.from_json(state) for pk, state in stored.values_list("pk", "state")}
    begun, stuck = Counter[str](), defaultdict[str, list[User]](list)
    for person in people:
        state = states.setdefault(person.pk, learning.Student())
        begun.update(skill_topics()[skill] for skill in state.standings if skill in skill_topics())
        for skill in filter(skill_topics().__contains__, learning.stuck_skills(state)):
            stuck[skill].append(person)
    topics = in_order({*course_topics([course.pk], now), *begun, topic})
    topic = topic or max(topics or bank.topics(), key=begun.__getitem__)
    return HeatMap(
        topic,
        topics,
        [Skill(name) for name in bank.topics()[topic].skills],
        [Stuck(Skill(name), stuck[name]) for name in sorted(stuck, key=lambda name: -len(stuck[name]))],
        {person: states[person.pk] for person in people},
        now,
    )


def _standings(state: learning.Student, common: learning.Shared, topic: str, now: datetime) -> list[Standing]:
    standings = []
    for name in bank.topics()[topic].skills:
        found = learning.progress(state, common, name)
        is_due = found.review_due is not None and found.review_due <= now
        standings.append(Standing(Skill(name), found.status, found.fraction, found.review_due, is_due))
    return standings
