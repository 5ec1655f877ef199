from typing import Any

from django.apps import AppConfig
from django.core.management import CommandError
from django.db.models.signals import post_migrate, pre_migrate


class UpkeepConfig(AppConfig):
    name = "quizzes.upkeep"

    def ready(self) -> None:
        # Any `migrate` stores its own bank, so `manage.py migrate` is an upgrade too.
        pre_migrate.connect(_refuse_newer_site, sender=self)
        post_migrate.connect(_record_release, sender=self)


def _refuse_newer_site(**_: Any) -> None:
    from .backups import UpkeepError
    from .upgrading import refuse_newer_site

    try:
        refuse_newer_site()
    except UpkeepError as error:
        raise CommandError(error) from None


def _record_release(**_: Any) -> None:
    from .release import record_release

    record_release()
