"""The API against its own OpenAPI description. TRUNNION_TEST_EXAMPLES=100 makes a long run of it."""

import os
import re
from types import SimpleNamespace

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from quizzes.accounts.services import create_api_token
from tests.access.routes import ARGUMENTS, OWNER, RULES
from tests.access.test_access import ROUTES
from tests.cast import FLAT_BELT

EXAMPLES = int(os.environ.get("TRUNNION_TEST_EXAMPLES", 2))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
# Values that no generator would hit on, and without which a request stops at the door.
KNOWN = {
    "template": FLAT_BELT,
    "templates": [FLAT_BELT],
    "topics": ["belts"],
    "skills": ["belt-speed"],
    "part": "power",
    "time_zone": "UTC",
    "due_at": "2150-01-01T00:00:00Z",
}


def with_known(body):
    if isinstance(body, list):
        return [with_known(each) for each in body]
    if isinstance(body, dict):
        return {name: KNOWN.get(name) or with_known(each) for name, each in body.items()}
    return body


def test_the_description_is_valid_and_complete(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", str(tmp_path / "schema.yaml"))


@pytest.fixture
def description(db):
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield schemathesis.openapi.from_wsgi("/api/v1/schema/", WSGIHandler())
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def faults_of(operation, token, real_ids):
    faults, headers = [], {"Authorization": f"Bearer {token}", "Accept-Encoding": "identity"}

    @settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(operation.as_strategy(), st.booleans())
    def send(case, is_wild):
        if not is_wild:
            case.body = with_known(case.body)
        if not is_wild or operation.method == "get":
            case.path_parameters = real_ids
        with transaction.atomic():
            try:
                case.validate_response(case.call(headers=headers), CHECKS)
            except FailureGroup as group:
                faults.extend(
                    f"{operation.label} {case.body!r:.200}: {each!s:.300}" for each in group.exceptions
                )
            transaction.set_rollback(True)

    send()
    return faults[:2]


def test_generated_requests_get_only_described_replies(
    description, settings, teacher, course, assignment, problem, owner, classmate, outsider
):
    scene, faults = SimpleNamespace(**locals()), []
    settings.LIMIT_FACTOR = 1000
    routes = {re.sub(r"<(?:\w+:)?(\w+)>", r"{\1}", f"/api/v1/{each.pattern}"): each for each in ROUTES[::-1]}
    tokens = {user: create_api_token(user=user, name="test") for user in (teacher, owner)}
    operations = [each.ok() for each in description.get_all_operations()]
    for operation in operations:
        route = routes[operation.path]
        with transaction.atomic():
            real_ids = {name: ARGUMENTS[name](scene) for name in route.pattern.converters}
            user = (
                owner
                if OWNER in RULES[route.name].by_method.get("post", RULES[route.name].allowed)
                else teacher
            )
            faults += faults_of(operation, tokens[user], real_ids)
            transaction.set_rollback(True)
    assert len(operations) > 90 and not faults, "\n".join(faults)


@pytest.mark.parametrize(
    ("path", "body", "status"),
    [
        (f"assignments/{{assignment}}/students/{2**63}/work/", None, 404),
        (f"problems/{'9' * 5000}/", None, 404),
        ("no-such-route/", None, 404),
        ("bank/a%00b/preview/", None, 404),
        ("courses/{course}/gradebook/?section=%00", None, 400),
        ("practice/", r'{"template": "a\u0000"}', 400),
        ("practice/", r'{"template": "\ud800"}', 400),
        ("practice/", '{"template": {"a": 1}}', 400),
        ("practice/", "[" * 100_000, 400),
        ("practice/", "null", 400),
        ("assignments/{assignment}/pools/", f'{{"templates": ["{FLAT_BELT}"], "out_of": 1e999}}', 400),
        ("assignments/{assignment}/pools/", f'{{"templates": ["{FLAT_BELT}"], "out_of": "nan"}}', 400),
        ("courses/{course}/categories/", '{"name": "a", "weight": "nan"}', 400),
        ("courses/{course}/mastery-homework/", '{"due_at": "9999-12-31T23:59:59-12:00"}', 400),
        ("courses/{course}/copy/", '{"title": "a", "first_due": "9999-12-31"}', 400),
    ],
    ids=lambda each: str(each)[:30],
)
def test_odd_input_is_refused_in_json(as_teacher, course, assignment, path, body, status):
    address = "/api/v1/" + path.format(course=course.pk, assignment=assignment.pk)
    reply = as_teacher.generic("POST" if body else "GET", address, body or "", "application/json")
    assert reply.status_code == status and isinstance(reply.json(), dict)
