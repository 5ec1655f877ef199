"""Mastery homework and the adaptive quiz: what comes next, and what the work so far is worth.

Both are worked out from the attempt's own responses alone, so a mark can always be rebuilt and explained.
"""

import random
from dataclasses import dataclass
from datetime import datetime
from statistics import fmean

from django.core.exceptions import ValidationError

import learning
from problem_templates.drawing import draw
from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.library.models import Item
from quizzes.progress.catalogue import catalogue_of, guess, outline, skill_title, skill_topics
from quizzes.progress.selectors import shared

from .evidence import given_up, tried
from .models import Calibration
from .selectors import withheld_items, works_of
from .sitting import Sitting
from .work import Work

# Mastery homework is marked on the model's first estimates, which are the same for everyone, always.
_UNTAUGHT = learning.Shared()


@dataclass(frozen=True)
class Pick:
    item: Item
    skill: str = ""
    reason: str = ""


@dataclass(frozen=True)
class Goal:
    skill: str
    fraction: float  # The best that the student has reached, from 0 to 1.

    @property
    def title(self) -> str:
        return skill_title(self.skill)

    @property
    def topic(self) -> str:
        return skill_topics().get(self.skill, "")


@dataclass(frozen=True)
class Outcome:
    share: float  # Of the assignment's points, after any late penalty.
    explanation: str
    goals: tuple[Goal, ...] = ()


def outcome(sitting: Sitting) -> Outcome:
    score = _mastery_outcome if sitting.assignment.kind == Assignment.Kind.MASTERY else _quiz_outcome
    return score(sitting, works_of(sitting))


def next_pick(
    assignment: Assignment, student: User, works: list[Work], now: datetime, chance: random.Random
) -> Pick | None:
    """The next problem, or None when the assignment has asked enough."""
    items = {item.name: item for item in _items(assignment)}
    if assignment.kind == Assignment.Kind.ADAPTIVE:
        quiz = _quiz(assignment)
        name = quiz.next_question(_answers(quiz, works), chance)
        return Pick(items[name]) if name else None
    state, best = _replay(assignment.skills, works)
    left = [skill for skill in best if best[skill] < 1]
    if not left or len(works) >= (assignment.most_problems or 0):
        return None
    withheld = withheld_items(student, now, for_mastery=True)
    choice = learning.choose(
        state,
        shared(),
        catalogue_of(item for item in items.values() if item.pk not in withheld),
        now,
        recent=[work.problem.revision.item.name for work in works],
        skills=left,
        rng=chance,
    )
    if choice is None:
        raise ValidationError(
            "The problems for this are part of other work that you have open. Do that first."
        )
    # Homework starts from a blank record, so a skill that is new to it may be old to the student.
    reason = choice.reason.replace("Something new:", "Next skill:")
    return Pick(items[choice.template], choice.skill, reason)


def build_quiz(assignment: Assignment, templates: list[learning.Template]) -> learning.Quiz:
    try:
        return learning.Quiz.build(
            templates,
            shared(),
            minimum=assignment.fewest_problems or 1,
            maximum=assignment.most_problems or 1,
            precision=(assignment.margin or 0) / 100,
        )
    except ValueError as error:
        raise ValidationError(str(error)) from None


def _items(assignment: Assignment) -> list[Item]:
    return list(Item.objects.filter(pools__assignment=assignment).defer("words"))


def _replay(
    skills: list[str], works: list[Work], until: datetime | None = None
) -> tuple[learning.Student, dict[str, float]]:
    state, best = learning.Student(), dict.fromkeys(skills, 0.0)
    for work in works:
        skipped = given_up(work, work.problem.left_at) if work.problem.left_at else ()
        for entry in [*tried(work), *skipped]:
            if until is None or entry.time <= until:
                learning.record(state, _UNTAUGHT, entry.evidence)
        for skill in best:
            best[skill] = max(best[skill], learning.homework_credit(state, _UNTAUGHT, [skill]))
    return state, best


def _mastery_outcome(sitting: Sitting, works: list[Work]) -> Outcome:
    assignment = sitting.assignment
    best = _replay(assignment.skills, works)[1]
    share, mastered = fmean(best.values()), sum(fraction == 1 for fraction in best.values())
    words = f"Skills mastered: {mastered} of {len(best)}."
    if mastered < len(best):
        words += " A skill that is not yet mastered earns part of its points."
    if (kept := sitting.worth(sitting.now, 0)) < 1:
        late = share - fmean(_replay(assignment.skills, works, sitting.terms.due_at)[1].values())
        if late > 0:
            share -= late * (1 - kept)
            words += f" What was gained after the due time loses {assignment.late_penalty} %."
    return Outcome(share, words, tuple(Goal(*each) for each in best.items()))


def _quiz(assignment: Assignment) -> learning.Quiz:
    """The first person to start fixes how hard each question counts as being."""
    frozen = Calibration.objects.filter(assignment=assignment).first()
    if frozen is None:
        quiz = build_quiz(assignment, [outline(item, _guesses(item)) for item in _items(assignment)])
        frozen, _ = Calibration.objects.get_or_create(
            assignment=assignment, defaults={"quiz": quiz.to_json()}
        )
    return learning.Quiz.from_json(frozen.quiz)


def _guesses(item: Item) -> dict[str, float]:
    if item.kind != "concept":
        return {}
    template = item.newest_revision().template
    variant = draw(template, 0)
    return {part: guess(template, variant, part) for part in template.parts}


def _answers(quiz: learning.Quiz, works: list[Work]) -> list[tuple[str, list[float]]]:
    """A question that was passed over earns nothing. One that time cut off unanswered was never asked."""
    answers = []
    for work in works:
        if work.problem.left_at or work.responses:
            name = work.problem.revision.item.name
            credits = [max((each.credit for each in part.responses), default=0.0) for part in work.parts]
            parts = len(quiz.questions[name].easiness)  # An upgrade of the bank may have changed the number.
            answers.append((name, credits if len(credits) == parts else [fmean(credits)] * parts))
    return answers


def _quiz_outcome(sitting: Sitting, works: list[Work]) -> Outcome:
    quiz = _quiz(sitting.assignment)
    result = quiz.result(_answers(quiz, works))
    kept = fmean([sitting.worth(each.sent_at, 0) for work in works for each in work.responses] or [1])
    late = f" Late answers then take {100 * (1 - kept):.0f} % of that away." if kept < 1 else ""
    return Outcome(result.score * kept, result.explanation + late)
