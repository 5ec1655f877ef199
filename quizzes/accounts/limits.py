"""Rate limits. A class shares one address, so no count by address alone may keep an honest student out."""

import ipaddress
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest

from . import counters
from .models import User

MINUTE = 60


class TooMany(Exception):
    def __init__(self, what: str, seconds: int) -> None:
        super().__init__(f"Too many {what}. Try again in {seconds} second{'s' * (seconds != 1)}.")
        self.seconds = seconds


@dataclass(frozen=True)
class Limit:
    what: str
    most: int
    seconds: int

    def add(self, *whose: object, amount: int = 1) -> counters.Count:
        return counters.add(repr((self, whose)), amount, self.seconds)

    def spend(self, *whose: object) -> None:
        count = self.add(*whose)
        if count.total > self.most * settings.LIMIT_FACTOR:
            raise TooMany(self.what, count.seconds_left)

    def spend_for(self, user: User) -> None:
        self.spend(user.pk, user.date_joined.timestamp())  # Ids can be used again.

    def wait(self, *whose: object) -> int:
        """The seconds until there is room again, or 0."""
        count = self.add(*whose, amount=0)
        return count.seconds_left if count.total >= self.most * settings.LIMIT_FACTOR else 0


PASSWORDS = Limit("wrong passwords", 10, 2 * MINUTE)
PASSWORDS_FROM_ANYWHERE = Limit("wrong passwords", 30, 2 * MINUTE)
PASSWORDS_OF_AN_ADDRESS = Limit("wrong passwords", 2000, 10 * MINUTE)
PASSWORDS_WHEN_NOISY = Limit("wrong passwords", 3, 2 * MINUTE)
JOIN_CODES = Limit("wrong join codes from this network", 2000, 5 * MINUTE)
SECRETS = Limit("wrong codes from this network", 2000, 5 * MINUTE)
REGISTRATIONS = Limit("new accounts from this network", 3000, 10 * MINUTE)

ANSWERS = Limit("answers", 240, MINUTE)
DRAFTS = Limit("saves", 300, MINUTE)
DEALS = Limit("new problems", 60, MINUTE)
OWN_TRIES = Limit("tries", 20, 2 * MINUTE)

# What one signed-in person may POST, by the route's name. A page and its API route share a count.
BY_ROUTE = {
    **dict.fromkeys(["answer", "api-answers", "api-hints"], ANSWERS),
    **dict.fromkeys(["draft", "api-save-answers"], DRAFTS),
    **dict.fromkeys(["practise", "next-practice", "api-practice", "api-next-practice"], DEALS),
    **dict.fromkeys(["join", "api-join", "use-slip", "api-join-with-slip"], OWN_TRIES),
    **dict.fromkeys(["accept-teaching", "api-accept-teaching", "change-password", "account"], OWN_TRIES),
}


def client_address(request: HttpRequest) -> str:
    """Each proxy adds the address that it saw to the header's end. What comes before is the client's word."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    is_proxied = 0 < settings.PROXIES <= len(forwarded)
    text = (is_proxied and forwarded[-settings.PROXIES].strip()) or request.META.get("REMOTE_ADDR", "")
    if text.startswith("[") or text.count(":") == 1:  # Some proxies add the port.
        text = text[1:].partition("]")[0] if text.startswith("[") else text.partition(":")[0]
    try:
        address = ipaddress.ip_address(text)
    except ValueError:
        return "unknown"
    if isinstance(address, ipaddress.IPv6Address):  # One subscriber has a whole /64.
        return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
    return str(address)


def spend_on_route(request: HttpRequest) -> None:
    limit = BY_ROUTE.get(request.resolver_match.url_name or "") if request.resolver_match else None
    if limit and request.method == "POST" and request.user.is_authenticated:
        limit.spend_for(request.user)


@contextmanager
def password_try(username: str, address: str, browser: str = "") -> Iterator[None]:
    """Count a try unless the block ends without an error.

    `browser` names one that has signed in to this account before. It has a count that nobody else can spend.
    """
    username = User.normalize_username(username)
    counts: list[tuple[Limit, tuple[str, ...]]] = [(PASSWORDS, (username, browser or address))]
    if not browser:
        if PASSWORDS_OF_AN_ADDRESS.wait(address):
            counts.append((PASSWORDS_WHEN_NOISY, (username, address)))
        counts.append((PASSWORDS_FROM_ANYWHERE, (username,)))
    # Counted first and given back after, so that guesses sent together cannot all slip through.
    for limit, whose in counts:
        limit.spend(*whose)
    try:
        yield
    except Exception:
        PASSWORDS_OF_AN_ADDRESS.add(address)
        raise
    for limit, whose in counts:
        limit.add(*whose, amount=-1)
