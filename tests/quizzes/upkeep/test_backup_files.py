import json
import tracemalloc
import zipfile

import pytest

from quizzes.rosters.models import ClassList
from quizzes.upkeep import cells
from quizzes.upkeep.backups import UpkeepError, write_backup
from quizzes.upkeep.restoring import check_backup, restore


@pytest.fixture
def backup(problem, tmp_path):
    write_backup(path := tmp_path / "site.zip")
    return path


def rewritten(backup, member, change):
    with zipfile.ZipFile(backup) as old, zipfile.ZipFile(path := backup.with_name("new.zip"), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return path


def test_damage_of_any_kind_is_refused(backup):
    assert check_backup(backup).tables["attempts_problem"].rows == 1
    with pytest.raises(UpkeepError, match="attempts_problem has 0 of its 1 rows"):
        restore(rewritten(backup, "tables/attempts_problem.jsonl", lambda _: b""), replace=True)
    for manifest in (b"[]", b"{", b'{"format": "one"}'):
        with pytest.raises(UpkeepError, match="damaged"):
            restore(rewritten(backup, "manifest.json", lambda _, text=manifest: text), replace=True)
    whole = backup.read_bytes()
    middle = len(whole) // 2
    flipped = whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1 :]
    for damaged in (b"", b"name,grade\n", whole[:middle], whole[:-30], flipped):
        backup.write_bytes(damaged)
        with pytest.raises(UpkeepError, match="damaged, or is not a Trunnion backup"):
            restore(backup, replace=True)


def test_a_newer_format_is_refused_as_newer_and_not_as_damaged(backup):
    with pytest.raises(UpkeepError, match="newer release"):
        check_backup(rewritten(backup, "manifest.json", lambda _: b'{"format": 2}'))


def test_a_key_in_the_environment_must_be_the_backups(backup, settings):
    settings.KEY_IS_IN_FILE, settings.SECRET_KEY = False, "another"
    with pytest.raises(UpkeepError, match="TRUNNION_SECRET_KEY"):
        restore(backup, replace=True)
    with pytest.raises(UpkeepError, match="already a site"):
        restore(backup, keep_key=True)


def test_a_failed_backup_leaves_no_file(course, tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError("No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(OSError, match="No space"):
        write_backup(tmp_path / "site.zip")
    assert not list(tmp_path.iterdir())


def test_a_backup_never_holds_a_table_in_memory(course, tmp_path):
    ClassList.objects.bulk_create(ClassList(course=course, content=bytes(200_000)) for _ in range(100))
    tracemalloc.start()
    try:
        write_backup(tmp_path / "site.zip")
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


def test_what_only_sqlite_can_store_does_not_stop_a_move_to_postgresql(course, monkeypatch):
    monkeypatch.setattr(cells, "is_postgres", lambda: True)
    text, listed = (cells.reader(course._meta.get_field(name)) for name in ("title", "lms_headings"))
    assert text("a\0b") == "a�b"
    assert json.loads(listed(json.dumps(["a\0", "\ud83d", "🙂", "\\u0000"]))) == ["a�", "�", "🙂", "\\u0000"]


def with_manifest(backup, change):
    return rewritten(backup, "manifest.json", lambda text: json.dumps(change(json.loads(text))))


@pytest.mark.parametrize(("number", "cause"), [("999.0", r"newer release \(999\.0"), ("soon", "damaged")])
def test_a_newer_release_is_refused_though_its_tables_are_the_same(backup, number, cause):
    with pytest.raises(UpkeepError, match=cause):
        restore(with_manifest(backup, lambda fields: fields | {"release": number}), replace=True)


def with_table(backup, name):
    def listing(fields):
        fields["tables"][name] = {"columns": ["id"], "rows": 1, "last_id": 1}
        return fields

    with zipfile.ZipFile(path := with_manifest(backup, listing), "a") as archive:
        archive.writestr(f"tables/{name}.jsonl", "[1]\n")
    return path


def test_only_another_programs_table_is_left_out(backup, caplog):
    with pytest.raises(UpkeepError, match="attempts_essay, so its rows would be lost"):
        check_backup(with_table(backup, "attempts_essay"))
    check_backup(with_table(backup, "django_admin_log"))
    assert "django_admin_log is not Trunnion's" in caplog.text


def test_a_backup_that_lacks_a_needed_migration_is_refused(backup):
    def without_courses(fields):
        return fields | {"migrations": [each for each in fields["migrations"] if each[0] != "courses"]}

    with pytest.raises(UpkeepError, match="cannot build the backup's tables"):
        check_backup(with_manifest(backup, without_courses))
