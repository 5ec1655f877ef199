from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from problem_templates import exchange
from quizzes.authoring import drafts, publishing, transfers
from quizzes.authoring.checking import check
from quizzes.authoring.models import Audit, Clash, Draft, Outcome, Transfer
from quizzes.authoring.selectors import audit_seen_by, draft_edited_by, drafts_of, transfer_seen_by
from quizzes.courses.selectors import course_taught_by

from .bank import TemplateName
from .base import View
from .jobs import JobState
from .paging import PagedView


def _yaml(**options: Any) -> serializers.CharField:
    return serializers.CharField(trim_whitespace=False, allow_blank=True, **options)


class NewDraft(serializers.Serializer):
    yaml = _yaml(source="source", required=False)
    copy_of = TemplateName(source="item", required=False)
    title = serializers.CharField(required=False, max_length=200)
    statement = serializers.CharField(
        required=False, max_length=20_000, help_text="Its numbers become givens."
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if len(attrs) > 1 and attrs.keys() & {"source", "item"}:
            raise serializers.ValidationError("Give yaml, or copy_of, or a title and statement.")
        return attrs


class DraftEdit(serializers.Serializer):
    base = _yaml(help_text="The YAML that you started from. What others have changed since is kept.")
    yaml = _yaml(source="source")


class DraftFault(serializers.Serializer):
    where = serializers.CharField()
    line = serializers.IntegerField()
    message = serializers.CharField()
    is_advice = serializers.BooleanField()


class DraftClash(serializers.ModelSerializer):
    class Meta:
        model = Clash
        fields = ["id", "place", "text"]


class ListedDraft(serializers.ModelSerializer):
    template = serializers.CharField(
        source="item.name", default=None, allow_null=True, help_text="Its id, once published."
    )
    shared = serializers.BooleanField(source="item.shared", default=False)

    class Meta:
        model = Draft
        fields = ["id", "title", "template", "is_published", "shared", "saved_at"]


class WholeDraft(ListedDraft):
    yaml = serializers.CharField(source="source", help_text="Without its pictures, which are kept beside it.")
    faults = serializers.SerializerMethodField()
    clashes = DraftClash(many=True)

    class Meta(ListedDraft.Meta):
        fields = [*ListedDraft.Meta.fields, "yaml", "faults", "clashes"]

    @extend_schema_field(DraftFault(many=True))
    def get_faults(self, draft: Draft) -> Any:
        return DraftFault(check(draft.whole_source).faults, many=True).data


class DraftPicture(serializers.Serializer):
    file = serializers.FileField()
    description = serializers.CharField(max_length=500)


class Sharing(serializers.Serializer):
    shared = serializers.BooleanField()


class TemplateAudit(serializers.ModelSerializer):
    job = JobState()
    template = serializers.CharField(
        source="revision.item.name", default=None, allow_null=True, help_text="Set once published."
    )

    class Meta:
        model = Audit
        fields = ["id", "job", "faults", "advice", "spreads", "template"]


class QuestionFile(serializers.Serializer):
    file = serializers.FileField()


class QuestionExport(serializers.Serializer):
    templates = TemplateName(source="items", many=True, allow_empty=False)
    to = serializers.ChoiceField(list(exchange.FORMATS))
    variants = serializers.IntegerField(default=10, min_value=1, max_value=exchange.MAX_VARIANTS)


class QuestionOutcome(serializers.ModelSerializer):
    class Meta:
        model = Outcome
        fields = ["name", "status", "reason", "notes", "draft"]


class FileTransfer(serializers.ModelSerializer):
    job = JobState()
    outcomes = QuestionOutcome(many=True)

    class Meta:
        model = Transfer
        fields = ["id", "job", "file_name", "refusal", "outcomes"]


class CourseDrafts(PagedView):
    @extend_schema(summary="The drafts of a course's own templates", responses=ListedDraft(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        return self.page_of(drafts_of(course_taught_by(self.user, course_id)), ListedDraft)

    @extend_schema(summary="Start a template", request=NewDraft, responses={201: WholeDraft})
    def post(self, request: Request, course_id: int) -> Response:
        fields = {"course": course_taught_by(self.user, course_id), "by": self.user, **self.read(NewDraft)}
        if "item" in fields:
            draft = drafts.copy_item(**fields)
        else:
            draft = drafts.draft_from(**fields) if "source" in fields else drafts.start_draft(**fields)
        return Response(WholeDraft(draft).data, 201)


class OneDraft(View):
    @extend_schema(summary="A template's draft and its faults", responses=WholeDraft)
    def get(self, request: Request, draft_id: int) -> Response:
        return Response(WholeDraft(draft_edited_by(self.user, draft_id)).data)

    @extend_schema(summary="Save a draft, valid or not", request=DraftEdit, responses=WholeDraft)
    def put(self, request: Request, draft_id: int) -> Response:
        draft = draft_edited_by(self.user, draft_id)
        return Response(WholeDraft(drafts.save_draft(draft=draft, by=self.user, **self.read(DraftEdit))).data)

    @extend_schema(summary="Delete a template; assignments keep it", responses={204: None})
    def delete(self, request: Request, draft_id: int) -> Response:
        drafts.delete_draft(draft=draft_edited_by(self.user, draft_id), by=self.user)
        return Response(status=204)


class OneClash(View):
    @extend_schema(summary="Dismiss what a clash of edits kept", responses={204: None})
    def delete(self, request: Request, draft_id: int, clash_id: int) -> Response:
        drafts.dismiss_clash(draft=draft_edited_by(self.user, draft_id), clash_id=clash_id)
        return Response(status=204)


class Pictures(View):
    parser_classes = [MultiPartParser]

    @extend_schema(summary="Add a picture to the statement", request=DraftPicture, responses=WholeDraft)
    def post(self, request: Request, draft_id: int) -> Response:
        drafts.add_picture(
            draft=draft_edited_by(self.user, draft_id), by=self.user, **self.read(DraftPicture)
        )
        return Response(WholeDraft(draft_edited_by(self.user, draft_id)).data)


class Shares(View):
    @extend_schema(
        summary="Share a template with the site's teachers", request=Sharing, responses=ListedDraft
    )
    def put(self, request: Request, draft_id: int) -> Response:
        publishing.share(draft=draft_edited_by(self.user, draft_id), by=self.user, **self.read(Sharing))
        return Response(ListedDraft(draft_edited_by(self.user, draft_id)).data)


class Publishing(View):
    @extend_schema(
        summary="Audit a draft, and publish it if nothing is found",
        request=None,
        responses={202: TemplateAudit},
    )
    def post(self, request: Request, draft_id: int) -> Response:
        audit = publishing.request_publishing(draft=draft_edited_by(self.user, draft_id), by=self.user)
        return Response(TemplateAudit(audit).data, 202)


class OneAudit(View):
    @extend_schema(summary="An audit's findings and the spread of each answer", responses=TemplateAudit)
    def get(self, request: Request, audit_id: int) -> Response:
        return Response(TemplateAudit(audit_seen_by(self.user, audit_id)).data)


class PublishAudited(View):
    @extend_schema(summary="Publish despite the audit's advice", request=None, responses=TemplateAudit)
    def post(self, request: Request, audit_id: int) -> Response:
        publishing.publish_audited(audit=audit_seen_by(self.user, audit_id), by=self.user)
        return Response(TemplateAudit(audit_seen_by(self.user, audit_id)).data)


class Imports(View):
    parser_classes = [MultiPartParser]

    @extend_schema(summary="Import a file of questions", request=QuestionFile, responses={202: FileTransfer})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        transfer = transfers.start_import(course=course, by=self.user, **self.read(QuestionFile))
        return Response(FileTransfer(transfer).data, 202)


class Exports(View):
    @extend_schema(summary="Export templates", request=QuestionExport, responses={202: FileTransfer})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        transfer = transfers.start_export(course=course, by=self.user, **self.read(QuestionExport))
        return Response(FileTransfer(transfer).data, 202)


class OneTransfer(View):
    @extend_schema(summary="What became of each question imported or exported", responses=FileTransfer)
    def get(self, request: Request, transfer_id: int) -> Response:
        return Response(FileTransfer(transfer_seen_by(self.user, transfer_id)).data)


class ExportedFile(View):
    @extend_schema(
        summary="An export's file", responses={(200, "application/octet-stream"): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, transfer_id: int) -> FileResponse:
        return transfers.download(transfer_seen_by(self.user, transfer_id))


urlpatterns = [
    path("courses/<int:course_id>/drafts/", CourseDrafts.as_view(), name="api-templates"),
    path("courses/<int:course_id>/templates/imports/", Imports.as_view(), name="api-import-templates"),
    path("courses/<int:course_id>/templates/exports/", Exports.as_view(), name="api-export-templates"),
    path("drafts/<int:draft_id>/", OneDraft.as_view(), name="api-template"),
    path("drafts/<int:draft_id>/clashes/<int:clash_id>/", OneClash.as_view(), name="api-clash"),
    path("drafts/<int:draft_id>/pictures/", Pictures.as_view(), name="api-add-picture"),
    path("drafts/<int:draft_id>/sharing/", Shares.as_view(), name="api-share-template"),
    path("drafts/<int:draft_id>/publish/", Publishing.as_view(), name="api-publish-template"),
    path("audits/<int:audit_id>/", OneAudit.as_view(), name="api-audit"),
    path("audits/<int:audit_id>/publish/", PublishAudited.as_view(), name="api-publish-audited"),
    path("transfers/<int:transfer_id>/", OneTransfer.as_view(), name="api-transfer"),
    path("transfers/<int:transfer_id>/file/", ExportedFile.as_view(), name="api-transfer-file"),
]
