"""A problem with all that its student has done on it. Pages, the API and the services all read it here."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from django.db.models import QuerySet

from problem_templates.format import Template
from problem_templates.presenting import Presenter, hint_count
from problem_templates.variant import Variant
from problem_templates.verdicts import Mark
from quizzes.prepared import Prepared

from .models import HintOpened, Problem, Response
from .sitting import Sitting


@Prepared
def _responses(problem: Problem) -> QuerySet[Response]:
    return Response.objects.filter(problem=problem)


@Prepared
def _hints(problem: Problem) -> QuerySet[HintOpened]:
    return HintOpened.objects.filter(problem=problem)


def is_blank(text: str) -> bool:
    """A row of drop-down lists with nothing picked sends only commas."""
    return not text.strip(" ,")


@dataclass
class Work:
    problem: Problem
    sitting: Sitting | None  # None in practice, where nothing is limited and nothing costs.
    responses: list[Response]
    hints: list[HintOpened]

    @classmethod
    def on(cls, problem: Problem, now: datetime, sitting: Sitting | None = None) -> "Work":
        sitting = sitting or (Sitting.of(problem.attempt, now) if problem.attempt else None)
        if hasattr(problem, "_prefetched_objects_cache"):
            return cls(problem, sitting, list(problem.responses.all()), list(problem.hints.all()))
        return cls(problem, sitting, _responses(problem), _hints(problem))

    @cached_property
    def template(self) -> Template:
        return self.problem.template

    @cached_property
    def variant(self) -> Variant:
        return Variant.from_json(self.problem.variant)

    @property
    def decimal_mark(self) -> str:
        return self.problem.course.decimal_mark if self.problem.course else "."

    @cached_property
    def presenter(self) -> Presenter:
        return Presenter(self.template, self.variant, self.decimal_mark)

    @property
    def parts(self) -> list["Part"]:
        return [Part(self, name) for name in self.template.parts]

    @property
    def is_open(self) -> bool:
        has_ended = self.problem.solution_shown_at or self.problem.left_at or self.problem.is_replaced
        return not has_ended and not (self.sitting and self.sitting.is_over)

    @property
    def marks_at_once(self) -> bool:
        return self.sitting is None or self.sitting.marks_at_once

    @property
    def shows_verdicts(self) -> bool:
        return self.sitting is None or self.sitting.shows_verdicts

    @property
    def is_finished(self) -> bool:
        return not any(part.is_open for part in self.parts)

    @property
    def offers_solution(self) -> bool:
        return self.sitting is None or self.sitting.shows_solution(is_finished=self.is_finished)

    @property
    def shows_solution(self) -> bool:
        return self.problem.solution_shown_at is not None and self.offers_solution

    @property
    def standing(self) -> dict[str, Mark]:
        """Each part's latest readable answer, from which later parts may follow."""
        return {response.part: response.mark for response in self.responses if response.spends_a_try}

    @property
    def credit(self) -> float:
        weights = {name: part.weight for name, part in self.template.parts.items()}
        return sum(part.credit * weights[part.name] for part in self.parts) / sum(weights.values())

    @property
    def worth(self) -> float:
        """An assignment that adapts is marked as a whole, so its problems have no points of their own."""
        adapts = self.sitting and self.sitting.assignment.adapts
        return self.problem.pool.points if self.problem.pool and not adapts else 0

    @property
    def points(self) -> float:
        return self.credit * self.worth

    @property
    def answered(self) -> int:
        return sum(not is_blank(part.text) for part in self.parts)


@dataclass(frozen=True)
class Part:
    work: Work
    name: str

    @property
    def responses(self) -> list[Response]:
        return [response for response in self.work.responses if response.part == self.name]

    @property
    def latest(self) -> Response | None:
        return next(reversed(self.responses), None)

    @property
    def text(self) -> str:
        """What belongs in the box."""
        if draft := self.work.problem.drafts.get(self.name):
            return draft["text"]
        return self.latest.text if self.latest else ""

    def decimal_mark_of(self, text: str) -> str:
        """A saved text keeps the meaning that it was typed with, though the course's mark changes."""
        draft = self.work.problem.drafts.get(self.name)
        return draft["decimal_mark"] if draft and draft["text"] == text else self.work.decimal_mark

    @property
    def tries_left(self) -> int | None:
        sitting = self.work.sitting
        if sitting is None or sitting.assignment.tries is None or not sitting.marks_at_once:
            return None
        # A draft that was marked while a later answer waited its turn must not take that answer's try.
        counted = [each for each in self.responses if not (each.is_from_draft and sitting.is_overtaken)]
        return max(0, sitting.assignment.tries - sum(response.spends_a_try for response in counted))

    @property
    def can_improve(self) -> bool:
        """A carried part stays open, so that a student who mends the first error can finish the job."""
        is_right = any(response.verdict == "correct" for response in self.responses)
        return not (is_right and self.work.marks_at_once) and self.tries_left != 0

    @property
    def is_open(self) -> bool:
        return self.work.is_open and self.can_improve

    @property
    def hints_opened(self) -> int:
        return sum(hint.part == self.name for hint in self.work.hints)

    @property
    def hints_left(self) -> int:
        is_offered = self.is_open and (self.work.sitting is None or self.work.sitting.assignment.hints)
        return hint_count(self.work.template, self.name) - self.hints_opened if is_offered else 0

    @property
    def credit(self) -> float:
        """A part keeps its best mark."""
        earned = (response.credit * self._worth(response) for response in self.responses)
        return max([self.work.problem.kept_credit, *earned])

    def _worth(self, response: Response) -> float:
        hints = sum(hint.part == self.name and hint.at < response.sent_at for hint in self.work.hints)
        return self.work.sitting.worth(response.sent_at, hints) if self.work.sitting else 1.0
