"""Dealing sheets, and what stands on one."""

import random
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

from django.db import transaction
from django.utils.crypto import salted_hmac

from problem_templates.drawing import draw
from problem_templates.format import Template
from problem_templates.presenting import Presenter
from problem_templates.variant import Variant
from quizzes.assignments.models import Assignment, Pool
from quizzes.library.models import Revision
from quizzes.regrading.fitting import corrected
from quizzes.regrading.models import Regrade

from .models import Printed, Sheet

Stock = dict[Pool, list[Revision]]


def stock_of(assignment: Assignment) -> Stock:
    pools = assignment.pools.prefetch_related("items")
    return {pool: [item.newest_revision() for item in pool.items.all()] for pool in pools}


def deal_sheet(assignment: Assignment, student_id: int, stock: Stock) -> None:
    """Make a student's sheet, or add the problems set since. What is on it already never changes."""
    drawn = []
    for pool, revisions in stock.items():
        # Not the seed of the online problems, so that opening those shows nothing of the paper.
        chance = random.Random(salted_hmac("paper", f"{pool.pk}/{student_id}", algorithm="sha256").digest())
        for revision in chance.sample(revisions, pool.pick):
            variant = draw(revision.template, chance.getrandbits(128))
            drawn.append(Printed(pool=pool, revision=revision, variant=variant.to_json()))
    with transaction.atomic():
        sheet, _ = Sheet.objects.select_for_update().get_or_create(
            assignment=assignment,
            student_id=student_id,
            defaults={"decimal_mark": assignment.course.decimal_mark},
        )
        if sheet.typed is None:
            dealt = list(sheet.printed.values_list("pool", flat=True))
            missing = [each for each in drawn if each.pool_id not in dealt]
            for number, each in enumerate(missing, len(dealt) + 1):
                each.sheet, each.number = sheet, number
            Printed.objects.bulk_create(missing)


def headings(number: int, template: Template) -> dict[str, str]:
    """The spreadsheet's heading for each part. Every part has a letter, so that pools can share columns."""
    return {
        part: f"Q{number}{ascii_lowercase[index % 26] * (index // 26 + 1)}"
        for index, part in enumerate(template.parts)
    }


@dataclass(frozen=True)
class Question:
    """A printed problem, with the key that now holds for it."""

    printed: Printed
    regrades: list[Regrade]
    decimal_mark: str

    @cached_property
    def page(self) -> Presenter:
        printed = self.printed
        return Presenter(printed.revision.template, Variant.from_json(printed.variant), self.decimal_mark)

    @cached_property
    def headings(self) -> dict[str, str]:
        return headings(self.printed.number, self.page.template)

    @cached_property
    def key(self) -> tuple[Revision, Variant]:
        """A regrade reaches a sheet whose answers are not uploaded yet, too."""
        if problem := self.printed.problem:
            return problem.revision, Variant.from_json(problem.variant)
        revision, variant = self.printed.revision, self.page.variant
        for regrade in self.regrades:
            is_later = regrade.item_id == revision.item_id and (
                regrade.revision.item_id != revision.item_id or regrade.revision_id >= revision.pk
            )
            if is_later and (new := corrected(revision.template, regrade.template, variant)):
                revision, variant = regrade.revision, new
        return revision, variant

    @property
    def asks(self) -> dict[str, str]:
        page, units = self.page, self.page.template.units
        labels = {part: f" ({units[part].label})" for part in page.template.asked if units[part].label}
        return {
            each: page.fill(page.ask(part)) + labels.get(part, "") for part, each in self.headings.items()
        }

    @property
    def answers(self) -> dict[str, str]:
        revision, variant = self.key
        page = Presenter(revision.template, variant, self.decimal_mark)
        texts = page.answer_texts()
        return {heading: texts[part] for part, heading in self.headings.items()}


def applied_regrades(assignment: Assignment) -> list[Regrade]:
    applied = assignment.regrades.exclude(applied_at=None)
    return list(applied.select_related("revision").defer("revision__source").order_by("applied_at", "pk"))


def questions_on(sheet: Sheet, regrades: list[Regrade]) -> list[Question]:
    return [Question(each, regrades, sheet.decimal_mark) for each in sheet.printed.all() if each.pool_id]
