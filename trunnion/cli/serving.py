"""The command that runs the site."""

import ipaddress
import os
from argparse import Namespace

import ifaddr
from django.conf import settings
from django.urls import reverse

from trunnion.server import Server, run, warm_up

from . import CommandError
from .startup import set_up

EVERY_INTERFACE = ("0.0.0.0", "::")


def serve(options: Namespace) -> int:
    is_local = options.host in ("127.0.0.1", "localhost", "::1")
    if options.demo:
        os.environ["TRUNNION_DEMO"] = "1"
    if not is_local and not os.environ.get("TRUNNION_URL"):
        os.environ.setdefault("TRUNNION_HOSTS", "*")  # Phones come by whatever address reaches us.
    set_up(migrate=True)
    if settings.DEMO:
        from quizzes.demo import build_demo

        build_demo()
    from trunnion.wsgi import application

    try:
        server = Server(application, host=options.host, port=options.port)
    except (OSError, ValueError, OverflowError) as error:
        raise CommandError(
            f"cannot listen on {options.host}:{options.port} ({error}). Try another --port."
        ) from None
    warm_up()
    _announce(options.host, server.port, is_local)
    run(server)
    return 0


def _announce(host: str, port: int, is_local: bool) -> None:
    from quizzes.accounts.services import invite_first_teacher

    def address(name: str) -> str:
        return f"http://[{name}]:{port}" if ":" in name else f"http://{name}:{port}"

    here = settings.SITE_URL or address("127.0.0.1" if host in EVERY_INTERFACE else host)
    print(f"Trunnion{' (demo)' * settings.DEMO} is running at {here}/  Press Ctrl+C to stop it.")
    print(f"Its data is in {settings.DATA}")
    if not is_local and not settings.SITE_URL:
        for name in _network_addresses() if host in EVERY_INTERFACE else [host]:
            print(f"Phones on this network can open {address(name)}/")
    if not is_local and not settings.HTTPS:
        print("Warning: this is plain HTTP, so others on the network could read passwords.")
    if token := invite_first_teacher():
        print("Make the first teacher's account with this one-time link:")
        print(here + reverse("invitation", args=[token]))


def _network_addresses() -> list[str]:
    found = (
        ipaddress.ip_address(each.ip)
        for adapter in ifaddr.get_adapters()
        for each in adapter.ips
        if isinstance(each.ip, str)
    )
    return [str(address) for address in found if not address.is_loopback and not address.is_link_local]
