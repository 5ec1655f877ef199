"""The only ways for a view to get a student's work."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.assignments.selectors import terms_set_for
from quizzes.courses.selectors import Role, courses_of
from quizzes.library.models import Item
from quizzes.prepared import Prepared

from .models import Attempt, Flag, Problem
from .sitting import Sitting
from .work import Work

WITHHELD = "This problem is part of an assignment that you have open. You can practise it when that is over."


def _attempts() -> QuerySet[Attempt]:
    return Attempt.objects.select_related("assignment__course", "student")


def _problems() -> QuerySet[Problem]:
    problems = Problem.objects.select_related("attempt__assignment", "revision__item", "course", "pool")
    return problems.defer("revision__source", "revision__item__words", "course__lms_headings")


def own_attempt(user: User, attempt_id: int) -> Attempt:
    return get_object_or_404(
        _attempts(), pk=attempt_id, student=user, assignment__course__in=courses_of(user)
    )


def attempt_supervised_by(teacher: User, attempt_id: int) -> Attempt:
    taught = courses_of(teacher, Role.TEACHER)
    return get_object_or_404(_attempts(), pk=attempt_id, is_preview=False, assignment__course__in=taught)


def _own_problems(user: User) -> Q:
    return Q(student=user) & (Q(attempt=None) | Q(course__in=courses_of(user)))


def own_problem(user: User, problem_id: int) -> Problem:
    return _unless_withheld(user, _own_problem.or_404(user, problem_id))


@Prepared
def _own_problem(user: User, problem_id: int) -> QuerySet[Problem]:
    return _problems().filter(_own_problems(user), pk=problem_id)


def problem_seen_by(user: User, problem_id: int) -> Problem:
    return _unless_withheld(user, _problem_seen_by.or_404(user, problem_id))


@Prepared
def _problem_seen_by(user: User, problem_id: int) -> QuerySet[Problem]:
    taught = Q(course__in=courses_of(user, Role.TEACHER))
    return _problems().filter(_own_problems(user) | taught, pk=problem_id)


@Prepared
def attempt_on(assignment: Assignment, student: User) -> QuerySet[Attempt]:
    return Attempt.objects.filter(assignment=assignment, student=student)


@Prepared
def problems_in(attempt: Attempt) -> QuerySet[Problem]:
    """In order, with little but their ids."""
    return Problem.objects.filter(attempt=attempt).only("pool")


def _unless_withheld(user: User, problem: Problem) -> Problem:
    is_own_practice = problem.attempt_id is None and problem.student_id == user.pk
    if is_own_practice:
        require_not_withheld(user, problem.revision.item_id)
        if is_being_asked(problem):
            raise PermissionDenied(WITHHELD)
    return problem


def require_not_withheld(user: User, *item_ids: int) -> None:
    """This holds for a teacher too, who may be a student elsewhere."""
    if withheld_items(user, timezone.now()).intersection(item_ids):
        raise PermissionDenied(WITHHELD)


def is_being_asked(practice: Problem) -> bool:
    """Whether its student has these very numbers in work that they can still answer."""
    alike = Problem.objects.filter(
        student=practice.student_id, revision__item=practice.revision.item_id, attempt__is_preview=False
    )
    return any(
        each.attempt
        and each.variant["given"] == practice.variant["given"]
        and not Sitting.of(each.attempt, timezone.now()).is_over
        for each in alike
    )


def open_flags(teacher: User) -> QuerySet[Flag]:
    flags = Flag.objects.filter(problem__course__in=courses_of(teacher, Role.TEACHER), resolved_at=None)
    flags = flags.select_related("problem__student", "problem__revision", "problem__course")
    return flags.defer("problem__revision__source")


def open_flag(teacher: User, flag_id: int) -> Flag:
    return get_object_or_404(open_flags(teacher), pk=flag_id)


def works_of(sitting: Sitting) -> list[Work]:
    problems = sitting.attempt.problems.select_related("revision__item", "course", "pool")
    problems = problems.defer("revision__source")
    return [
        Work.on(problem, sitting.now, sitting) for problem in problems.prefetch_related("responses", "hints")
    ]


def withheld_items(student: User, now: datetime, *, for_mastery: bool = False) -> set[int]:
    """What practice must not give away: a running quiz's templates, and open work's concept questions.

    Nor must mastery homework, though it may use what only mastery homework holds back.
    """
    open_terms = [
        terms
        for terms in terms_set_for(student, now)
        if not terms.has_closed(now)
        and not (for_mastery and terms.assignment.kind == Assignment.Kind.MASTERY)
    ]
    if not open_terms:
        return set()
    attempts = {attempt.assignment_id: attempt for attempt in student.attempts.all()}
    wholly, in_part = list[int](), list[int]()
    for terms in open_terms:
        assignment, attempt = terms.assignment, attempts.get(terms.assignment.pk)
        if attempt and Sitting(attempt, terms, now).is_over:
            continue
        is_running_quiz = attempt is not None and assignment.is_quiz
        (wholly if is_running_quiz or assignment.withhold_numeric else in_part).append(assignment.pk)
    withheld = Q(pools__assignment__in=wholly) | Q(pools__assignment__in=in_part, kind="concept")
    return set(Item.objects.filter(withheld).values_list("pk", flat=True))
