import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.contrib.auth.hashers import make_password

from quizzes.accounts.models import ApiToken
from tests.cast import PASSWORD, person
from trunnion.settings import PASSWORD_HASHERS


def django(machine, *arguments, **environment):
    command = [sys.executable, "-m", "django", *arguments]
    done = subprocess.run(command, env=machine.environment | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_deployment_check_is_clean_under_https(machine):
    report = django(machine, "check", "--deploy", "--fail-level=DEBUG", TRUNNION_URL="https://quiz.example")
    assert "no issues (0 silenced)" in report


def test_the_demo_uses_none_of_the_real_sites_data(machine):
    real = machine.folder / "real.sqlite3"
    real.write_text("real data")
    script = (
        "import json; from django.conf import settings as s; from django.db import connection as c;"
        "c.cursor().execute('create table demo (a)');"
        "print(json.dumps([str(c.settings_dict['NAME']), s.SECRET_KEY, s.REDIS_URL, s.CELERY_BROKER_URL]))"
    )
    environment = {
        "TRUNNION_DEMO": "1",
        "DATABASE_URL": f"sqlite:///{real}",
        "REDIS_URL": f"unix://{machine.folder}/real.socket",
        "TRUNNION_SECRET_KEY": "the real key",
    }
    database, *others = json.loads(django(machine, "shell", "-v0", "-c", script, **environment))
    assert Path(database).parent == machine.folder / "data" / "demo"
    assert not [each for each in others if "real" in each]
    assert real.read_text() == "real data"
    assert [each.name for each in (machine.folder / "data").iterdir()] == ["demo"]


@pytest.mark.parametrize("role", ["teacher", "student"])
def test_demo_sign_in_is_only_on_the_demo(client, db, settings, role):
    person(role)
    assert "/sign-in/demo/" not in client.get("/sign-in/").text
    assert client.post(f"/sign-in/demo/{role}/").status_code == 404
    assert "_auth_user_id" not in client.session
    settings.DEMO = True
    assert client.post(f"/sign-in/demo/{role}/").status_code == 302


def test_passwords_are_hashed_with_argon2id(settings):
    settings.PASSWORD_HASHERS = PASSWORD_HASHERS
    assert make_password(PASSWORD).startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")


def test_a_token_is_stored_only_as_a_digest_and_can_be_revoked(client, owner):
    sent = {"username": "owner", "password": PASSWORD}
    token = client.post("/api/v1/tokens/", sent, "application/json").json()["token"]
    assert token not in str(list(ApiToken.objects.values()))
    bearer = {"Authorization": f"Bearer {token}"}
    assert client.delete("/api/v1/tokens/current/", headers=bearer).status_code == 204
    assert client.get("/api/v1/me/", headers=bearer).status_code == 401


def test_changing_the_password_revokes_every_token(as_owner):
    form = {"old_password": PASSWORD, "new_password1": "another phrase", "new_password2": "another phrase"}
    assert as_owner.post("/account/password/", form).status_code == 302
    assert as_owner.get("/api/v1/me/").status_code == 401


def test_no_page_may_run_inline_or_foreign_script(as_owner, problem):
    for path in ("/", "/nowhere/", problem.get_absolute_url(), "/api/v1/me/", "/api/v1/"):
        policy = dict(
            each.split(None, 1) for each in as_owner.get(path)["Content-Security-Policy"].split(";")
        )
        assert policy["default-src"] == "'self'" and "script-src" not in policy
        assert policy["frame-ancestors"] == policy["base-uri"] == policy["object-src"] == "'none'"
        assert "style-src" not in policy


def test_no_template_needs_what_the_policy_forbids():
    inline = re.compile(r"<script(?![^>]*\b(src=|type=\"application/json))|<style|\s(style|on[a-z]+)=\"")
    templates = list((Path(__file__).parents[2] / "frontend" / "templates").rglob("*.html"))
    assert templates and not [path.name for path in templates if inline.search(path.read_text("utf-8"))]
