from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.accounts.secrets import digest
from quizzes.courses.models import Course, Membership
from quizzes.courses.selectors import (
    Role,
    accounts_managed_by,
    courses_of,
    leads,
    members,
    plain_code,
    students,
)
from quizzes.gradebook.selectors import NAMES, narrowed

from .models import ClassList, Slip, TeachingOffer


def class_list_seen_by(teacher: User, list_id: int) -> ClassList:
    return get_object_or_404(ClassList, course__in=courses_of(teacher, Role.TEACHER), pk=list_id)


def class_of(course: Course, *, words: str = "", section: str = "") -> QuerySet[Membership]:
    """Present students, then dropped ones."""
    everyone = members(course, Role.STUDENT, Role.DROPPED)
    found = narrowed(everyone, section=section, search=words, fields=(*NAMES, "user__email"))
    return found.order_by("-role", *found.query.order_by)


def awaiting_slips(
    course: Course, teacher: User, *, section: str = "", student: int | None = None
) -> QuerySet[Membership]:
    """The students with no password for whom this teacher may print a slip."""
    waiting = students(course).filter(user__password__startswith="!", user__in=accounts_managed_by(teacher))
    waiting = narrowed(waiting, section=section)
    return waiting.filter(user=student) if student else waiting


def slips_of(course: Course, teacher: User, *, section: str = "", student: int | None = None) -> list[Slip]:
    """The teacher's slips that still work, in the order for handing them out."""
    waiting = awaiting_slips(course, teacher, section=section, student=student)
    slips = _unexpired().filter(issued_by=teacher, membership__in=waiting)
    in_order = slips.order_by("membership__section", "membership__student_id", "membership__user__name")
    return [slip for slip in in_order if slip.digest == digest(slip.code)]


def open_slip(code: str) -> Slip | None:
    """The teacher's right to the account is checked now, since it may have ended after printing."""
    code = plain_code(code)
    slip = _unexpired().filter(digest=digest(code), issued_by__is_active=True).first()
    if slip is None or slip.code != code:
        return None
    place = slip.membership
    return slip if awaiting_slips(place.course, slip.issued_by).filter(pk=place.pk).exists() else None


def _unexpired() -> QuerySet[Slip]:
    return Slip.objects.filter(expires_at__gt=timezone.now()).select_related("membership__user")


def open_offer(token: str) -> TeachingOffer | None:
    offer = TeachingOffer.objects.filter(digest=digest(token), expires_at__gt=timezone.now()).first()
    return offer if offer and leads(offer.sent_by, offer.course) else None
