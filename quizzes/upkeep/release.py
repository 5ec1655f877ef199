"""This copy's release, and the site's. Two releases may have the same tables but another bank and solvers."""

import tomllib
from importlib.metadata import version
from pathlib import Path

from django.db import connection, transaction
from packaging.version import Version

from .models import Release


def release() -> str:
    """This copy's version number. A checkout runs without being installed."""
    path = Path(__file__).parents[2] / "pyproject.toml"
    project = tomllib.loads(path.read_text("utf-8")).get("project", {}) if path.exists() else {}
    return project["version"] if project.get("name") == "trunnion" else version("trunnion")


def is_newer(number: str) -> bool:
    return Version(number) > Version(release())


def site_release() -> str | None:
    return Release.objects.values_list("number", flat=True).first() if _has_table() else None


def record_release() -> None:
    if _has_table() and site_release() != release():
        with transaction.atomic():
            Release.objects.all().delete()
            Release.objects.create(number=release())


def _has_table() -> bool:
    return Release._meta.db_table in connection.introspection.table_names()
