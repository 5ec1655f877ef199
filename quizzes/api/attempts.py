"""Doing an assignment or practising, and a teacher's look at it."""

from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.assignments.selectors import assignment_seen_by, assignment_set_by
from quizzes.attempts import answering, dealing, flags, grading
from quizzes.attempts.arrival import arrived_at
from quizzes.attempts.models import LONGEST_ANSWER, Flag
from quizzes.attempts.selectors import (
    attempt_on,
    attempt_supervised_by,
    open_flag,
    open_flags,
    own_attempt,
    own_problem,
)
from quizzes.courses.selectors import student_in
from quizzes.gradebook.grades import tasks_of

from .bank import TemplateName
from .base import View
from .paging import PagedView
from .work import StudentAttempt, StudentProblem, TeacherAttempt


class Task(serializers.Serializer):
    assignment = serializers.IntegerField(source="terms.assignment.pk")
    course = serializers.IntegerField(source="terms.assignment.course_id")
    title = serializers.CharField(source="terms.assignment.title")
    kind = serializers.CharField(source="terms.assignment.kind")
    due_at = serializers.DateTimeField(source="terms.due_at")
    is_open = serializers.BooleanField()
    status = serializers.CharField(source="grade.status")
    points = serializers.FloatField(source="grade.points", allow_null=True)
    out_of = serializers.FloatField(source="terms.assignment.points")


class Typed(serializers.Serializer):
    typed = serializers.DictField(
        child=serializers.CharField(max_length=LONGEST_ANSWER, allow_blank=True, trim_whitespace=False),
        help_text="The text for each part, by its name.",
    )


class HintWanted(serializers.Serializer):
    part = serializers.CharField(max_length=60)
    number = serializers.IntegerField(
        min_value=1, help_text="1 for the first hint. Asking again costs nothing more."
    )


class PracticeWanted(serializers.Serializer):
    template = TemplateName()


class ProblemFlag(serializers.ModelSerializer):
    class Meta:
        model = Flag
        fields = ["id", "problem", "comment", "raised_at"]
        read_only_fields = ["problem"]


class Tasks(View):
    @extend_schema(summary="Your assignments as a student", responses=Task(many=True))
    def get(self, request: Request) -> Response:
        return Response(Task(tasks_of(self.user, timezone.now()), many=True).data)


class Start(View):
    @extend_schema(summary="Start an assignment, or come back to it", request=None, responses=StudentAttempt)
    def post(self, request: Request, assignment_id: int) -> Response:
        attempt = dealing.start_attempt(
            assignment=assignment_seen_by(self.user, assignment_id), student=self.user
        )
        return Response(StudentAttempt(grading.up_to_date(attempt)).data)


class OneAttempt(View):
    @extend_schema(summary="Your attempt", responses=StudentAttempt)
    def get(self, request: Request, attempt_id: int) -> Response:
        return Response(StudentAttempt(grading.up_to_date(own_attempt(self.user, attempt_id))).data)


class HandIn(View):
    @extend_schema(summary="Hand in", request=None, responses=StudentAttempt)
    def post(self, request: Request, attempt_id: int) -> Response:
        return Response(StudentAttempt(grading.hand_in(attempt=own_attempt(self.user, attempt_id))).data)


