"""A student's work as JSON. The student's serializers hold nothing that is not yet due to them."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from problem_templates.presenting import hints, solution
from quizzes.attempts.selectors import works_of
from quizzes.attempts.sitting import Sitting
from quizzes.attempts.work import Part, Work


class Try(serializers.Serializer):
    text = serializers.CharField()
    sent_at = serializers.DateTimeField()
    verdict = serializers.CharField()
    credit = serializers.FloatField()
    message = serializers.CharField()
    diagnosis = serializers.CharField()


class StudentPart(serializers.Serializer):
    name = serializers.CharField()
    ask = serializers.SerializerMethodField()
    kind = serializers.SerializerMethodField()
    unit = serializers.SerializerMethodField()
    prompts = serializers.SerializerMethodField()
    options = serializers.SerializerMethodField(
        help_text="Answer with their numbers from 1, such as 2 or 1,3."
    )
    text = serializers.CharField(help_text="The saved draft, or else the last answer.")
    is_open = serializers.BooleanField()
    tries_left = serializers.IntegerField(allow_null=True)
    hints_left = serializers.IntegerField()
    hints_html = serializers.SerializerMethodField()
    tries = serializers.SerializerMethodField(help_text="Empty while verdicts are withheld.")

    def get_ask(self, part: Part) -> str:
        return part.work.presenter.fill(part.work.presenter.ask(part.name))

    def get_kind(self, part: Part) -> str:
        question = part.work.template.questions.get(part.name)
        return question.kind if question else "number"

    def get_unit(self, part: Part) -> str:
        step = part.work.template.steps.get(part.name)
        return step.unit.text if step else ""

    def get_prompts(self, part: Part) -> list[str]:
        page = part.work.presenter
        return (
            [page.fill(text) for text in page.prompts(part.name)] if part.name in page.variant.deals else []
        )

    def get_options(self, part: Part) -> list[str]:
        dealt = part.work.variant.deals.get(part.name)
        return [part.work.presenter.fill(text) for text in dealt.options] if dealt else []

    def get_hints_html(self, part: Part) -> list[str]:
        return [
            hint.idea + hint.equation for hint in hints(part.work.presenter, part.name, part.hints_opened)
        ]

    def shows_tries(self, part: Part) -> bool:
        return part.work.shows_verdicts

    @extend_schema_field(Try(many=True))
    def get_tries(self, part: Part) -> list[dict[str, Any]]:
        shown = part.responses if self.shows_tries(part) else []
        return [{**Try(each).data, "message": part.work.presenter.fill(each.message)} for each in shown]


class TeacherPart(StudentPart):
    def shows_tries(self, part: Part) -> bool:
        return True


class Solution(serializers.Serializer):
    answers = serializers.DictField(child=serializers.CharField())
    steps_html = serializers.ListField(child=serializers.CharField())


class StudentProblem(serializers.Serializer):
    id = serializers.IntegerField(source="problem.pk")
    title = serializers.CharField(source="template.title")
    statement = serializers.CharField(source="presenter.statement_text", help_text="Markdown with $LaTeX$.")
    figure_svg = serializers.CharField(source="presenter.figure")
    decimal_mark = serializers.CharField(help_text="With which numbers are shown, and answers are read.")
    out_of = serializers.FloatField(source="worth")
    credit = serializers.SerializerMethodField(help_text="From 0 to 1, or null while verdicts are withheld.")
    parts = StudentPart(many=True)
    offers_solution = serializers.BooleanField()
    solution = serializers.SerializerMethodField()

    def shows_solution(self, work: Work) -> bool:
        return work.shows_solution

    def get_credit(self, work: Work) -> float | None:
        return work.credit if work.shows_verdicts else None

    @extend_schema_field(Solution(allow_null=True))
    def get_solution(self, work: Work) -> dict[str, Any] | None:
        if not self.shows_solution(work):
            return None
        steps = [
            " ".join([each.heading, *each.equations, *each.reasons]) for each in solution(work.presenter)
        ]
        return {"answers": work.presenter.answer_texts(), "steps_html": steps}


class TeacherProblem(StudentProblem):
    parts = TeacherPart(many=True)

    def shows_solution(self, work: Work) -> bool:
        return True

    def get_credit(self, work: Work) -> float | None:
        return work.credit


class StudentAttempt(serializers.Serializer):
    id = serializers.IntegerField(source="attempt.pk")
    assignment = serializers.IntegerField(source="assignment.pk")
    student = serializers.IntegerField(source="attempt.student_id")
    started_at = serializers.DateTimeField(source="attempt.started_at")
    ends_at = serializers.DateTimeField()
    is_over = serializers.BooleanField()
    points = serializers.SerializerMethodField(help_text="Null while verdicts are withheld.")
    problems = serializers.SerializerMethodField()

    def get_points(self, sitting: Sitting) -> float | None:
        return sitting.attempt.points if sitting.shows_verdicts else None

    @extend_schema_field(StudentProblem(many=True))
    def get_problems(self, sitting: Sitting) -> Any:
        return StudentProblem(works_of(sitting), many=True).data


class TeacherAttempt(StudentAttempt):
    def get_points(self, sitting: Sitting) -> float | None:
        return sitting.attempt.points

    @extend_schema_field(TeacherProblem(many=True))
    def get_problems(self, sitting: Sitting) -> Any:
        return TeacherProblem(works_of(sitting), many=True).data
