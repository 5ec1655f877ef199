"""A teacher's pages for an assignment."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.forms.assignments import ArrangementForm, AssignmentForm, PointsForm, ProblemsForm
from frontend.http import Request, posted, refusals_as_messages, refusals_on
from frontend.paging import page_of
from quizzes.assignments import services
from quizzes.assignments.models import Assignment
from quizzes.assignments.selectors import assignment_set_by, pool_set_by
from quizzes.assignments.terms import Terms, terms_for
from quizzes.attempts.adapting import outcome
from quizzes.attempts.grading import up_to_date
from quizzes.attempts.selectors import works_of
from quizzes.courses.selectors import course_taught_by, student_in
from quizzes.gradebook.grades import grade_of
from quizzes.gradebook.table import gradebook
from quizzes.jobs.selectors import latest_job
from quizzes.progress.catalogue import skill_title


def new_assignment(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    is_quiz = request.GET.get("kind") == Assignment.Kind.QUIZ
    kind = Assignment.Kind.QUIZ if is_quiz else Assignment.Kind.HOMEWORK
    with timezone.override(course.zone):
        next_week = (timezone.localtime() + timedelta(days=7)).replace(hour=23, minute=59)
        form = AssignmentForm(posted(request), initial={"due_at": next_week, **services.defaults_of(kind)})
        problems = ProblemsForm(posted(request), request.user, initial={"items": request.GET.getlist("item")})
        if form.is_valid() and problems.is_valid():
            with refusals_on(form):
                fields = {"kind": kind, **form.cleaned_data}
                created = services.create_assignment(
                    course=course, pools=problems.plans(), by=request.user, **fields
                )
                messages.success(request, f"The {kind.value} is set.")
                return redirect("manage-assignment", created.pk)
        context = {"course": course, "kind": kind, "form": form, "problems": problems}
        return render(request, "assignments/new.html", context)


def manage(request: Request, assignment_id: int) -> HttpResponse:
    assignment = assignment_set_by(request.user, assignment_id)
    book = gradebook(assignment.course, only=assignment)
    page = page_of(request, book.members)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "pools": assignment.pools.prefetch_related("items"),
        "skills": [skill_title(skill) for skill in assignment.skills],
        "has_closed": Terms(assignment).has_closed(timezone.now()),
        "job": latest_job(assignment, "grade_class"),
        "page": page,
        "rows": book.rows_of(list(page)),
    }
    return render(request, "assignments/manage.html", context)


def edit(request: Request, assignment_id: int) -> HttpResponse:
    assignment = assignment_set_by(request.user, assignment_id)
    with timezone.override(assignment.course.zone):
        form = AssignmentForm(posted(request), kind=assignment.kind, instance=assignment)
        if form.is_valid():
            with refusals_on(form):
                services.edit_assignment(assignment=assignment, by=request.user, **form.changes)
                messages.success(request, "Saved.")
                return redirect("manage-assignment", assignment_id)
        context = {"course": assignment.course, "assignment": assignment, "form": form}
        return render(request, "assignments/edit.html", context)


def add_problems(request: Request, assignment_id: int) -> HttpResponse:
    assignment = assignment_set_by(request.user, assignment_id)
    problems = ProblemsForm(posted(request), request.user)
    if problems.is_valid():
        with refusals_on(problems):
            services.add_pools(assignment=assignment, pools=problems.plans(), by=request.user)
            return redirect("manage-assignment", assignment_id)
    context = {"course": assignment.course, "assignment": assignment, "problems": problems}
    return render(request, "assignments/add.html", context)


@require_POST
def change_pool(request: Request, pool_id: int) -> HttpResponse:
    pool, form = pool_set_by(request.user, pool_id), PointsForm(request.POST)
    with refusals_as_messages(request):
        if "remove" in request.POST:
            services.remove_pool(pool=pool, by=request.user)
        elif form.is_valid():
            services.set_points(pool=pool, by=request.user, **form.cleaned_data)
            messages.success(request, "Saved.")
        else:
            messages.error(request, "Points must be a number from 0 to 10,000.")
    return redirect("manage-assignment", pool.assignment_id)


@require_POST
def close(request: Request, assignment_id: int) -> HttpResponse:
    services.close_now(assignment=assignment_set_by(request.user, assignment_id), by=request.user)
    return redirect("manage-assignment", assignment_id)


@require_POST
def delete(request: Request, assignment_id: int) -> HttpResponse:
    assignment = assignment_set_by(request.user, assignment_id)
    with refusals_as_messages(request):
        services.delete_assignment(assignment=assignment, by=request.user)
        messages.success(request, f"“{assignment}” is deleted.")
        return redirect(assignment.course)
    return redirect("manage-assignment", assignment_id)


def student_work(request: Request, assignment_id: int, student_id: int) -> HttpResponse:
    assignment = assignment_set_by(request.user, assignment_id)
    student = student_in(assignment.course, student_id).user
    terms, attempt = terms_for(assignment, student_id), assignment.attempts.filter(student=student).first()
    sitting = up_to_date(attempt) if attempt else None
    with timezone.override(assignment.course.zone):
        form = ArrangementForm(posted(request), instance=terms.arrangement)
        if form.is_valid():
            with refusals_on(form):
                services.arrange(assignment=assignment, student=student, by=request.user, **form.changes)
                messages.success(request, "Saved.")
                return redirect(request.path)
        context = {
            "course": assignment.course,
            "assignment": assignment,
            "student": student,
            "sitting": sitting,
            "works": works_of(sitting) if sitting else [],
            "outcome": outcome(sitting) if sitting and assignment.adapts else None,
            "grade": grade_of(terms, sitting.attempt if sitting else None, timezone.now()),
            "form": form,
        }
        return render(request, "assignments/student.html", context)


urlpatterns = [
    path("courses/<int:course_id>/assignments/new/", new_assignment, name="new-assignment"),
    path("assignments/<int:assignment_id>/manage/", manage, name="manage-assignment"),
    path("assignments/<int:assignment_id>/edit/", edit, name="edit-assignment"),
    path("assignments/<int:assignment_id>/add/", add_problems, name="add-problems"),
    path("assignments/<int:assignment_id>/close/", close, name="close-assignment"),
    path("assignments/<int:assignment_id>/delete/", delete, name="delete-assignment"),
    path("assignments/<int:assignment_id>/students/<int:student_id>/", student_work, name="student-work"),
    path("pools/<int:pool_id>/", change_pool, name="change-pool"),
]