class StudentWork(View):
    @extend_schema(summary="A student's work, with the answers, for their teacher", responses=TeacherAttempt)
    def get(self, request: Request, assignment_id: int, user_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        attempt = attempt_on.or_404(assignment, student_in(assignment.course, user_id).user)
        return Response(TeacherAttempt(grading.up_to_date(attempt)).data)


class Reopen(View):
    @extend_schema(
        summary="Undo a student's hand-in and restart their clock", request=None, responses=TeacherAttempt
    )
    def post(self, request: Request, attempt_id: int) -> Response:
        sitting = grading.reopen(attempt=attempt_supervised_by(self.user, attempt_id), by=self.user)
        return Response(TeacherAttempt(sitting).data)


class Practice(View):
    @extend_schema(
        summary="Practise a template, with fresh numbers",
        request=PracticeWanted,
        responses={201: StudentProblem},
    )
    def post(self, request: Request) -> Response:
        problem = dealing.deal_practice(student=self.user, item=self.read(PracticeWanted)["template"])
        return Response(StudentProblem(grading.current_work(problem)).data, 201)


class OneProblem(View):
    @extend_schema(summary="Your problem", responses=StudentProblem)
    def get(self, request: Request, problem_id: int) -> Response:
        return Response(StudentProblem(grading.current_work(own_problem(self.user, problem_id))).data)


class Answers(View):
    @extend_schema(summary="Answer parts of a problem", request=Typed, responses=StudentProblem)
    def post(self, request: Request, problem_id: int) -> Response:
        work = answering.answer(
            problem=own_problem(self.user, problem_id), at=arrived_at(request), **self.read(Typed)
        )
        return Response(StudentProblem(work).data)


class Save(View):
    @extend_schema(summary="Save answers without spending a try", request=Typed, responses={204: None})
    def post(self, request: Request, problem_id: int) -> Response:
        answering.answer(
            problem=own_problem(self.user, problem_id),
            typed={},
            drafts=self.read(Typed)["typed"],
            at=arrived_at(request),
        )
        return Response(status=204)


class Hints(View):
    @extend_schema(summary="Open a hint", request=HintWanted, responses=StudentProblem)
    def post(self, request: Request, problem_id: int) -> Response:
        work = answering.open_hint(
            problem=own_problem(self.user, problem_id), at=arrived_at(request), **self.read(HintWanted)
        )
        return Response(StudentProblem(work).data)


class Solutions(View):
    @extend_schema(
        summary="Show the solution, which ends the problem", request=None, responses=StudentProblem
    )
    def post(self, request: Request, problem_id: int) -> Response:
        return Response(
            StudentProblem(answering.show_solution(problem=own_problem(self.user, problem_id))).data
        )


class Flags(View):
    @extend_schema(summary="Flag a fault in your problem", request=ProblemFlag, responses={201: ProblemFlag})
    def post(self, request: Request, problem_id: int) -> Response:
        flag = flags.raise_flag(problem=own_problem(self.user, problem_id), **self.read(ProblemFlag))
        return Response(ProblemFlag(flag).data, 201)


class OpenFlags(PagedView):
    @extend_schema(summary="Open flags in the courses that you teach", responses=ProblemFlag(many=True))
    def get(self, request: Request) -> Response:
        return self.page_of(open_flags(self.user), ProblemFlag)


class ResolveFlag(View):
    @extend_schema(summary="Mark a flag as dealt with", request=None, responses={204: None})
    def post(self, request: Request, flag_id: int) -> Response:
        flags.resolve_flag(flag=open_flag(self.user, flag_id))
        return Response(status=204)


urlpatterns = [
    path("tasks/", Tasks.as_view(), name="api-tasks"),
    path("assignments/<int:assignment_id>/attempt/", Start.as_view(), name="api-start"),
    path(
        "assignments/<int:assignment_id>/students/<int:user_id>/work/",
        StudentWork.as_view(),
        name="api-student-work",
    ),
    path("attempts/<int:attempt_id>/", OneAttempt.as_view(), name="api-attempt"),
    path("attempts/<int:attempt_id>/hand-in/", HandIn.as_view(), name="api-hand-in"),
    path("attempts/<int:attempt_id>/reopen/", Reopen.as_view(), name="api-reopen"),
    path("practice/", Practice.as_view(), name="api-practice"),
    path("problems/<int:problem_id>/", OneProblem.as_view(), name="api-problem"),
    path("problems/<int:problem_id>/answers/", Answers.as_view(), name="api-answers"),
    path("problems/<int:problem_id>/save/", Save.as_view(), name="api-save-answers"),
    path("problems/<int:problem_id>/hints/", Hints.as_view(), name="api-hints"),
    path("problems/<int:problem_id>/solution/", Solutions.as_view(), name="api-solution"),
    path("problems/<int:problem_id>/flags/", Flags.as_view(), name="api-flags"),
    path("flags/", OpenFlags.as_view(), name="api-open-flags"),
    path("flags/<int:flag_id>/resolve/", ResolveFlag.as_view(), name="api-resolve-flag"),
]
