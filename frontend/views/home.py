from django.conf import settings
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils import timezone

from frontend.http import Request
from quizzes.attempts.dealing import may_practise
from quizzes.courses.selectors import Role, courses_of
from quizzes.demo import tour
from quizzes.gradebook.grades import tasks_of
from quizzes.practice.maps import due_reviews
from quizzes.practice.selectors import practice_topics


def home(request: Request) -> HttpResponse:
    now = timezone.now()
    tasks = tasks_of(request.user, now)
    due = sorted((task for task in tasks if task.is_open), key=lambda task: task.terms.due_at)
    unfinished = [task for task in due if task.wants_work]
    running = [task for task in unfinished if task.sitting and task.terms.time_limit]
    context = {
        "taught": courses_of(request.user, Role.TEACHER),
        "joined": courses_of(request.user, Role.STUDENT),
        "due": due,
        "next_task": next(iter(running or unfinished), None),
        "may_practise": may_practise(request.user),
        "reviews": due_reviews(request.user, now),
        "topics": practice_topics(request.user, now),
        "past": [task for task in reversed(tasks) if not task.is_open],
        "tour": tour(request.user) if settings.DEMO and request.user.is_teacher else [],
    }
    return render(request, "home.html", context)


urlpatterns = [path("", home, name="home")]
