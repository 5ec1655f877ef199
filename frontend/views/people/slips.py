from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from frontend.forms.people import FindForm, FirstPasswordForm, SlipCodeForm
from frontend.http import Request, full_address, posted, refusals_as_messages, refusals_on
from frontend.trusted_browser import trusting
from quizzes.accounts.limits import client_address
from quizzes.courses.selectors import course_taught_by, student_in
from quizzes.rosters import slips
from quizzes.rosters.limits import try_slip
from quizzes.rosters.selectors import slips_of


def print_slips(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    chosen = FindForm(request.GET).given("section", "student")
    if request.method == "POST":
        slips.issue_slips(course=course, by=request.user, **chosen)
        return redirect(request.get_full_path())
    address = full_address(request, reverse("use-slip"))
    context = {
        "course": course,
        "slips": slips_of(course, request.user, **chosen),
        "address": address,
        "is_local": address.startswith(("http://127.0.0.1", "http://localhost", "http://[::1]")),
    }
    return render(request, "people/slips.html", context)


@require_POST
def reset_password(request: Request, course_id: int, user_id: int) -> HttpResponse:
    member = student_in(course_taught_by(request.user, course_id), user_id)
    with refusals_as_messages(request):
        slips.reset_password(member=member, by=request.user)
        return redirect(reverse("slips", args=[course_id], query={"student": user_id}))
    return redirect("person", course_id, user_id)


@login_not_required
def use_slip(request: Request) -> HttpResponse:
    asking = SlipCodeForm(posted(request))
    slip = try_slip(asking.cleaned_data["code"], client_address(request)) if asking.is_valid() else None
    if slip is None:
        if asking.is_valid():
            asking.add_error("code", slips.SPENT)
        return render(request, "people/slip_code.html", {"form": asking})
    form = FirstPasswordForm(request.POST if "password" in request.POST else None)
    if form.is_valid():
        with refusals_on(form):
            user = slips.use_slip(code=slip.code, **form.cleaned_data)
            login(request, user)
            messages.success(request, f"Next time, sign in as {user.username} with that password.")
            return trusting(user, redirect("home"))
    elif "move" in request.POST and request.user.is_authenticated:
        with refusals_as_messages(request):
            course = slips.move_to_own_account(code=slip.code, user=request.user)
            messages.success(request, f"{course} is now in your account.")
            return redirect("home")
    student = slip.membership.user
    courses = [each.course for each in student.memberships.select_related("course")]
    context = {"slip": slip, "student": student, "courses": courses, "form": form}
    return render(request, "people/slip_password.html", context)


urlpatterns = [
    path("courses/<int:course_id>/slips/", print_slips, name="slips"),
    path("courses/<int:course_id>/people/<int:user_id>/reset/", reset_password, name="reset-password"),
    path("slip/", use_slip, name="use-slip"),
]
