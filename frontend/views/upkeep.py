import logging

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone

from frontend.http import Request, posted, refusals_on
from frontend.paging import page_of
from quizzes.accounts.models import User
from quizzes.accounts.selectors import require_administrator
from quizzes.upkeep import health
from quizzes.upkeep.erasing import erase_student
from quizzes.upkeep.exporting import export_student
from quizzes.upkeep.selectors import student_seen_by, students_seen_by

logger = logging.getLogger(__name__)

ON_A_PAGE = 25


class Erasure(forms.Form):
    confirmation = forms.CharField(
        label="To confirm, type their username",
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "none"}),
    )


@login_not_required
def healthz(request: HttpRequest) -> HttpResponse:
    """A stall is still a 200: students can answer, so nothing should take the site away from them."""
    try:
        queue = health.queue()
    except DatabaseError as error:
        logger.error("The database is not answering: %s", error)
        return HttpResponse("The database is not answering.", "text/plain", status=503)
    if health.needs_restart():
        return HttpResponse("A backup has been restored. Restart Trunnion.", "text/plain", status=503)
    if queue.is_stalled and queue.waiting_since:
        seconds = (timezone.now() - queue.waiting_since).total_seconds()
        return HttpResponse(f"stalled: {queue.waiting} waiting, the oldest for {seconds:.0f} s", "text/plain")
    return HttpResponse("ok", "text/plain")


def status(request: Request) -> HttpResponse:
    require_administrator(request.user)
    page = page_of(request, health.failed_jobs(), ON_A_PAGE)
    return render(request, "upkeep/status.html", {"status": health.status(), "page": page})


def student_records(request: Request) -> HttpResponse:
    search = request.GET.get("search", "")
    page = page_of(request, students_seen_by(request.user, search), ON_A_PAGE)
    return render(request, "upkeep/students.html", {"page": page, "search": search})


def student_record(request: Request, user_id: int) -> HttpResponse:
    student, form = student_seen_by(request.user, user_id), Erasure(posted(request))
    if form.is_valid():
        with refusals_on(form):
            erase_student(student=student, by=request.user, **form.cleaned_data)
            messages.success(request, "The student and all their work have been erased.")
            return redirect("student-records")
    context = {"student": student, "form": form, "memberships": student.memberships.select_related("course")}
    return render(request, "upkeep/student.html", context)


def export(request: Request, user_id: int | None = None) -> StreamingHttpResponse:
    student: User = request.user if user_id is None else student_seen_by(request.user, user_id)
    return StreamingHttpResponse(
        export_student(student=student, by=request.user),
        content_type="application/json",
        headers={"Content-Disposition": f'attachment; filename="trunnion-data-{student.pk}.json"'},
    )


urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("account/data.json", export, name="export-own-data"),
    path("site/", status, name="status"),
    path("site/students/", student_records, name="student-records"),
    path("site/students/<int:user_id>/", student_record, name="student-record"),
    path("site/students/<int:user_id>/data.json", export, name="export-student"),
]
