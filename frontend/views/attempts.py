"""A student's pages for an assignment."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.http import Request, refusals_as_messages
from quizzes.assignments.selectors import assignment_seen_by, assignment_set_by
from quizzes.assignments.terms import terms_for
from quizzes.attempts import dealing, grading
from quizzes.attempts.adapting import outcome
from quizzes.attempts.selectors import attempt_on, attempt_supervised_by, own_attempt, problems_in, works_of
from quizzes.gradebook.grades import Task


def assignment(request: Request, assignment_id: int) -> HttpResponse:
    found = assignment_seen_by(request.user, assignment_id)
    has_started = bool(attempt_on(found, request.user))
    if has_started or request.method == "POST":
        with refusals_as_messages(request):
            attempt = dealing.start_attempt(assignment=found, student=request.user)
            first = None if has_started else problems_in.first(attempt)
            return redirect(first or attempt)
    task = Task(terms_for(found, request.user.pk), None, timezone.now())
    return render(request, "attempts/attempt.html", {"assignment": found, "task": task})


def attempt(request: Request, attempt_id: int) -> HttpResponse:
    found = own_attempt(request.user, attempt_id)
    sitting = grading.up_to_date(dealing.start_attempt(assignment=found.assignment, student=request.user))
    works = works_of(sitting)
    context = {
        "assignment": sitting.assignment,
        "task": Task(sitting.terms, sitting, sitting.now),
        "sitting": sitting,
        "works": works,
        "unanswered": sum(len(work.parts) - work.answered for work in works if work.is_open),
        "outcome": outcome(sitting) if sitting.assignment.adapts and sitting.shows_verdicts else None,
    }
    return render(request, "attempts/attempt.html", context)


@require_POST
def hand_in(request: Request, attempt_id: int) -> HttpResponse:
    sitting = grading.hand_in(attempt=own_attempt(request.user, attempt_id))
    messages.success(request, "Your work is handed in.")
    return redirect(sitting.attempt)


@require_POST
def reopen(request: Request, attempt_id: int) -> HttpResponse:
    sitting = grading.reopen(attempt=attempt_supervised_by(request.user, attempt_id), by=request.user)
    if sitting.is_over:
        messages.warning(request, "The deadline has passed, so this student needs an extension too.")
    return redirect("student-work", sitting.assignment.pk, sitting.attempt.student_id)


@require_POST
def preview(request: Request, assignment_id: int) -> HttpResponse:
    found = assignment_set_by(request.user, assignment_id)
    dealing.discard_preview(assignment=found, teacher=request.user)
    with refusals_as_messages(request):
        return redirect(dealing.start_attempt(assignment=found, student=request.user))
    return redirect("manage-assignment", assignment_id)


urlpatterns = [
    path("assignments/<int:assignment_id>/", assignment, name="assignment"),
    path("assignments/<int:assignment_id>/preview/", preview, name="preview-assignment"),
    path("attempts/<int:attempt_id>/", attempt, name="attempt"),
    path("attempts/<int:attempt_id>/hand-in/", hand_in, name="hand-in"),
    path("attempts/<int:attempt_id>/reopen/", reopen, name="reopen"),
]
