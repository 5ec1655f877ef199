import base64
from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.accounts.selectors import require_teacher
from quizzes.accounts.services import create_api_token
from quizzes.courses.models import Membership
from quizzes.courses.selectors import Role, course_taught_by, members, student_in, teacher_in
from quizzes.rosters import copying, importing, people, slips
from quizzes.rosters.encodings import CODE_PAGES
from quizzes.rosters.headings import Holds
from quizzes.rosters.limits import try_slip

from .accounts import Token
from .base import View
from .courses import CourseSummary, TaughtCourse
from .paging import PagedView


class Member(serializers.ModelSerializer):
    id = serializers.IntegerField(source="user_id")
    name = serializers.CharField(source="user.name")
    username = serializers.CharField(source="user.username")
    has_password = serializers.BooleanField(source="user.has_usable_password")

    class Meta:
        model = Membership
        fields = ["id", "name", "username", "role", "student_id", "section", "lms_ids", "has_password"]


class MemberChange(serializers.Serializer):
    student_id = serializers.CharField(max_length=100, allow_blank=True)
    section = serializers.CharField(max_length=100, allow_blank=True)
    dropped = serializers.BooleanField()


class ClassListUpload(serializers.Serializer):
    text = serializers.CharField(required=False, trim_whitespace=False, help_text="The list, as pasted.")
    file = serializers.CharField(required=False, help_text="Or a file, in base64.")
    columns = serializers.DictField(
        child=serializers.ChoiceField([each.value for each in Holds]),
        default=dict,
        help_text="What columns hold, by their number from 1. This answers the questions of a dry run.",
    )
    encoding = serializers.ChoiceField(list(CODE_PAGES), default="")
    drop_missing = serializers.BooleanField(default=False)
    dry_run = serializers.BooleanField(default=False)

    def validate_columns(self, columns: dict[str, str]) -> dict[int, Holds]:
        if not all(number.isdecimal() and len(number) < 5 for number in columns):
            raise serializers.ValidationError("Name each column by its number, from 1.")
        return {int(number): Holds(holds) for number, holds in columns.items()}

    def validate_file(self, file: str) -> bytes:
        try:
            return base64.b64decode("".join(file.split()), validate=True)
        except ValueError:
            raise serializers.ValidationError("This is not base64.") from None

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("text" in attrs) == ("file" in attrs):
            raise serializers.ValidationError("Send either text or file.")
        return attrs


class ListedStudent(serializers.Serializer):
    name = serializers.CharField(source="person.name")
    email = serializers.CharField(source="person.email")
    student_id = serializers.CharField(source="person.student_id")
    section = serializers.CharField(source="person.section")
    username = serializers.CharField(source="member.user.username")
    changes = serializers.ListField(child=serializers.CharField())


class ListColumn(serializers.Serializer):
    number = serializers.IntegerField()
    heading = serializers.CharField()
    holds = serializers.CharField()
    question = serializers.CharField()


class SkippedRow(serializers.Serializer):
    row = serializers.IntegerField()
    text = serializers.CharField()
    cause = serializers.CharField()


class ClassListPlan(serializers.Serializer):
    columns = ListColumn(many=True, source="roster.columns")
    added = ListedStudent(many=True)
    changed = ListedStudent(many=True)
    unchanged = ListedStudent(many=True)
    stay_dropped = ListedStudent(many=True)
    missing = Member(many=True)
    skipped = SkippedRow(many=True, source="roster.skipped")
    warnings = serializers.ListField(child=serializers.CharField(), source="roster.warnings")


class SignInSlip(serializers.Serializer):
    student = serializers.IntegerField(source="membership.user.pk")
    name = serializers.CharField(source="membership.user.name")
    username = serializers.CharField(source="membership.user.username")
    student_id = serializers.CharField(source="membership.student_id")
    section = serializers.CharField(source="membership.section")
    code = serializers.CharField(source="printed_code")
    expires_at = serializers.DateTimeField()


class SlipCode(serializers.Serializer):
    code = serializers.CharField(max_length=30)


class SlipAndPassword(SlipCode):
    password = serializers.CharField(max_length=500, trim_whitespace=False)


class TeachingOffer(serializers.Serializer):
    offer = serializers.CharField(
        source="token", help_text="A secret, for one colleague to send to co-teach/."
    )


class NewTerm(serializers.Serializer):
    title = serializers.CharField(max_length=150)
    first_due = serializers.DateField(required=False, help_text="The first assignment's new due date.")


class People(PagedView):
    @extend_schema(
        summary="A course's teachers and students", operation_id="people_list", responses=Member(many=True)
    )
    def get(self, request: Request, course_id: int) -> Response:
        return self.page_of(members(course_taught_by(self.user, course_id), *Role), Member)


