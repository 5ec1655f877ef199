"""A cookie marks a browser as the last person's to sign in there, so wrong passwords elsewhere spare it."""

from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from quizzes.accounts.models import User
from quizzes.accounts.secrets import new_token
from quizzes.accounts.selectors import user_named

COOKIE, MEMORY = f"{settings.SESSION_COOKIE_NAME}-browser", timedelta(days=365)


def trusting(user: User, response: HttpResponse) -> HttpResponse:
    response.set_signed_cookie(
        COOKIE,
        new_token(),
        salt=_salt(user),
        max_age=MEMORY,
        secure=settings.HTTPS,
        httponly=True,
        samesite="Lax",
    )
    return response


def trusted_browser(request: HttpRequest, username: str) -> str:
    """The browser's name, if this account trusts it."""
    user = user_named(username) if COOKIE in request.COOKIES else None
    return (user and request.get_signed_cookie(COOKIE, "", salt=_salt(user), max_age=MEMORY)) or ""


def _salt(user: User) -> str:
    # With the password's hash in it, a new password ends the trust.
    return f"{user.username} {user.password}"
