from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.forms.courses import CourseForm, NewCourseForm
from frontend.http import Request, full_address, posted, refusals_on
from frontend.paging import page_of
from quizzes.accounts.selectors import require_teacher
from quizzes.attempts.selectors import open_flags
from quizzes.courses import services
from quizzes.courses.selectors import course_taught_by, students


def new_course(request: Request) -> HttpResponse:
    require_teacher(request.user)
    form = NewCourseForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            return redirect(services.create_course(by=request.user, **form.cleaned_data))
    return render(request, "courses/new.html", {"form": form})


def course(request: Request, course_id: int) -> HttpResponse:
    found = course_taught_by(request.user, course_id)
    started = Count("attempts", filter=Q(attempts__is_preview=False))
    context = {
        "course": found,
        "assignments": found.assignments.annotate(started=started)
        .order_by("-due_at")
        .prefetch_related("pools"),
        "class_size": students(found).count(),
        "join_link": full_address(request, f"{reverse('join')}?code={found.join_code}"),
        "flags": open_flags(request.user).filter(problem__course=found)[:50],
        "now": timezone.now(),
    }
    return render(request, "courses/course.html", context)


def course_settings(request: Request, course_id: int) -> HttpResponse:
    found = course_taught_by(request.user, course_id)
    form = CourseForm(posted(request), instance=found)
    if form.is_valid():
        with refusals_on(form):
            services.edit_course(course=found, by=request.user, **form.changes)
            messages.success(request, "Saved.")
            return redirect(found)
    return render(request, "courses/settings.html", {"course": found, "form": form})


@require_POST
def replace_join_code(request: Request, course_id: int) -> HttpResponse:
    found = services.replace_join_code(course=course_taught_by(request.user, course_id), by=request.user)
    messages.success(request, "The old code no longer works. Students who have joined stay in the course.")
    return redirect(found)


def history(request: Request, course_id: int) -> HttpResponse:
    found = course_taught_by(request.user, course_id)
    page = page_of(request, found.changes.select_related("by", "student"))
    return render(request, "courses/history.html", {"course": found, "page": page})


urlpatterns = [
    path("courses/new/", new_course, name="new-course"),
    path("courses/<int:course_id>/", course, name="course"),
    path("courses/<int:course_id>/settings/", course_settings, name="course-settings"),
    path("courses/<int:course_id>/join-code/", replace_join_code, name="replace-join-code"),
    path("courses/<int:course_id>/history/", history, name="history"),
]
