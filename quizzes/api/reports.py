from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.assignments.selectors import assignment_set_by
from quizzes.reports.report import report

from .base import View
from .gradebook import SECTION


class ScoreBand(serializers.Serializer):
    low = serializers.IntegerField(help_text="From this percentage up to the next band's.")
    students = serializers.IntegerField()


class QuestionFigures(serializers.Serializer):
    template = serializers.CharField(source="item.name")
    title = serializers.CharField(source="item.title")
    students = serializers.IntegerField()
    average = serializers.FloatField(help_text="The share of its marks that was earned, from 0 to 1.")
    first_try = serializers.FloatField()
    difficulty = serializers.CharField(help_text="easy, medium or hard")
    discrimination = serializers.FloatField(
        allow_null=True, help_text="Its correlation with the average on the other questions."
    )
    reading = serializers.CharField()


class ClassSlip(serializers.Serializer):
    what = serializers.CharField(help_text="Markdown.")
    where = serializers.CharField(help_text="Markdown.")
    students = serializers.IntegerField()
    out_of = serializers.IntegerField()


class IdleStudent(serializers.Serializer):
    student = serializers.IntegerField(source="user.pk")
    name = serializers.CharField(source="user.name")
    username = serializers.CharField(source="user.username")
    section = serializers.CharField()


class AssignmentReport(serializers.Serializer):
    students = serializers.IntegerField()
    excused = serializers.IntegerField()
    in_progress = serializers.IntegerField()
    not_started = IdleStudent(many=True)
    mean = serializers.FloatField(allow_null=True, help_text="In per cent.")
    median = serializers.FloatField(allow_null=True, help_text="In per cent.")
    distribution = ScoreBand(many=True)
    questions = QuestionFigures(many=True)
    slips = ClassSlip(many=True)
    wrong_options = ClassSlip(many=True)


class Report(View):
    @extend_schema(
        summary="How the class did on an assignment", parameters=[SECTION], responses=AssignmentReport
    )
    def get(self, request: Request, assignment_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        found = report(assignment, section=request.query_params.get("section", ""))
        return Response(AssignmentReport(found).data)


urlpatterns = [path("assignments/<int:assignment_id>/report/", Report.as_view(), name="api-report")]
