"""Simulated students, who make the slips that the templates know of and carry them forward."""

import random
from dataclasses import dataclass
from itertools import islice

import numpy as np

from problem_templates.expressions import Number
from problem_templates.format import Template
from problem_templates.numeric.graph import reworking, run
from problem_templates.numeric.slips import slips
from problem_templates.presenting import Presenter
from problem_templates.variant import Variant
from quizzes.accounts.models import User
from quizzes.assignments.models import MOST_PROBLEMS, Assignment
from quizzes.attempts.answering import answer, open_hint
from quizzes.attempts.dealing import move_on, start_attempt
from quizzes.attempts.grading import hand_in
from quizzes.attempts.models import Problem
from solvers.quantities import show

# The first few slips are the likeliest, so a class shares them, as real ones do.
SLIP_ODDS = [6, 2, 1]


@dataclass
class SimulatedStudent:
    user: User
    ability: float  # The chance of getting a part right.
    chance: random.Random

    def sit(self, assignment: Assignment, *, most: int = MOST_PROBLEMS, by: Template | None = None) -> None:
        """Work through an assignment. With `by`, that template's physics is used instead of the key's."""
        attempt = start_attempt(assignment=assignment, student=self.user)
        waiting = list(attempt.problems.all())
        for problem in islice(waiting, most):  # The list grows as an assignment adapts.
            self.work_on(problem, by=by)
            if assignment.adapts and (following := move_on(problem=problem)):
                waiting.append(following)
        if assignment.kind == Assignment.Kind.QUIZ:
            hand_in(attempt=attempt)

    def work_on(self, problem: Problem, *, by: Template | None = None) -> None:
        """Answer every part. One who is told of a slip may take a hint and try again."""
        page = Presenter(by or problem.template, Variant.from_json(problem.variant))
        work = answer(problem=problem, typed=self.answers(page))
        missed = [part for part in work.parts if part.credit < 1]
        if missed and work.marks_at_once and self._knows():
            if missed[0].hints_left:
                open_hint(problem=problem, part=missed[0].name, number=1)
            again = self.answers(page)
            answer(problem=problem, typed={part.name: again[part.name] for part in missed})

    def answers(self, page: Presenter) -> dict[str, str]:
        template, texts, slipped = page.template, {}, dict[str, Number]()
        for name in template.parts:
            if name in template.questions:
                texts[name] = page.answer_texts()[name] if self._knows() else self._guess(page, name)
                continue
            likely = [] if self._knows() else slips(template, name)[: len(SLIP_ODDS)]
            slip = self.chance.choices(likely, SLIP_ODDS[: len(likely)])[0] if likely else None
            with np.errstate(all="ignore"):
                value = run(slip.program if slip else reworking(template, name, slipped), page.values)[name]
            if not np.isfinite(value):
                texts[name] = "not sure"
                continue
            if slip:
                slipped[name] = Number(float(value))
            texts[name] = show(
                value, template.units[name], None if template.steps[name].kind == "count" else 3
            )
        return texts

    def _knows(self) -> bool:
        return self.chance.random() < self.ability

    def _guess(self, page: Presenter, name: str) -> str:
        dealt = page.variant.deals[name]
        numbers = [str(number) for number, _ in enumerate(dealt.options, 1)]
        count = min(len(dealt.rows), len(numbers)) if page.template.questions[name].pairs_up else 1
        return ",".join(self.chance.sample(numbers, count)) if numbers else "not sure"
