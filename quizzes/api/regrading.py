from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.assignments.selectors import assignment_set_by
from quizzes.library.models import Item
from quizzes.regrading import services
from quizzes.regrading.models import Move, Regrade
from quizzes.regrading.selectors import copies_for, items_of, job_of, moves_of, regrade_seen_by, summary_of

from .base import View
from .jobs import JobState
from .paging import PagedView


class Correction(serializers.Serializer):
    template = serializers.CharField(help_text="The id of one of the assignment's templates.")
    copy = serializers.CharField(required=False, help_text="The course's own template that replaces it.")
    tolerance = serializers.FloatField(required=False, help_text="In per cent.")
    part = serializers.CharField(required=False, help_text="Which takes the tolerance. All, if left out.")
    never_lower = serializers.BooleanField(default=False)
    deal_again = serializers.BooleanField(default=False)


class GradeMove(serializers.ModelSerializer):
    student = serializers.IntegerField(source="attempt.student_id")

    class Meta:
        model = Move
        fields = ["student", "before", "after", "fate", "cause"]


class RegradeState(serializers.ModelSerializer):
    template = serializers.CharField(source="item.name")
    job = serializers.SerializerMethodField()
    summary = serializers.SerializerMethodField()

    class Meta:
        model = Regrade
        fields = ["id", "template", "correction", "never_lower", "deal_again", "applied_at", "job", "summary"]

    @extend_schema_field(JobState(allow_null=True))
    def get_job(self, regrade: Regrade) -> object:
        return JobState(job).data if (job := job_of(regrade)) else None

    def get_summary(self, regrade: Regrade) -> dict[str, int]:
        return summary_of(regrade)


def _named(items: QuerySet[Item], field: str, name: str) -> Item:
    if item := items.filter(name=name).first():
        return item
    raise serializers.ValidationError({field: ["There is no such template here."]})


class Regrades(View):
    @extend_schema(summary="Start a dry run of a regrade", request=Correction, responses={202: RegradeState})
    def post(self, request: Request, assignment_id: int) -> Response:
        assignment, fields = assignment_set_by(self.user, assignment_id), self.read(Correction)
        item = _named(items_of(assignment), "template", fields.pop("template"))
        if "copy" in fields:
            fields["copy"] = _named(copies_for(assignment), "copy", fields["copy"])
        regrade = services.try_regrade(assignment=assignment, item=item, by=self.user, **fields)
        return Response(RegradeState(regrade).data, 202)


class OneRegrade(View):
    @extend_schema(summary="How far a regrade is", responses=RegradeState)
    def get(self, request: Request, regrade_id: int) -> Response:
        return Response(RegradeState(regrade_seen_by(self.user, regrade_id)).data)


class Moves(PagedView):
    @extend_schema(summary="Whose grade a regrade moves", responses=GradeMove(many=True))
    def get(self, request: Request, regrade_id: int) -> Response:
        return self.page_of(moves_of(regrade_seen_by(self.user, regrade_id)), GradeMove)


class Apply(View):
    @extend_schema(summary="Apply a regrade", request=None, responses={202: RegradeState})
    def post(self, request: Request, regrade_id: int) -> Response:
        regrade = services.apply_regrade(regrade=regrade_seen_by(self.user, regrade_id), by=self.user)
        return Response(RegradeState(regrade).data, 202)


urlpatterns = [
    path("assignments/<int:assignment_id>/regrades/", Regrades.as_view(), name="api-regrades"),
    path("regrades/<int:regrade_id>/", OneRegrade.as_view(), name="api-regrade"),
    path("regrades/<int:regrade_id>/moves/", Moves.as_view(), name="api-regrade-moves"),
    path("regrades/<int:regrade_id>/apply/", Apply.as_view(), name="api-apply-regrade"),
]
