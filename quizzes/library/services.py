import hashlib
import re
import secrets

from django.db import transaction

from problem_templates import bank
from problem_templates.errors import TemplateError
from problem_templates.format import Template
from quizzes.courses.models import Course

from .models import Item, Revision
from .parsing import parsed


def digest_of(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()


@transaction.atomic
def store_bank() -> None:
    """Add a revision for each bank file that is new or changed. The rest are not even parsed."""
    stored = {item.name: item for item in Item.objects.filter(course=None).defer("words", "skills")}
    for name, path in bank.files().items():
        source = path.read_text("utf-8")
        item = stored.pop(name, None) or Item(name=name, topic=name.partition("/")[0])
        if item.digest != digest_of(source) or item.retired:
            try:
                add_revision(item=item, source=source)
            except TemplateError as error:
                raise TemplateError(error.cause, str(path), error.line) from None
    if gone := [item.pk for item in stored.values() if not item.retired]:
        Item.objects.filter(pk__in=gone).update(retired=True)


def own_item(course: Course, topic: str = "") -> Item:
    """A new template of the course's, to be saved with its first revision."""
    # No bank folder has a dot in its name.
    return Item(name=f"own.{course.pk}/{secrets.token_hex(8)}", course=course, topic=topic)


def own_topic(course: Course, category: str) -> str:
    return f"{course.title[:40]}: {category}"[:100]  # No bank topic has a colon.


@transaction.atomic
def add_revision(*, item: Item, source: str) -> Revision:
    template = parsed(source)
    item.title, item.kind, item.level = template.title, template.kind, template.level
    item.skills = [[name, part.skill] for name, part in template.parts.items()]
    item.words, item.digest, item.retired = _words(item, template), digest_of(source), False
    item.save()
    return item.revisions.create(source=source)


def _words(item: Item, template: Template) -> str:
    texts = [item.name, template.title, template.statement, *template.skills]
    texts += [part.ask for part in template.parts.values()]
    texts += [fact.fill(each.answer) for each in template.questions.values() for fact in each.facts]
    return " ".join(dict.fromkeys(re.findall(r"[^\W_]+", " ".join(texts).lower())))
