from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.accounts.selectors import require_teacher
from quizzes.courses import services
from quizzes.courses.limits import try_join_code
from quizzes.courses.models import Change, Course
from quizzes.courses.selectors import course_taught_by, courses_of

from .base import View
from .paging import PagedView


class CourseSummary(serializers.ModelSerializer):
    class Meta:
        model = Course
        fields = ["id", "title", "time_zone", "decimal_mark"]


class TaughtCourse(serializers.ModelSerializer):
    class Meta:
        model = Course
        fields = [*CourseSummary.Meta.fields, "join_code", "open_to_join"]
        read_only_fields = ["join_code"]


class JoinCode(serializers.Serializer):
    join_code = serializers.CharField(max_length=30)


class HistoryLine(serializers.ModelSerializer):
    class Meta:
        model = Change
        fields = ["at", "by", "student", "what"]


class Courses(View):
    @extend_schema(summary="Your courses", operation_id="courses_list", responses=CourseSummary(many=True))
    def get(self, request: Request) -> Response:
        return Response(CourseSummary(courses_of(self.user), many=True).data)

    @extend_schema(summary="Create a course", request=TaughtCourse, responses={201: TaughtCourse})
    def post(self, request: Request) -> Response:
        require_teacher(self.user)
        return Response(
            TaughtCourse(services.create_course(by=self.user, **self.read(TaughtCourse))).data, 201
        )


class OneCourse(View):
    @extend_schema(summary="A course that you teach", responses=TaughtCourse)
    def get(self, request: Request, course_id: int) -> Response:
        return Response(TaughtCourse(course_taught_by(self.user, course_id)).data)

    @extend_schema(summary="Change a course", request=TaughtCourse, responses=TaughtCourse)
    def patch(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        services.edit_course(course=course, by=self.user, **self.read(TaughtCourse, partial=True))
        return Response(TaughtCourse(course).data)


class Join(View):
    @extend_schema(summary="Join a course", request=JoinCode, responses=CourseSummary)
    def post(self, request: Request) -> Response:
        code = self.read(JoinCode)["join_code"]
        try_join_code(code, self.address)
        return Response(CourseSummary(services.join_course(user=self.user, join_code=code)).data)


class History(PagedView):
    @extend_schema(summary="Who changed what, newest first", responses=HistoryLine(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        return self.page_of(course_taught_by(self.user, course_id).changes.all(), HistoryLine)


urlpatterns = [
    path("courses/", Courses.as_view(), name="api-courses"),
    path("courses/<int:course_id>/", OneCourse.as_view(), name="api-course"),
    path("courses/<int:course_id>/history/", History.as_view(), name="api-history"),
    path("join/", Join.as_view(), name="api-join"),
]
