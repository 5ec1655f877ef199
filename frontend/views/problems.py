"""The page where a problem is answered. It is one form, so that nothing typed is lost without JavaScript."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.http import Request, refusals_as_messages
from frontend.parts import box_of, shown_part, worked
from problem_templates import bank
from quizzes.attempts import answering, dealing, flags
from quizzes.attempts.arrival import arrived_at
from quizzes.attempts.grading import current_work
from quizzes.attempts.models import Problem
from quizzes.attempts.selectors import open_flag, own_problem, problem_seen_by, problems_in
from quizzes.attempts.work import Part, Work, is_blank
from quizzes.progress.catalogue import skill_topics


def problem(request: Request, problem_id: int) -> HttpResponse:
    return _page(request, current_work(problem_seen_by(request.user, problem_id)))


@require_POST
def answer(request: Request, problem_id: int) -> HttpResponse:
    """The button says what to do: `check` or `hint` name a part, and `go` a place to go on to."""
    at, found, form = arrived_at(request), own_problem(request.user, problem_id), request.POST
    boxes, edited = _boxes(found, form)
    check, (hinted, _, number) = form.get("check"), form.get("hint", "").partition(":")
    typed = {check: boxes[check]} if check in boxes else edited if check == "*" else {}
    part = check if check in boxes else hinted
    try:
        work = answering.answer(problem=found, typed=typed, drafts=edited, at=at)
        if hinted:
            work = answering.open_hint(
                problem=found, part=hinted, number=int(number) if number.isdecimal() else 1, at=at
            )
        if "solution" in form:
            answering.show_solution(problem=found)
    except ValidationError as refusal:
        work, reason = Work.on(found, timezone.now()), " ".join(refusal.messages)
        if request.htmx and part in boxes:
            return _fragment(request, work, part, reason, boxes[part])
        messages.error(request, reason)
        return _page(request, current_work(found), unsaved=edited, status=409)
    if request.htmx and part in boxes:
        is_missing = part == check and is_blank(boxes[part])
        return _fragment(request, work, part, "Give an answer first." * is_missing)
    return redirect(
        _destination(work, form.get("go", ""), "solution" if "solution" in form else part and f"part-{part}")
    )


@require_POST
def move_on(request: Request, problem_id: int) -> HttpResponse:
    """Save the boxes, end this problem, and go to the next that is chosen."""
    found = own_problem(request.user, problem_id)
    edited = _boxes(found, request.POST)[1]
    try:
        if edited and not found.left_at:
            answering.answer(problem=found, typed={}, drafts=edited, at=arrived_at(request))
        return redirect(dealing.move_on(problem=found) or found.attempt or found)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return _page(request, current_work(own_problem(request.user, problem_id)), unsaved=edited, status=409)


@require_POST
def draft(request: Request, problem_id: int) -> HttpResponse:
    """Save one box as it is typed, and say how it reads."""
    at, form = arrived_at(request), request.POST
    name, text = form.get("part", ""), form.get("text", "")
    try:
        found = own_problem(request.user, problem_id)
        work = answering.answer(problem=found, typed={}, drafts={name: text}, was=form.getlist("was"), at=at)
    except PermissionDenied as refusal:
        return JsonResponse({"reading": str(refusal)}, status=403)
    except answering.ChangedElsewhere as refusal:
        return JsonResponse({"reading": refusal.message, "newer": refusal.text}, status=409)
    except ValidationError as refusal:
        return JsonResponse({"reading": " ".join(refusal.messages)}, status=409)
    # The page sets its clock by this, so it counts from now and not from the request's arrival.
    seconds_left = replace(work.sitting, now=timezone.now()).seconds_left if work.sitting else None
    return JsonResponse({"reading": box_of(Part(work, name), text).reading, "secondsLeft": seconds_left})


@require_POST
def solution(request: Request, problem_id: int) -> HttpResponse:
    found = own_problem(request.user, problem_id)
    with refusals_as_messages(request):
        answering.show_solution(problem=found)
    return redirect(f"{found.get_absolute_url()}#solution")


@require_POST
def flag(request: Request, problem_id: int) -> HttpResponse:
    found = own_problem(request.user, problem_id)
    with refusals_as_messages(request):
        flags.raise_flag(problem=found, comment=request.POST.get("comment", "").replace("\0", "").strip())
        messages.success(request, "Your teacher will see your report, with this problem as you see it.")
    return redirect(found)


@require_POST
def resolve_flag(request: Request, flag_id: int) -> HttpResponse:
    found = open_flag(request.user, flag_id)
    flags.resolve_flag(flag=found)
    return redirect("course", found.problem.course_id)


def _boxes(found: Problem, form: QueryDict) -> tuple[dict[str, str], dict[str, str]]:
    """The text of every box sent, and of those that were edited."""
    boxes = {name: _text(form, name) for name in found.template.parts if f"was-{name}" in form}
    # A box that is as it was loaded says nothing, so a stale second tab cannot wipe newer work.
    was = {name: form.get(f"was-{name}", "").rstrip(",") for name in boxes}
    return boxes, {name: text for name, text in boxes.items() if text.rstrip(",") != was[name]}


def _refreshers(work: Work) -> list[tuple[str, str, bank.Skill]]:
    """In practice and mastery homework: the skill that the problem was chosen for, then its others."""
    if work.sitting and not work.problem.skill:
        return []
    names = dict.fromkeys([work.problem.skill, *work.template.skills])
    return [(name, skill_topics()[name], bank.skills()[name]) for name in names if name in skill_topics()]


def _text(form: QueryDict, part: str) -> str:
    return ",".join(form.getlist(f"answer-{part}"))


def _siblings(work: Work) -> list[int]:
    return [each.pk for each in problems_in(work.sitting.attempt)] if work.sitting else []


def _destination(work: Work, go: str, anchor: str) -> str:
    if work.sitting and go:
        return (
            reverse("problem", args=[go])
            if go in map(str, _siblings(work))
            else work.sitting.attempt.get_absolute_url()
        )
    return work.problem.get_absolute_url() + (f"#{anchor}" if anchor else "")


def _context(work: Work) -> dict[str, Any]:
    return {"work": work, "problem": work.problem, "sitting": work.sitting, "course": work.problem.course}


def _page(
    request: Request, work: Work, unsaved: dict[str, str] | None = None, status: int = 200
) -> HttpResponse:
    for_teacher = work.problem.student_id != request.user.pk
    siblings = _siblings(work)
    context = {
        "page": work.presenter,
        "for_teacher": for_teacher,
        "parts": [
            shown_part(part, for_teacher=for_teacher, unsaved=(unsaved or {}).get(part.name))
            for part in work.parts
        ],
        "solution": worked(work.presenter) if for_teacher or work.shows_solution else None,
        "refreshers": _refreshers(work),
        "siblings": siblings,
        "next": next((pk for pk in siblings if pk > work.problem.pk), None),
    }
    return render(request, "problems/problem.html", _context(work) | context, status=status)


def _fragment(
    request: Request, work: Work, name: str, notice: str, unsaved: str | None = None
) -> HttpResponse:
    context = {"part": shown_part(Part(work, name), unsaved=unsaved), "notice": notice, "is_fragment": True}
    return render(request, "problems/checked.html", _context(work) | context)


urlpatterns = [
    path("problems/<int:problem_id>/", problem, name="problem"),
    path("problems/<int:problem_id>/answer/", answer, name="answer"),
    path("problems/<int:problem_id>/next/", move_on, name="move-on"),
    path("problems/<int:problem_id>/draft/", draft, name="draft"),
    path("problems/<int:problem_id>/solution/", solution, name="solution"),
    path("problems/<int:problem_id>/flag/", flag, name="flag"),
    path("flags/<int:flag_id>/resolve/", resolve_flag, name="resolve-flag"),
]
