"""The backup file: a zip of a manifest, the secret key, and a JSON Lines file for each table.

It is written without the models, so any release can back up any other's database. Every later release must
go on reading this format.
"""

import io
import json
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.utils import timezone
from packaging.version import Version
from pydantic import AwareDatetime, BaseModel

from . import database
from .cells import portable
from .release import release, site_release

FORMAT = 1
MANIFEST, KEY = "manifest.json", "secret-key"
LARGEST_MANIFEST = 10_000_000
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


class UpkeepError(Exception):
    """Says, for the administrator, why a backup, restore or upgrade was refused."""


class Table(BaseModel):
    columns: list[str]
    rows: int
    last_id: int


class Manifest(BaseModel):
    format: int
    release: str
    made_at: AwareDatetime
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]

    def __str__(self) -> str:
        rows = sum(table.rows for table in self.tables.values())
        return f"{rows:,} rows, as of {self.made_at:%d %b %Y %H:%M} UTC, from Trunnion {self.release}"


@dataclass(frozen=True)
class Backup:
    archive: zipfile.ZipFile
    manifest: Manifest
    secret_key: str

    def rows(self, table: str) -> Iterator[list[Any]]:
        with io.TextIOWrapper(self.archive.open(_member(table)), "ascii") as lines:
            yield from map(json.loads, lines)


def usual_folder() -> Path:
    folder = settings.DATA / "backups"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder


def fresh_name(folder: Path, stem: str) -> Path:
    name = f"{stem}-{timezone.now():%Y-%m-%d-%H%M%S}"
    while (path := folder / f"{name}.zip").exists():
        name += "+"
    return path


def last_backup_at() -> datetime | None:
    with suppress(FileNotFoundError):
        return datetime.fromtimestamp((settings.DATA / "last-backup").stat().st_mtime, UTC)
    return None


@contextmanager
def whole_or_nothing(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, which takes its name once it is all on the disk."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, suffix=".partial")
    try:
        with os.fdopen(descriptor, "w+b") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def write_backup(path: Path) -> Manifest:
    with (
        whole_or_nothing(path) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive,
        database.snapshot(),
    ):
        migrations, last_ids = database.applied_migrations(), database.last_ids()
        manifest = Manifest(
            format=FORMAT,
            release=site_release() or release(),  # The site's, so that it can go back to that release.
            made_at=timezone.now(),
            migrations=sorted(migrations),
            tables={name: _write_table(archive, name, last_ids.get(name, 0)) for name in database.tables()},
        )
        archive.writestr(KEY, settings.SECRET_KEY)
        archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    with suppress(OSError):
        (settings.DATA / "last-backup").write_text(str(path), "utf-8")
    return manifest


def _write_table(archive: zipfile.ZipFile, table: str, last_id: int) -> Table:
    count, encode = 0, json.JSONEncoder(default=portable, separators=(",", ":")).encode
    with io.TextIOWrapper(archive.open(_member(table), "w", force_zip64=True), "ascii", newline="\n") as file:
        for row in database.rows(table):
            file.write(encode(row) + "\n")
            count += 1
    return Table(columns=database.columns(table), rows=count, last_id=last_id)


@contextmanager
def open_backup(path: Path) -> Iterator[Backup]:
    """Every byte is checked against its checksum before any is used."""
    with path.open("rb") as file:
        try:
            backup = _checked(zipfile.ZipFile(file))
        except DAMAGE as error:
            cause = str(error).partition("\n")[0]
            raise UpkeepError(f"{path} is damaged, or is not a Trunnion backup ({cause})") from None
        yield backup


def _checked(archive: zipfile.ZipFile) -> Backup:
    if archive.getinfo(MANIFEST).file_size + archive.getinfo(KEY).file_size > LARGEST_MANIFEST:
        raise ValueError("its manifest is too large")
    fields = json.loads(archive.read(MANIFEST))
    if isinstance(fields, dict) and isinstance(fields.get("format"), int) and fields["format"] > FORMAT:
        raise UpkeepError("this backup was made by a newer release. Upgrade Trunnion, then restore it")
    manifest = Manifest.model_validate(fields)
    Version(manifest.release)  # Raises if it is no release's number.
    for name, table in manifest.tables.items():
        with archive.open(_member(name)) as file:
            count = sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 16), b""))
        if count != table.rows:
            raise ValueError(f"{name} has {count} of its {table.rows} rows")
    return Backup(archive, manifest, archive.read(KEY).decode())


def _member(table: str) -> str:
    return f"tables/{table}.jsonl"
