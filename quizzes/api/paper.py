from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.assignments.selectors import assignment_set_by
from quizzes.jobs.selectors import latest_job
from quizzes.paper import selectors, services, spreadsheet
from quizzes.paper.models import Row, Upload

from .base import View
from .jobs import JobState
from .paging import PagedView


class PrintedQuestion(serializers.Serializer):
    number = serializers.IntegerField(source="printed.number")
    statement = serializers.CharField(source="page.statement_text")
    asks = serializers.DictField(child=serializers.CharField(), help_text="By the spreadsheet's heading.")
    key = serializers.DictField(child=serializers.CharField(), source="answers")


class PrintedSheet(serializers.Serializer):
    code = serializers.CharField(source="sheet.code")
    student = serializers.IntegerField(source="sheet.student.pk")
    name = serializers.CharField(source="sheet.student.name")
    username = serializers.CharField(source="sheet.student.username")
    questions = PrintedQuestion(many=True)


class PaperAnswers(serializers.Serializer):
    file = serializers.FileField()
    replace_online = serializers.BooleanField(default=False)


class NotedRow(serializers.ModelSerializer):
    outcome = serializers.CharField()

    class Meta:
        model = Row
        fields = ["line", "who", "outcome", "note"]


class PaperUpload(serializers.Serializer):
    id = serializers.IntegerField()
    job = JobState(allow_null=True)
    summary = serializers.DictField(child=serializers.IntegerField())
    rows = NotedRow(many=True, help_text="Those refused, and those with an answer that could not be read.")


def _state(upload: Upload) -> object:
    found = {"summary": selectors.summary_of(upload), "rows": selectors.noted_rows(upload)}
    return PaperUpload({"id": upload.pk, "job": latest_job(upload, "grade_upload"), **found}).data


class Sheets(PagedView):
    @extend_schema(summary="The paper sheets, with their key", responses=PrintedSheet(many=True))
    def get(self, request: Request, assignment_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        found = selectors.with_questions(assignment, self.page(selectors.sheets_of(assignment)))
        sheets = [{"sheet": sheet, "questions": questions} for sheet, questions in found]
        return self.paged(sheets, PrintedSheet)

    @extend_schema(
        summary="Make a sheet for each student who lacks one", request=None, responses={202: JobState}
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        job = services.prepare_sheets(assignment=assignment_set_by(self.user, assignment_id), by=self.user)
        return Response(JobState(job).data, 202)


class Spreadsheet(View):
    @extend_schema(
        summary="The spreadsheet to fill in", responses={(200, spreadsheet.XLSX): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, assignment_id: int) -> HttpResponse:
        return spreadsheet.download(assignment_set_by(self.user, assignment_id))


class Uploads(View):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Grade a spreadsheet of answers", request=PaperAnswers, responses={202: PaperUpload}
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        assignment = assignment_set_by(self.user, assignment_id)
        upload = services.upload_answers(assignment=assignment, by=self.user, **self.read(PaperAnswers))
        return Response(_state(upload), 202)


class OneUpload(View):
    @extend_schema(summary="What became of an upload's rows", responses=PaperUpload)
    def get(self, request: Request, paper_upload_id: int) -> Response:
        return Response(_state(selectors.upload_seen_by(self.user, paper_upload_id)))


urlpatterns = [
    path("assignments/<int:assignment_id>/paper/sheets/", Sheets.as_view(), name="api-paper-sheets"),
    path(
        "assignments/<int:assignment_id>/paper/answers.xlsx",
        Spreadsheet.as_view(),
        name="api-paper-spreadsheet",
    ),
    path("assignments/<int:assignment_id>/paper/uploads/", Uploads.as_view(), name="api-paper-uploads"),
    path("paper-uploads/<int:paper_upload_id>/", OneUpload.as_view(), name="api-paper-upload"),
]
