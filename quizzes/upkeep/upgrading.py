"""Bringing the database up to this release, after a backup."""

import logging
from collections.abc import Iterable

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from . import database
from .backups import UpkeepError, usual_folder, write_backup
from .release import is_newer, release, site_release

logger = logging.getLogger(__name__)


def later_than_ours(number: str | None, migrations: Iterable[tuple[str, str]]) -> str | None:
    """What shows that a site or a backup comes from a newer release, if anything does."""
    if number and is_newer(number):
        return f"{number}, and this is {release()}"
    ours = MigrationLoader(None).disk_migrations
    known = set(ours).union(*(each.replaces for each in ours.values()))
    return min((f"with {app}.{name}" for app, name in set(migrations) - known), default=None)


def refuse_newer_site() -> None:
    if sign := later_than_ours(site_release(), database.applied_migrations()):
        raise UpkeepError(
            f"a newer release has upgraded this site ({sign}). Install that release again, "
            f"or restore the backup from before the upgrade, in {usual_folder()}"
        )


def require_same_release() -> None:
    """For a process that does not upgrade the site itself."""
    refuse_newer_site()
    if (number := site_release()) not in (None, release()):
        raise UpkeepError(
            f"this site is still at release {number}, and this is {release()}. "
            "Start `trunnion serve` first, which backs it up and upgrades it"
        )


def upgrade() -> None:
    with database.one_upgrade_at_a_time():
        refuse_newer_site()
        executor, number = MigrationExecutor(connection), site_release()
        changes = number != release() or executor.migration_plan(executor.loader.graph.leaf_nodes())
        if changes and database.has_accounts():
            # One name a day for each state, so that a server that fails and restarts cannot fill the disk.
            state = f"from-{number}-step-{len(database.applied_migrations())}"
            write_backup(path := usual_folder() / f"before-upgrade-{timezone.now():%Y-%m-%d}-{state}.zip")
            logger.info("Upgrading the database. As it was, it is backed up in %s", path)
        call_command("migrate", verbosity=0)
