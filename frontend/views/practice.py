"""Adaptive practice and progress: a student's pages, then a teacher's."""

from datetime import timedelta

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.forms.assignments import AssignmentForm
from frontend.forms.practice import AdaptiveQuizForm, MasteryForm, TopicsForm
from frontend.http import Request, posted, refusals_as_messages, refusals_on
from frontend.paging import page_of
from problem_templates import bank
from quizzes.assignments.models import Assignment
from quizzes.attempts.dealing import may_practise
from quizzes.courses.selectors import course_taught_by, sections, students
from quizzes.gradebook.selectors import narrowed
from quizzes.jobs.selectors import latest_job
from quizzes.practice import maps, selectors, services
from quizzes.progress.selectors import recurring_slips

ROWS_A_PAGE = 50


def practice(request: Request) -> HttpResponse:
    now = timezone.now()
    picked, of_class = selectors.picked_topics(request.user), selectors.class_topics(request.user, now)
    topics, every = picked or of_class, maps.skill_map(request.user, now)
    context = {
        "may_practise": may_practise(request.user),
        "topics": topics,
        "picked": picked,
        "of_class": of_class,
        "form": TopicsForm(initial={"topics": topics}),
        "current": [each for each in every if each.topic in topics],
        "others": [each for each in every if each.topic not in topics],
    }
    return render(request, "practice/practice.html", context)


@require_POST
def next_practice(request: Request) -> HttpResponse:
    wish = {name: request.POST.get(name, "") for name in ("skill", "slip")}
    with refusals_as_messages(request):
        return redirect(services.deal_next(student=request.user, review="review" in request.POST, **wish))
    return redirect("practice")


@require_POST
def pick_topics(request: Request) -> HttpResponse:
    with refusals_as_messages(request):
        topics = [] if "follow" in request.POST else request.POST.getlist("topics")
        services.pick_topics(student=request.user, topics=topics)
    return redirect("practice")


def notebook(request: Request) -> HttpResponse:
    return render(request, "practice/notebook.html", {"slips": recurring_slips(request.user)})


def heat_map(request: Request, course_id: int) -> HttpResponse:
    course, topic, now = (
        course_taught_by(request.user, course_id),
        request.GET.get("topic", ""),
        timezone.now(),
    )
    if topic and topic not in bank.topics():
        raise Http404
    opened, found = selectors.opened_topics(course), maps.heat_map(course, now, topic)
    section, search = request.GET.get("section", ""), request.GET.get("q", "")
    page = page_of(request, narrowed(students(course), section=section, search=search), ROWS_A_PAGE)
    context = {
        "course": course,
        "map": found,
        "page": page,
        "rows": found.rows_of(member.user for member in page),
        "sections": sections(course),
        "search": search,
        "opened": opened,
        "in_effect": opened or selectors.course_topics([course.pk], now),
        "form": TopicsForm(initial={"topics": opened}),
        "job": latest_job(course, "rebuild_progress"),
    }
    return render(request, "practice/heat_map.html", context)


@require_POST
def open_topics(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    with refusals_as_messages(request):
        services.open_topics(course=course, topics=request.POST.getlist("topics"), by=request.user)
        messages.success(request, "Saved.")
    return redirect("heat-map", course_id)


@require_POST
def rebuild(request: Request, course_id: int) -> HttpResponse:
    job = services.request_rebuild(course=course_taught_by(request.user, course_id), by=request.user)
    return redirect("job", job.pk)


def set_adapting(request: Request, course_id: int, kind: Assignment.Kind) -> HttpResponse:
    course, is_mastery = course_taught_by(request.user, course_id), kind == Assignment.Kind.MASTERY
    defaults = services.MASTERY_DEFAULTS if is_mastery else services.QUIZ_DEFAULTS
    set_it = services.set_mastery_homework if is_mastery else services.set_adaptive_quiz
    with timezone.override(course.zone):
        next_week = (timezone.localtime() + timedelta(days=7)).replace(hour=23, minute=59)
        form = AssignmentForm(posted(request), kind=kind, initial={"due_at": next_week, **defaults})
        content = (MasteryForm if is_mastery else AdaptiveQuizForm)(
            posted(request), initial={"skills": request.GET.getlist("skill"), **defaults}
        )
        if form.is_valid() and content.is_valid():
            with refusals_on(form):
                created = set_it(course=course, by=request.user, **form.cleaned_data, **content.cleaned_data)
                messages.success(request, f"The {kind.label.lower()} is set.")
                return redirect("manage-assignment", created.pk)
        context = {"course": course, "kind": kind, "form": form, "content": content}
        return render(request, "practice/new.html", context)


MASTERY, ADAPTIVE = {"kind": Assignment.Kind.MASTERY}, {"kind": Assignment.Kind.ADAPTIVE}
urlpatterns = [
    path("practice/", practice, name="practice"),
    path("practice/next/", next_practice, name="next-practice"),
    path("practice/topics/", pick_topics, name="pick-topics"),
    path("practice/notebook/", notebook, name="notebook"),
    path("courses/<int:course_id>/skills/", heat_map, name="heat-map"),
    path("courses/<int:course_id>/skills/rebuild/", rebuild, name="rebuild-progress"),
    path("courses/<int:course_id>/topics/", open_topics, name="open-topics"),
    path("courses/<int:course_id>/assignments/new/mastery/", set_adapting, MASTERY, name="new-mastery"),
    path("courses/<int:course_id>/assignments/new/adaptive/", set_adapting, ADAPTIVE, name="new-adaptive"),
]
