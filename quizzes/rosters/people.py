"""Changes to a course's students and teachers, one at a time."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.accounts.secrets import digest, new_token
from quizzes.accounts.selectors import require_teacher
from quizzes.accounts.services import INVITATION_LIFE
from quizzes.courses import trail
from quizzes.courses.models import Change, Course, Membership
from quizzes.courses.selectors import Role, leads, members

from .models import Slip
from .selectors import open_offer

SPENT = "This link has been used or has expired. Ask for a new one."


@transaction.atomic
def edit_student(*, member: Membership, by: User, **fields: Any) -> Membership:
    """Change the section or the roll number."""
    if changes := trail.edit(member, fields, member.course):
        trail.record(member.course, by, f"Changed the student's details. {changes}", student=member.user)
    return member


@transaction.atomic
def move_to_section(*, course: Course, students: Collection[int], section: str, by: User) -> int:
    moving = members(course, Role.STUDENT, Role.DROPPED).filter(user__in=students).exclude(section=section)
    Change.objects.bulk_create(
        Change(
            course=course,
            by=by,
            student=each.user,
            what=f"Section: {each.section or 'none'} → {section or 'none'}",
        )
        for each in moving
    )
    return moving.update(section=section)


@transaction.atomic
def set_dropped(*, member: Membership, dropped: bool, by: User) -> None:
    """A dropped student loses sight of the course. All their work stays, and returns with them."""
    was, member.role = (Role.STUDENT, Role.DROPPED) if dropped else (Role.DROPPED, Role.STUDENT)
    if Membership.objects.filter(pk=member.pk, role=was).update(role=member.role):
        trail.record(
            member.course, by, "Dropped" if dropped else "Put back in the course", student=member.user
        )


@transaction.atomic
def offer_teaching(*, course: Course, by: User) -> str:
    """The token of a link for one colleague. It replaces any earlier link."""
    if not leads(by, course):
        raise ValidationError("Only the course's lead teacher can invite a co-teacher.")
    token = new_token()
    course.teaching_offers.all().delete()
    course.teaching_offers.create(
        sent_by=by, digest=digest(token), expires_at=timezone.now() + INVITATION_LIFE
    )
    trail.record(course, by, "Made a link for a co-teacher")
    return token


@transaction.atomic
def accept_teaching(*, token: str, user: User) -> Course:
    require_teacher(user)
    offer = open_offer(token)
    if offer is None:
        raise ValidationError(SPENT)
    course = offer.course
    if course.memberships.filter(user=user, role=Role.TEACHER).exists():
        return course
    if not offer.delete()[0]:
        raise ValidationError(SPENT)
    # A new row, since the oldest teacher's row marks the lead.
    course.memberships.filter(user=user).delete()
    course.memberships.create(user=user, role=Role.TEACHER)
    trail.record(course, user, "Became a co-teacher")
    return course


@transaction.atomic
def remove_teacher(*, member: Membership, by: User) -> None:
    """The lead may remove anyone, and anyone may leave, so long as one teacher stays."""
    course = Course.objects.select_for_update(no_key=True).get(pk=member.course_id)
    if member.user != by and not leads(by, course):
        raise ValidationError("Only the course's lead teacher can remove another teacher.")
    if not members(course, Role.TEACHER).filter(user__is_active=True).exclude(pk=member.pk).exists():
        raise ValidationError("A course needs at least one teacher.")
    Slip.objects.filter(membership__course=course, issued_by=member.user).delete()
    member.delete()
    trail.record(course, by, f"Removed {member.user} as a teacher")
