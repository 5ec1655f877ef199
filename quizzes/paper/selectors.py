from collections.abc import Iterable

from django.db.models import Count, Q, QuerySet, prefetch_related_objects
from django.db.models.functions import Lower
from django.shortcuts import get_object_or_404

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.assignments.selectors import set_by
from quizzes.courses.selectors import students

from .models import Row, Sheet, Upload
from .sheets import Question, applied_regrades, questions_on

SHEETS_ON_A_PAGE = 50


def sheets_of(assignment: Assignment) -> QuerySet[Sheet]:
    """Those of the students now in the course, in the order of the class list."""
    sheets = assignment.sheets.filter(student__in=students(assignment.course).values("user"))
    return sheets.select_related("student").order_by(Lower("student__name"), "pk")


def with_questions(assignment: Assignment, sheets: Iterable[Sheet]) -> list[tuple[Sheet, list[Question]]]:
    sheets, regrades = list(sheets), applied_regrades(assignment)
    prefetch_related_objects(sheets, "printed__revision", "printed__pool", "printed__problem__revision")
    return [(sheet, questions_on(sheet, regrades)) for sheet in sheets]


def students_waiting(assignment: Assignment) -> QuerySet:
    """The ids of those who have no sheet, or an ungraded one that lacks a problem set since."""
    pools = assignment.pools.count()
    sheets = assignment.sheets.annotate(pools=Count("printed__pool", distinct=True))
    complete = sheets.filter(Q(pools=pools) | Q(sat_at__isnull=False)).values("student")
    return students(assignment.course).exclude(user__in=complete).values_list("user", flat=True)


def upload_seen_by(teacher: User, upload_id: int) -> Upload:
    return get_object_or_404(Upload, pk=upload_id, assignment__in=set_by(teacher))


def summary_of(upload: Upload) -> dict[str, int]:
    return upload.rows.aggregate(**{each: Count("pk", filter=Q(outcome=each)) for each in Row.Outcome.values})


def noted_rows(upload: Upload) -> QuerySet[Row]:
    return upload.rows.exclude(note="")
