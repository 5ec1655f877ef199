from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm
from django.contrib.auth.views import LoginView, LogoutView
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from frontend.forms.accounts import JoinForm, NewAccountForm, RegisterForm, SignInForm, TokenForm
from frontend.http import Request, full_address, posted, refusals_as_messages, refusals_on
from frontend.trusted_browser import trusted_browser, trusting
from quizzes.accounts import limits, selectors, services
from quizzes.courses.limits import try_join_code, try_registering
from quizzes.courses.services import join_course
from quizzes.demo import demo_user
from quizzes.practice.services import register


class LimitedSignInForm(SignInForm):
    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return self.cleaned_data
        username, address = self.cleaned_data["username"], limits.client_address(self.request)
        with limits.password_try(username, address, trusted_browser(self.request, username)):
            return super().clean()


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    authentication_form = LimitedSignInForm
    extra_context = {"has_teachers": selectors.has_teachers, "is_open": lambda: settings.OPEN_PRACTICE}

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return trusting(form.get_user(), super().form_valid(form))


@login_not_required
@require_POST
def demo_sign_in(request: HttpRequest, role: str) -> HttpResponse:
    if not settings.DEMO or role not in ("teacher", "student"):
        raise Http404
    login(request, demo_user(role))
    return redirect("home")


@login_not_required
def join(request: Request) -> HttpResponse:
    signed_in = request.user.is_authenticated
    form = (JoinForm if signed_in else RegisterForm)(
        posted(request), initial={"join_code": request.GET.get("code")}
    )
    if form.is_valid():
        code, address = form.cleaned_data["join_code"], limits.client_address(request)
        with refusals_on(form):
            if signed_in:
                try_join_code(code, address)
                join_course(user=request.user, join_code=code)
            else:
                try_registering(code, address)
                login(request, register(**form.cleaned_data))
            messages.success(request, "You have joined the course." if code else "Your account is ready.")
            return trusting(request.user, redirect("home"))
    return render(request, "accounts/join.html", {"form": form})


@login_not_required
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    found = selectors.open_invitation(token)
    if found is None:
        limits.SECRETS.spend(limits.client_address(request))
        return render(request, "accounts/invitation.html", status=404)
    form = NewAccountForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            login(request, user := services.accept_invitation(token=token, **form.cleaned_data))
            return trusting(user, redirect("home"))
    return render(request, "accounts/invitation.html", {"form": form, "is_first": found.sent_by_id is None})


def teachers(request: Request) -> HttpResponse:
    everyone, link = selectors.teachers_seen_by(request.user), None
    if request.method == "POST":
        link = full_address(request, reverse("invitation", args=[services.invite_teacher(by=request.user)]))
    return render(request, "accounts/teachers.html", {"teachers": everyone, "link": link})


@require_POST
def set_teacher_active(request: Request, teacher_id: int, active: bool) -> HttpResponse:
    teacher = selectors.teacher_seen_by(request.user, teacher_id)
    with refusals_as_messages(request):
        services.set_teacher_active(teacher=teacher, active=active, by=request.user)
        messages.success(request, f"{teacher} can {'sign in again' if active else 'no longer sign in'}.")
    return redirect("teachers")


def account(request: Request) -> HttpResponse:
    form = TokenForm(posted(request))
    token = services.create_api_token(user=request.user, **form.cleaned_data) if form.is_valid() else None
    return render(request, "accounts/account.html", {"form": form, "token": token})


def change_password(request: Request) -> HttpResponse:
    form = PasswordChangeForm(request.user, posted(request))
    form.fields["new_password1"].help_text = NewAccountForm.base_fields["password"].help_text
    if form.is_valid():
        services.change_password(user=request.user, password=form.cleaned_data["new_password1"])
        update_session_auth_hash(request, request.user)
        messages.success(request, "Your password is changed. Other devices and API tokens are signed out.")
        return trusting(request.user, redirect("account"))
    return render(request, "accounts/password.html", {"form": form})


@require_POST
def revoke_token(request: Request, token_id: int) -> HttpResponse:
    services.revoke_api_token(user=request.user, token_id=token_id)
    return redirect("account")


urlpatterns = [
    path("sign-in/", SignIn.as_view(), name="sign-in"),
    path("sign-in/demo/<role>/", demo_sign_in, name="demo-sign-in"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("join/", join, name="join"),
    path("invitation/<token>/", invitation, name="invitation"),
    path("teachers/", teachers, name="teachers"),
    path("teachers/<int:teacher_id>/disable/", set_teacher_active, {"active": False}, name="disable-teacher"),
    path("teachers/<int:teacher_id>/enable/", set_teacher_active, {"active": True}, name="enable-teacher"),
    path("account/", account, name="account"),
    path("account/password/", change_password, name="change-password"),
    path("account/tokens/<int:token_id>/revoke/", revoke_token, name="revoke-token"),
]
