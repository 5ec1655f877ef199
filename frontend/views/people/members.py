from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from frontend.forms.people import CopyForm, FindForm, StudentForm
from frontend.http import Request, full_address, posted, refusals_as_messages, refusals_on
from frontend.paging import page_of
from quizzes.accounts.selectors import require_teacher
from quizzes.courses import selectors
from quizzes.courses.selectors import Role, course_taught_by, student_in
from quizzes.rosters import copying, people
from quizzes.rosters.selectors import awaiting_slips, class_of, open_offer


def everyone(request: Request, course_id: int, link: str = "") -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    sought = FindForm(request.GET).given("words", "section")
    context = {
        "course": course,
        "sought": sought,
        "page": page_of(request, class_of(course, **sought)),
        "sections": selectors.sections(course),
        "class_size": selectors.students(course).count(),
        "waiting": awaiting_slips(course, request.user, section=sought.get("section", "")).count(),
        "teachers": selectors.members(course, Role.TEACHER).order_by("-user__is_active", "pk"),
        "leads": selectors.leads(request.user, course),
        "link": link,
    }
    return render(request, "people/people.html", context)


def student(request: Request, course_id: int, user_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    member = student_in(course, user_id)
    form = StudentForm(posted(request), instance=member)
    if form.is_valid():
        with refusals_on(form):
            people.edit_student(member=member, by=request.user, **form.changes)
            messages.success(request, "Saved.")
            return redirect("people", course_id)
    is_managed = selectors.accounts_managed_by(request.user).filter(pk=user_id).exists()
    context = {"course": course, "member": member, "form": form, "is_managed": is_managed}
    return render(request, "people/student.html", context)


@require_POST
def set_dropped(request: Request, course_id: int, user_id: int, dropped: bool) -> HttpResponse:
    member = student_in(course_taught_by(request.user, course_id), user_id)
    people.set_dropped(member=member, dropped=dropped, by=request.user)
    messages.success(request, f"{member.user} is {'dropped, and their work is kept' if dropped else 'back'}.")
    return redirect("person", course_id, user_id)


@require_POST
def move_to_section(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    ticked = [int(each) for each in request.POST.getlist("students") if each.isdecimal() and len(each) < 19]
    form = StudentForm(request.POST)
    if ticked and form.is_valid():
        section = form.cleaned_data["section"]
        moved = people.move_to_section(course=course, students=ticked, section=section, by=request.user)
        messages.success(request, f"Moved {moved} to {section or 'no section'}.")
    else:
        messages.error(request, "Tick the students to move, and give a section of up to 100 letters.")
    return redirect("people", course_id)


@require_POST
def offer_teaching(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    with refusals_as_messages(request):
        token = people.offer_teaching(course=course, by=request.user)
        return everyone(request, course_id, full_address(request, reverse("accept-teaching", args=[token])))
    return redirect("people", course_id)


def accept_teaching(request: Request, offer: str) -> HttpResponse:
    require_teacher(request.user)
    found = open_offer(offer)
    if found and request.method == "POST":
        with refusals_as_messages(request):
            return redirect(people.accept_teaching(token=offer, user=request.user))
    return render(request, "people/offer.html", {"offer": found}, status=200 if found else 404)


@require_POST
def remove_teacher(request: Request, course_id: int, teacher_id: int) -> HttpResponse:
    member = selectors.teacher_in(course_taught_by(request.user, course_id), teacher_id)
    with refusals_as_messages(request):
        people.remove_teacher(member=member, by=request.user)
        messages.success(request, f"{member.user} no longer teaches {member.course}.")
        if member.user == request.user:
            return redirect("home")
    return redirect("people", course_id)


def copy_course(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    first = copying.first_due_day(course)
    # Whole weeks, so that what was due on a Friday still is.
    half_year = timedelta(weeks=26)
    suggested = first and first + half_year * max(1, (timezone.now().date() - first) // half_year + 1)
    form = CopyForm(
        posted(request), initial={"title": f"{course.title[:138]} (new term)", "first_due": suggested}
    )
    if first is None:
        del form.fields["first_due"]
    if form.is_valid():
        with refusals_on(form):
            copy = copying.copy_course(course=course, by=request.user, **form.cleaned_data)
            messages.success(
                request, "This is the copy. Check its dates against your holidays, then add students."
            )
            return redirect(copy)
    return render(request, "people/copy.html", {"course": course, "form": form, "first": first})


STUDENT = "courses/<int:course_id>/people/<int:user_id>/"
urlpatterns = [
    path("courses/<int:course_id>/people/", everyone, name="people"),
    path("courses/<int:course_id>/people/section/", move_to_section, name="move-to-section"),
    path(STUDENT, student, name="person"),
    path(f"{STUDENT}drop/", set_dropped, {"dropped": True}, name="drop-student"),
    path(f"{STUDENT}restore/", set_dropped, {"dropped": False}, name="restore-student"),
    path("courses/<int:course_id>/teachers/invite/", offer_teaching, name="offer-teaching"),
    path("courses/<int:course_id>/teachers/<int:teacher_id>/remove/", remove_teacher, name="remove-teacher"),
    path("co-teach/<offer>/", accept_teaching, name="accept-teaching"),
    path("courses/<int:course_id>/copy/", copy_course, name="copy-course"),
]
