"""Releases whose tables are the same, as when only the bank and the solvers have changed."""

import pytest
from django.core.management import CommandError, call_command

from quizzes.upkeep import upgrading
from quizzes.upkeep.backups import UpkeepError
from quizzes.upkeep.models import Release
from quizzes.upkeep.release import is_newer, release
from quizzes.upkeep.restoring import check_backup


@pytest.fixture(autouse=True)
def site(teacher, settings, tmp_path):
    settings.DATA = tmp_path


def test_an_upgrade_makes_one_backup_which_the_old_release_would_take(tmp_path):
    Release.objects.update(number="0.0.9")
    with pytest.raises(UpkeepError, match=r"still at release 0\.0\.9"):
        upgrading.require_same_release()
    upgrading.upgrade()
    upgrading.upgrade()
    upgrading.require_same_release()
    (backup,) = tmp_path.glob("backups/*")
    assert (check_backup(backup).release, Release.objects.get().number) == ("0.0.9", release())


def test_a_newer_site_is_not_taken_back():
    Release.objects.update(number="999.0")
    with pytest.raises(UpkeepError, match="a newer release has upgraded this site"):
        upgrading.upgrade()
    with pytest.raises(CommandError, match="a newer release has upgraded this site"):
        call_command("migrate", verbosity=0)
    assert Release.objects.get().number == "999.0"


def test_releases_are_compared_as_numbers(monkeypatch):
    monkeypatch.setattr("quizzes.upkeep.release.release", lambda: "0.9.0")
    assert [is_newer(each) for each in ("0.10.0", "0.9", "0.9.0rc1")] == [True, False, False]
