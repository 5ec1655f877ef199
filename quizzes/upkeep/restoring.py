"""Restoring: build the tables as they were when the backup was made, fill them, and then migrate."""

import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.exceptions import NodeNotFoundError
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field

from . import cells, database
from .backups import (
    KEY,
    Backup,
    Manifest,
    UpkeepError,
    fresh_name,
    open_backup,
    usual_folder,
    whole_or_nothing,
    write_backup,
)
from .upgrading import later_than_ours

logger = logging.getLogger(__name__)

Layout = dict[str, list[Field]]  # Each table's fields, in the order of the backup's columns.


class MigrationsOfBackup(MigrationLoader):
    """Only those that the backup had. A later squash that goes beyond them gives way to its originals."""

    def __init__(self, manifest: Manifest) -> None:
        self.had = set(manifest.migrations)
        super().__init__(None)

    def load_disk(self) -> None:
        super().load_disk()
        found = self.disk_migrations.items()
        self.disk_migrations = {
            key: each for key, each in found if self.had.issuperset(each.replaces or [key])
        }


def check_backup(path: Path) -> Manifest:
    with open_backup(path) as backup:
        _plan(backup.manifest)
        return backup.manifest


def restore(path: Path, *, replace: bool = False, keep_key: bool = False) -> Manifest:
    """One transaction, so a failure changes nothing and a running site sees either all of it or none."""
    with open_backup(path) as backup:
        migrations, layout = _plan(backup.manifest)
        changes_key = not keep_key and backup.secret_key != settings.SECRET_KEY
        if changes_key and not settings.KEY_IS_IN_FILE:
            raise UpkeepError(
                f"TRUNNION_SECRET_KEY is not the backup's key. Unset it, or set it to the text of {KEY} in "
                "the zip, or add --keep-key, which signs everyone out and ends unused slips"
            )
        _guard(replace)  # Without taking the lock, if the answer is no.
        with database.sole_use():
            if _guard(replace):
                write_backup(kept := fresh_name(usual_folder(), "before-restore"))
                logger.info("The site that is being replaced is backed up in %s", kept)
            _rebuild(backup, migrations, layout)
    if changes_key:
        with whole_or_nothing(settings.DATA / KEY) as file:
            file.write(backup.secret_key.encode())
        logger.warning("The secret key has changed. If Trunnion is running, restart it.")
    call_command("migrate", verbosity=0)
    return backup.manifest


def _guard(replace: bool) -> bool:
    if (is_in_use := database.has_accounts()) and not replace:
        raise UpkeepError(
            f"there is already a site in {connection.settings_dict['NAME']}. "
            "To put the backup in its place, add --replace. The site is backed up first"
        )
    return is_in_use


def _plan(manifest: Manifest) -> tuple[MigrationsOfBackup, Layout]:
    if sign := later_than_ours(manifest.release, manifest.migrations):
        raise UpkeepError(
            f"this backup was made by a newer release ({sign}). Upgrade Trunnion, then restore it"
        )
    try:
        migrations = MigrationsOfBackup(manifest)
    except NodeNotFoundError as error:
        raise UpkeepError(f"this release cannot build the backup's tables: {error}") from None
    layout = {}
    for model in migrations.project_state().apps.get_models(include_auto_created=True):
        name, fields = model._meta.db_table, {each.column: each for each in model._meta.local_concrete_fields}
        if name not in manifest.tables or set(manifest.tables[name].columns) != fields.keys():
            raise UpkeepError(f"this backup's table {name} is not as any release of Trunnion has it")
        layout[name] = [fields[column] for column in manifest.tables[name].columns]
    ours = tuple(f"{app}_" for app, _ in manifest.migrations)
    for name in sorted(manifest.tables.keys() - layout.keys()):
        if name.startswith(ours):
            raise UpkeepError(
                f"this release cannot build the backup's table {name}, so its rows would be lost. "
                f"Restore it with Trunnion {manifest.release}, and then upgrade"
            )
        logger.warning("The table %s is not Trunnion's, and is not restored.", name)
    return migrations, layout


def _rebuild(backup: Backup, migrations: MigrationsOfBackup, layout: Layout) -> None:
    # No id is given out twice: sheets carry them on paper, and open pages and running servers remember them.
    given_out = database.last_ids()
    database.drop_everything()
    executor = MigrationExecutor(connection)
    executor.loader = migrations
    executor.migrate(migrations.graph.leaf_nodes())
    for name, fields in layout.items():
        table = backup.manifest.tables[name]
        try:
            database.empty(name)  # A migration may have put rows in it.
            database.insert(name, table.columns, _values(backup, name, fields))
        except (DatabaseError, ValidationError, ValueError, TypeError, OverflowError) as error:
            raise UpkeepError(f"nothing was changed, since {name} cannot be restored: {error}") from None
        if last_id := max(table.last_id, given_out.get(name, 0)):
            database.continue_ids(name, last_id)
    try:
        connection.check_constraints()
    except DatabaseError as error:
        raise UpkeepError(f"nothing was changed, since the backup is damaged: {error}") from None


def _values(backup: Backup, table: str, fields: list[Field]) -> Iterator[list[Any]]:
    readers = [cells.reader(field) for field in fields]
    for row in backup.rows(table):
        yield [None if cell is None else read(cell) for read, cell in zip(readers, row, strict=True)]
