"""A copy of one student's data. It is meant for them, so it holds nothing that is not yet due to them."""

import json
import logging
from collections.abc import Collection, Iterator
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.utils import timezone

from problem_templates.presenting import Presenter
from problem_templates.variant import Variant
from quizzes.accounts.models import User
from quizzes.attempts.sitting import Sitting
from quizzes.library.parsing import parsed

from .holdings import HOLDINGS, Holding

logger = logging.getLogger(__name__)


def export_student(*, student: User, by: User) -> Iterator[str]:
    """One JSON object, in pieces, with a list for each holding."""
    logger.info("User %s exported the data of user %s", by.pk, student.pk)
    now = timezone.now()
    attempts = student.attempts.select_related("assignment")
    due = {None, *(each.pk for each in attempts if Sitting.of(each, now).shows_verdicts)}
    sections = {name: _records(holding, student, due) for name, holding in HOLDINGS.items()}
    yield f'{{\n"exported_at": "{now.isoformat()}"'
    for name, records in {**sections, "statements": _statements(student)}.items():
        yield f',\n"{name}": ['
        for number, record in enumerate(records):
            yield f"{',' * bool(number)}\n  {json.dumps(record, cls=DjangoJSONEncoder, ensure_ascii=False)}"
        yield "\n]"
    yield "\n}\n"


def _records(holding: Holding, student: User, due: Collection[int | None]) -> Iterator[dict[str, Any]]:
    marks = holding.marks.split()
    names = dict.fromkeys([*holding.fields.split(), *([holding.attempt, *marks] if marks else [])])
    for row in holding.rows(student).values(*names).iterator():
        if marks and row[holding.attempt] not in due:
            row |= dict.fromkeys(marks, "withheld")
        yield {"_".join(name.split("__")[-2:]): value for name, value in row.items()}


def _statements(student: User) -> Iterator[dict[str, Any]]:
    for pk, source, variant in student.problems.values_list("pk", "revision__source", "variant").iterator(
        100
    ):
        yield {
            "problem": pk,
            "text": Presenter(parsed(source), Variant.from_json(variant), ".").statement_text(),
        }
