"""The only ways for a view to get a course. What someone may not see does not exist for them."""

import re

from django.db.models import Exists, OuterRef, QuerySet, Subquery
from django.db.models.functions import Lower
from django.shortcuts import get_object_or_404

from quizzes.accounts.models import User

from .models import Course, Membership

Role = Membership.Role


def courses_of(user: User, *roles: str) -> QuerySet[Course]:
    roles = roles or (Role.TEACHER, Role.STUDENT)
    return Course.objects.filter(memberships__user=user, memberships__role__in=roles)


def course_taught_by(user: User, course_id: int) -> Course:
    return get_object_or_404(courses_of(user, Role.TEACHER), pk=course_id)


def plain_code(typed: str) -> str:
    return re.sub(r"[^A-Z0-9]", "", typed.upper())


def joinable(join_code: str) -> Course | None:
    return Course.objects.filter(join_code=plain_code(join_code), open_to_join=True).first()


def teaches(user: User, course: Course) -> bool:
    return user.is_teacher and course.memberships.filter(user=user, role=Role.TEACHER).exists()


def members(course: Course, *roles: str) -> QuerySet[Membership]:
    return (
        course.memberships.filter(role__in=roles).select_related("user").order_by(Lower("user__name"), "pk")
    )


def students(course: Course) -> QuerySet[Membership]:
    return members(course, Role.STUDENT)


def student_in(course: Course, user_id: int) -> Membership:
    """A student of the course, present or dropped."""
    return get_object_or_404(members(course, Role.STUDENT, Role.DROPPED), user_id=user_id)


def teacher_in(course: Course, user_id: int) -> Membership:
    return get_object_or_404(members(course, Role.TEACHER), user_id=user_id)


def sections(course: Course) -> list[str]:
    named = course.memberships.filter(role=Role.STUDENT).exclude(section="")
    return list(named.order_by("section").values_list("section", flat=True).distinct())


def courses_led_by(user: User) -> QuerySet[Course]:
    """A course is led by the active teacher who has been in it longest, and only they choose co-teachers."""
    teachers = Membership.objects.filter(course=OuterRef("pk"), role=Role.TEACHER, user__is_active=True)
    lead = Subquery(teachers.order_by("pk").values("user")[:1])
    return courses_of(user, Role.TEACHER).alias(lead=lead).filter(lead=user.pk)


def leads(user: User, course: Course) -> bool:
    return courses_led_by(user).filter(pk=course.pk).exists()


def accounts_within(courses: QuerySet[Course]) -> QuerySet[User]:
    """Students' accounts that belong to these courses and have never belonged to any other."""
    places = Membership.objects.filter(user=OuterRef("pk"))
    return User.objects.filter(
        Exists(places),
        ~Exists(places.exclude(course__in=courses)),
        is_teacher=False,
        is_staff=False,
        is_superuser=False,
        is_active=True,
    )


def accounts_managed_by(teacher: User) -> QuerySet[User]:
    """The only accounts that a teacher may rename, reset or print a slip for."""
    return accounts_within(courses_of(teacher, Role.TEACHER))
