from datetime import UTC, datetime

from django.http import HttpRequest
from django.utils import timezone


def arrived_at(request: HttpRequest) -> datetime:
    """When the whole request had reached the server, so that waiting for a thread makes no answer late.

    Only Trunnion's own server says. Under any other it is now.
    """
    stamp = request.META.get("trunnion.arrived")
    return timezone.now() if stamp is None else datetime.fromtimestamp(stamp, UTC)
