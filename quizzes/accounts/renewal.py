"""A session ends a fortnight after it was last used, so never in the middle of a lesson."""

import time
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.http import HttpRequest

RENEWED_AT = "renewed_at"
A_DAY = 24 * 3600


def begin_session(request: HttpRequest, **_: Any) -> None:
    """Only signing in makes a session, so clearing the expired ones then keeps their table small."""
    request.session.clear_expired()
    request.session[RENEWED_AT] = int(time.time())


def renew_session(session: SessionBase) -> None:
    """Any change saves it with a new expiry. Once a day spares the other requests a write."""
    if (now := int(time.time())) - session.get(RENEWED_AT, 0) >= A_DAY:
        session[RENEWED_AT] = now
