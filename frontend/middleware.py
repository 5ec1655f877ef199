"""What guards every request and response."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render

from quizzes.accounts import limits
from quizzes.accounts.renewal import renew_session

LARGEST_ID = 2**63 - 1


class Protection:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        """No inline or foreign script runs, and a shared computer keeps no copy of a student's pages."""
        response = self.respond(request)
        if response.status_code == 404 and _is_api(request) and "json" not in response["Content-Type"]:
            response = JsonResponse({"detail": "Not found."}, status=404)
        response.setdefault("Content-Security-Policy", settings.CONTENT_POLICY)
        response.setdefault("Cache-Control", "no-store")
        return response

    def process_view(
        self, request: HttpRequest, view: object, arguments: object, named: dict[str, Any]
    ) -> HttpResponse | None:
        """This comes before the CSRF check, which is the first to read the body."""
        route = request.resolver_match.url_name if request.resolver_match else ""
        largest = settings.LARGEST_UPLOADS.get(route or "", settings.LARGEST_REQUEST)
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and float(length) > largest + settings.ROOM_FOR_THE_FORM:
            return _refusal(request, 413, f"That is too large. The limit here is {largest // 10**6} MB.")
        if "\0" in request.path or any(type(each) is int and each > LARGEST_ID for each in named.values()):
            raise Http404
        if _is_api(request):  # Its views know whose token it is, and count for themselves.
            return None
        if getattr(view, "login_required", True) and request.user.is_authenticated:
            renew_session(request.session)
        try:
            limits.spend_on_route(request)
        except limits.TooMany as refusal:
            return self.process_exception(request, refusal)
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, limits.TooMany):
            return None
        response = _refusal(request, 429, str(error), _to_send_again(request))
        response["Retry-After"] = error.seconds
        return response


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> HttpResponseRedirect:
        """Signing in ends with a GET, so a button leads back to its page and not to its own address."""
        if request.method != "POST":
            return super().handle_no_permission(request, view_func)
        return redirect_to_login(request.headers.get("Referer", "/"))  # Sign-in follows only our own.


def _is_api(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/")


def _to_send_again(request: HttpRequest) -> list[tuple[str, str]]:
    """The refused form, so that nothing typed is lost. A password is never written into a page."""
    if any("password" in name for name in request.POST):
        return []
    return [(name, text) for name, texts in request.POST.lists() for text in texts]


def _refusal(
    request: HttpRequest, status: int, reason: str, fields: list[tuple[str, str]] | None = None
) -> HttpResponse:
    if _is_api(request):
        return JsonResponse({"detail": reason}, status=status)
    return render(request, "refused.html", {"reason": reason, "fields": fields}, status=status)
