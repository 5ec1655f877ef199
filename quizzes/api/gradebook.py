from typing import Any

from django.http import HttpResponseBase
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.courses.selectors import course_taught_by
from quizzes.gradebook import exports, models, services, table
from quizzes.gradebook.exports.oneroster import OPTIONS
from quizzes.gradebook.selectors import category_taught_by

from .accounts import Person
from .base import View

SECTION = OpenApiParameter("section", str, description="Only this section's students.")
FILE_TYPES = [
    "text/csv",
    "application/zip",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
]


class Column(serializers.Serializer):
    id = serializers.IntegerField()
    title = serializers.CharField()
    out_of = serializers.FloatField(source="points")


class Category(serializers.ModelSerializer):
    assignments: Any = serializers.SlugRelatedField(
        source="placements", slug_field="assignment_id", many=True, read_only=True
    )

    class Meta:
        model = models.Category
        fields = ["id", "name", "weight", "drop_lowest", "assignments"]


class Place(serializers.Serializer):
    assignment = serializers.IntegerField()
    category = serializers.IntegerField(allow_null=True)


class Places(serializers.Serializer):
    places = Place(many=True)


class Grade(serializers.Serializer):
    status = serializers.CharField()
    points = serializers.FloatField(allow_null=True)


class CountedGrade(Grade):
    dropped = serializers.BooleanField()


class Row(serializers.Serializer):
    student = serializers.IntegerField(source="member.user.pk")
    name = serializers.CharField(source="member.user.name")
    username = serializers.CharField(source="member.user.username")
    student_id = serializers.CharField(source="member.student_id")
    section = serializers.CharField(source="member.section")
    grades = serializers.SerializerMethodField(help_text="In the order of the assignments.")
    by_category = serializers.ListField(
        child=serializers.FloatField(allow_null=True),
        help_text="Percentages, in the order of the categories.",
    )
    percent = serializers.FloatField(allow_null=True)

    @extend_schema_field(CountedGrade(many=True))
    def get_grades(self, row: table.Row) -> list[dict[str, Any]]:
        """By hand, since there may be hundreds of thousands."""
        return [
            {"status": grade.status, "points": grade.points, "dropped": at in row.dropped}
            for at, grade in enumerate(row.grades)
        ]


class Gradebook(serializers.Serializer):
    assignments = Column(many=True)
    categories = Category(many=True)
    rows = Row(many=True)


class Export(serializers.Serializer):
    name = serializers.CharField()
    title = serializers.CharField()
    how = serializers.CharField()
    unmatched = serializers.SerializerMethodField(
        help_text="Students whom this LMS could not match by an id."
    )
    cautions = serializers.ListField(child=serializers.CharField())

    @extend_schema_field(Person(many=True))
    def get_unmatched(self, layout: exports.Layout) -> Any:
        return Person([member.user for member in layout.unmatched], many=True).data


class BookView(View):
    def book(self, course_id: int) -> table.Gradebook:
        section = self.request.query_params.get("section", "")
        return table.gradebook(course_taught_by(self.user, course_id), section=section)


class Table(BookView):
    @extend_schema(summary="The gradebook", parameters=[SECTION], responses=Gradebook)
    def get(self, request: Request, course_id: int) -> Response:
        return Response(Gradebook(self.book(course_id)).data)


class Exports(BookView):
    @extend_schema(
        summary="The files on offer, and whom each could not match",
        operation_id="gradebook_exports_list",
        parameters=[SECTION],
        responses=Export(many=True),
    )
    def get(self, request: Request, course_id: int) -> Response:
        return Response(Export(exports.layouts(self.book(course_id)), many=True).data)


class File(BookView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A client may ask for the file's own type, for which there is no renderer."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        summary="The gradebook as a file for a spreadsheet or an LMS",
        parameters=[
            OpenApiParameter("layout", str, OpenApiParameter.PATH, enum=list(exports.LAYOUTS)),
            SECTION,
            *(OpenApiParameter(name, str, description="A sourcedId, for OneRoster.") for name in OPTIONS),
        ],
        responses={(200, kind): OpenApiTypes.BINARY for kind in FILE_TYPES},
    )
    def get(self, request: Request, course_id: int, layout: str) -> HttpResponseBase:
        options = {name: request.query_params.get(name, "") for name in OPTIONS}
        return exports.download(self.book(course_id), layout, options)


class Categories(View):
    @extend_schema(summary="A course's grade categories", responses=Category(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        found = course_taught_by(self.user, course_id).categories.prefetch_related("placements")
        return Response(Category(found, many=True).data)

    @extend_schema(summary="Add a grade category", request=Category, responses={201: Category})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        created = services.create_category(course=course, by=self.user, **self.read(Category))
        return Response(Category(created).data, 201)


class OneCategory(View):
    @extend_schema(summary="Change a grade category", request=Category, responses=Category)
    def patch(self, request: Request, category_id: int) -> Response:
        category = category_taught_by(self.user, category_id)
        services.edit_category(category=category, by=self.user, **self.read(Category, partial=True))
        return Response(Category(category).data)

    @extend_schema(summary="Remove a grade category", responses={204: None})
    def delete(self, request: Request, category_id: int) -> Response:
        services.delete_category(category=category_taught_by(self.user, category_id), by=self.user)
        return Response(status=204)


class Placing(View):
    @extend_schema(summary="Put assignments in categories", request=Places, responses={204: None})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        places = {each["assignment"]: each["category"] for each in self.read(Places)["places"]}
        services.place_assignments(course=course, places=places, by=self.user)
        return Response(status=204)


urlpatterns = [
    path("courses/<int:course_id>/gradebook/", Table.as_view(), name="api-gradebook"),
    path("courses/<int:course_id>/gradebook/export/", Exports.as_view(), name="api-gradebook-export"),
    path(
        "courses/<int:course_id>/gradebook/export/<slug:layout>/", File.as_view(), name="api-gradebook-file"
    ),
    path("courses/<int:course_id>/categories/", Categories.as_view(), name="api-categories"),
    path("courses/<int:course_id>/categories/assignments/", Placing.as_view(), name="api-place-assignments"),
    path("categories/<int:category_id>/", OneCategory.as_view(), name="api-category"),
]