class Import(View):
    @extend_schema(summary="Preview or import a class list", request=ClassListUpload, responses=ClassListPlan)
    def post(self, request: Request, course_id: int) -> Response:
        course, sent = course_taught_by(self.user, course_id), self.read(ClassListUpload)
        content = sent["file"] if "file" in sent else sent["text"].encode()
        roster = importing.read(content, columns=sent["columns"], encoding=sent["encoding"])
        if sent["dry_run"]:
            plan = importing.plan_import(course=course, roster=roster, by=self.user)
        else:
            plan = importing.import_roster(
                course=course, roster=roster, by=self.user, drop_missing=sent["drop_missing"]
            )
        return Response(ClassListPlan(plan).data)


class OneStudent(View):
    @extend_schema(summary="Change, drop or restore a student", request=MemberChange, responses=Member)
    def patch(self, request: Request, course_id: int, user_id: int) -> Response:
        member = student_in(course_taught_by(self.user, course_id), user_id)
        fields = self.read(MemberChange, partial=True)
        if "dropped" in fields:
            people.set_dropped(member=member, dropped=fields.pop("dropped"), by=self.user)
        return Response(Member(people.edit_student(member=member, by=self.user, **fields)).data)


class Reset(View):
    @extend_schema(summary="Reset a student's password", request=None, responses={201: SignInSlip})
    def post(self, request: Request, course_id: int, user_id: int) -> Response:
        member = student_in(course_taught_by(self.user, course_id), user_id)
        return Response(SignInSlip(slips.reset_password(member=member, by=self.user)).data, 201)


class Slips(View):
    @extend_schema(
        summary="Slips for students with no password", request=None, responses=SignInSlip(many=True)
    )
    def post(self, request: Request, course_id: int) -> Response:
        issued = slips.issue_slips(course=course_taught_by(self.user, course_id), by=self.user)
        return Response(SignInSlip(issued, many=True).data)


class UseSlip(View):
    authentication_classes = permission_classes = ()

    @extend_schema(summary="Choose a password with a slip", request=SlipAndPassword, responses={201: Token})
    def post(self, request: Request) -> Response:
        sent = self.read(SlipAndPassword)
        try_slip(sent["code"], self.address)
        user = slips.use_slip(**sent)
        return Response({"token": create_api_token(user=user, name="Signed in with a slip")}, 201)


class JoinWithSlip(View):
    @extend_schema(
        summary="Take a slip's place with your own account", request=SlipCode, responses=CourseSummary
    )
    def post(self, request: Request) -> Response:
        return Response(CourseSummary(slips.move_to_own_account(user=self.user, **self.read(SlipCode))).data)


class OfferTeaching(View):
    @extend_schema(
        summary="Make a one-time offer to a co-teacher", request=None, responses={201: TeachingOffer}
    )
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        return Response({"offer": people.offer_teaching(course=course, by=self.user)}, 201)


class AcceptTeaching(View):
    @extend_schema(summary="Become a co-teacher", request=TeachingOffer, responses=TaughtCourse)
    def post(self, request: Request) -> Response:
        require_teacher(self.user)
        return Response(TaughtCourse(people.accept_teaching(user=self.user, **self.read(TeachingOffer))).data)


class OneTeacher(View):
    @extend_schema(summary="Remove a teacher, or leave", responses={204: None})
    def delete(self, request: Request, course_id: int, teacher_id: int) -> Response:
        people.remove_teacher(
            member=teacher_in(course_taught_by(self.user, course_id), teacher_id), by=self.user
        )
        return Response(status=204)


class Copy(View):
    @extend_schema(summary="Copy a course into a new term", request=NewTerm, responses={201: TaughtCourse})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        return Response(
            TaughtCourse(copying.copy_course(course=course, by=self.user, **self.read(NewTerm))).data, 201
        )


COURSE = "courses/<int:course_id>/"
urlpatterns = [
    path(f"{COURSE}people/", People.as_view(), name="api-people"),
    path(f"{COURSE}people/import/", Import.as_view(), name="api-import-people"),
    path(f"{COURSE}people/<int:user_id>/", OneStudent.as_view(), name="api-person"),
    path(f"{COURSE}people/<int:user_id>/reset/", Reset.as_view(), name="api-reset-password"),
    path(f"{COURSE}slips/", Slips.as_view(), name="api-slips"),
    path(f"{COURSE}teachers/invite/", OfferTeaching.as_view(), name="api-offer-teaching"),
    path(f"{COURSE}teachers/<int:teacher_id>/", OneTeacher.as_view(), name="api-remove-teacher"),
    path(f"{COURSE}copy/", Copy.as_view(), name="api-copy-course"),
    path("slip/", UseSlip.as_view(), name="api-use-slip"),
    path("slip/join/", JoinWithSlip.as_view(), name="api-join-with-slip"),
    path("co-teach/", AcceptTeaching.as_view(), name="api-accept-teaching"),
]
