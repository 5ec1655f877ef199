"""Assignments as their teacher sees them."""

from typing import Any

from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.assignments import services
from quizzes.assignments.models import POINTS, SETTINGS, Arrangement, Assignment, Pool
from quizzes.assignments.selectors import assignment_set_by, pool_set_by
from quizzes.courses.models import Course
from quizzes.courses.selectors import course_taught_by, student_in

from .bank import TemplateName
from .base import View
from .jobs import JobState


def out_of(**options: Any) -> serializers.FloatField:
    """In the API, `points` are always those earned."""
    return serializers.FloatField(source="points", validators=POINTS, **options)


class ProblemPool(serializers.ModelSerializer):
    templates = TemplateName(source="items", many=True, allow_empty=False)
    out_of = out_of(required=False, help_text="For each problem dealt.")

    class Meta:
        model = Pool
        fields = ["id", "templates", "pick", "out_of"]


class PoolWorth(serializers.Serializer):
    out_of = out_of()


class AssignmentSettings(serializers.ModelSerializer):
    """A time with no offset is in the course's zone."""

    class Meta:
        model = Assignment
        fields = SETTINGS


class SetAssignment(AssignmentSettings):
    pools = ProblemPool(many=True, allow_empty=False)
    out_of = serializers.FloatField(source="points", read_only=True)
    skills = serializers.ListField(child=serializers.CharField(), read_only=True)

    class Meta(AssignmentSettings.Meta):
        read_only_fields = ["course", "fewest_problems", "most_problems", "margin"]
        fields = ["id", "kind", *SETTINGS, "pools", "out_of", "skills", *read_only_fields]

    def validate_kind(self, kind: str) -> str:
        if kind not in (Assignment.Kind.HOMEWORK, Assignment.Kind.QUIZ):
            raise serializers.ValidationError(
                "Choose homework or quiz. The kinds that adapt have their own routes."
            )
        return kind


class StudentArrangement(serializers.ModelSerializer):
    class Meta:
        model = Arrangement
        fields = ["due_at", "extra_minutes", "excused", "points", "comment"]


class InCourseZone(View):
    def read_in(self, course: Course, serializer: Any, *, partial: bool = False) -> dict[str, Any]:
        with timezone.override(course.zone):
            return self.read(serializer, partial=partial)


class Assignments(InCourseZone):
    @extend_schema(summary="A course's assignments", responses=SetAssignment(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        found = course_taught_by(self.user, course_id).assignments.prefetch_related("pools__items")
        return Response(SetAssignment(found, many=True).data)

    @extend_schema(summary="Set an assignment", request=SetAssignment, responses={201: SetAssignment})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        fields = self.read_in(course, SetAssignment)
        pools = [services.PoolPlan(**pool) for pool in fields.pop("pools")]
        created = services.create_assignment(course=course, pools=pools, by=self.user, **fields)
        return Response(SetAssignment(created).data, 201)


class OneAssignment(InCourseZone):
    @extend_schema(summary="An assignment that you set", responses=SetAssignment)
    def get(self, request: Request, assignment_id: int) -> Response:
        return Response(SetAssignment(assignment_set_by(self.user, assignment_id)).data)

    @extend_schema(summary="Change an assignment", request=AssignmentSettings, responses=SetAssignment)
    def patch(self, request: Request, assignment_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        fields = self.read_in(assignment.course, AssignmentSettings, partial=True)
        return Response(
            SetAssignment(services.edit_assignment(assignment=assignment, by=self.user, **fields)).data
        )

    @extend_schema(summary="Delete an assignment that nobody has started", responses={204: None})
    def delete(self, request: Request, assignment_id: int) -> Response:
        services.delete_assignment(assignment=assignment_set_by(self.user, assignment_id), by=self.user)
        return Response(status=204)


class Close(View):
    @extend_schema(
        summary="Close an assignment now and grade the class", request=None, responses={202: JobState}
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        job = services.close_now(assignment=assignment_set_by(self.user, assignment_id), by=self.user)
        return Response(JobState(job).data, 202)


class Pools(View):
    @extend_schema(summary="Add a problem or a pool", request=ProblemPool, responses={201: SetAssignment})
    def post(self, request: Request, assignment_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        services.add_pools(
            assignment=assignment, pools=[services.PoolPlan(**self.read(ProblemPool))], by=self.user
        )
        return Response(SetAssignment(assignment_set_by(self.user, assignment_id)).data, 201)


class OnePool(View):
    @extend_schema(
        summary="Change what a pool's problems are out of", request=PoolWorth, responses=ProblemPool
    )
    def put(self, request: Request, pool_id: int) -> Response:
        pool = pool_set_by(self.user, pool_id)
        services.set_points(pool=pool, by=self.user, **self.read(PoolWorth))
        return Response(ProblemPool(pool).data)

    @extend_schema(summary="Remove a pool that nobody has been dealt", responses={204: None})
    def delete(self, request: Request, pool_id: int) -> Response:
        services.remove_pool(pool=pool_set_by(self.user, pool_id), by=self.user)
        return Response(status=204)


class Arrangements(InCourseZone):
    @extend_schema(
        summary="Grant an extension or extra time, excuse a student, or change their mark",
        request=StudentArrangement,
        responses=StudentArrangement,
    )
    def patch(self, request: Request, assignment_id: int, user_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        student = student_in(assignment.course, user_id).user
        fields = self.read_in(assignment.course, StudentArrangement, partial=True)
        arranged = services.arrange(assignment=assignment, student=student, by=self.user, **fields)
        return Response(StudentArrangement(arranged).data)


urlpatterns = [
    path("courses/<int:course_id>/assignments/", Assignments.as_view(), name="api-assignments"),
    path("assignments/<int:assignment_id>/", OneAssignment.as_view(), name="api-assignment"),
    path("assignments/<int:assignment_id>/close/", Close.as_view(), name="api-close"),
    path("assignments/<int:assignment_id>/pools/", Pools.as_view(), name="api-pools"),
    path(
        "assignments/<int:assignment_id>/students/<int:user_id>/",
        Arrangements.as_view(),
        name="api-arrangement",
    ),
    path("pools/<int:pool_id>/", OnePool.as_view(), name="api-pool"),
]
