from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.courses.models import Course
from quizzes.courses.selectors import Role, courses_of
from quizzes.library.models import Item, Revision

from .models import Audit, Draft, Transfer


def drafts_of(course: Course) -> QuerySet[Draft]:
    return course.drafts.select_related("item", "saved_by").defer("source", "pictures", "item__words")


def _editable(user: User) -> QuerySet[Draft]:
    return Draft.objects.filter(course__in=courses_of(user, Role.TEACHER))


def draft_edited_by(user: User, draft_id: int) -> Draft:
    return get_object_or_404(_editable(user).select_related("course", "item"), pk=draft_id)


def draft_behind(user: User, item: Item) -> Draft | None:
    return _editable(user).filter(item=item).only("pk").first()


def audit_seen_by(user: User, audit_id: int) -> Audit:
    return get_object_or_404(Audit.objects.filter(draft__in=_editable(user)), pk=audit_id)


def transfer_seen_by(user: User, transfer_id: int) -> Transfer:
    seen = Transfer.objects.filter(course__in=courses_of(user, Role.TEACHER))
    return get_object_or_404(seen.defer("content"), pk=transfer_id)


def dealt_before(user: User, revision: Revision) -> QuerySet[Assignment]:
    """The teacher's assignments in which students hold an earlier revision."""
    return Assignment.objects.filter(
        course__in=courses_of(user, Role.TEACHER),
        pools__problems__attempt__is_preview=False,
        pools__problems__revision__in=revision.item.revisions.filter(pk__lt=revision.pk),
    ).distinct()
