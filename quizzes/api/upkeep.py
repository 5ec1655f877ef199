from django.http import StreamingHttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.accounts.models import User
from quizzes.accounts.selectors import require_administrator
from quizzes.jobs.models import Job
from quizzes.upkeep import health
from quizzes.upkeep.erasing import erase_student
from quizzes.upkeep.exporting import export_student
from quizzes.upkeep.selectors import student_seen_by, students_seen_by

from .base import View
from .paging import PagedView


class FailedJob(serializers.ModelSerializer):
    class Meta:
        model = Job
        fields = ["id", "kind", "course", "error"]


class QueueState(serializers.Serializer):
    waiting = serializers.IntegerField()
    running = serializers.IntegerField()
    waiting_since = serializers.DateTimeField(allow_null=True)
    is_stalled = serializers.BooleanField()


class SiteState(serializers.Serializer):
    release = serializers.CharField()
    database = serializers.CharField()
    free_bytes = serializers.IntegerField()
    last_backup_at = serializers.DateTimeField(allow_null=True)
    needs_restart = serializers.BooleanField()
    queue = QueueState()


class StudentAccount(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "name", "email"]


class Erasure(serializers.Serializer):
    confirmation = serializers.CharField(help_text="The student's username.")


class SiteStatus(View):
    @extend_schema(summary="How the site is doing, for its administrator", responses=SiteState)
    def get(self, request: Request) -> Response:
        require_administrator(self.user)
        return Response(SiteState(health.status()).data)


class FailedJobs(PagedView):
    @extend_schema(summary="Failed jobs, newest first, for the administrator", responses=FailedJob(many=True))
    def get(self, request: Request) -> Response:
        require_administrator(self.user)
        return self.page_of(health.failed_jobs(), FailedJob)


class SiteStudents(PagedView):
    @extend_schema(
        summary="Find students, for the administrator",
        parameters=[OpenApiParameter("search", description="A name, username, email or student ID.")],
        responses=StudentAccount(many=True),
    )
    def get(self, request: Request) -> Response:
        students = students_seen_by(self.user, request.query_params.get("search", ""))
        return self.page_of(students, StudentAccount)


class OwnData(View):
    @extend_schema(summary="All that the site holds on you", responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> StreamingHttpResponse:
        return _export(self.user, self.user)


class StudentData(View):
    @extend_schema(summary="All that the site holds on a student", responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, user_id: int) -> StreamingHttpResponse:
        return _export(student_seen_by(self.user, user_id), self.user)


class EraseStudent(View):
    @extend_schema(summary="Erase a student and all their work", request=Erasure, responses={204: None})
    def post(self, request: Request, user_id: int) -> Response:
        erase_student(student=student_seen_by(self.user, user_id), by=self.user, **self.read(Erasure))
        return Response(status=204)


def _export(student: User, by: User) -> StreamingHttpResponse:
    return StreamingHttpResponse(export_student(student=student, by=by), content_type="application/json")


urlpatterns = [
    path("me/data/", OwnData.as_view(), name="api-own-data"),
    path("site/", SiteStatus.as_view(), name="api-status"),
    path("site/failed-jobs/", FailedJobs.as_view(), name="api-failed-jobs"),
    path("site/students/", SiteStudents.as_view(), name="api-student-records"),
    path("site/students/<int:user_id>/data/", StudentData.as_view(), name="api-export-student"),
    path("site/students/<int:user_id>/erase/", EraseStudent.as_view(), name="api-erase-student"),
]
