import secrets

from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from problem_templates.drawing import draw
from problem_templates.presenting import Presenter
from quizzes.accounts.selectors import require_teacher
from quizzes.attempts.selectors import require_not_withheld
from quizzes.library.models import Item
from quizzes.library.selectors import item_open_to, items_open_to, search

from .base import View
from .paging import PagedView


@extend_schema_field(str)
class TemplateName(serializers.SlugRelatedField):
    """The id of a template that the caller may use, such as belts/length."""

    def __init__(self, **options: object) -> None:
        super().__init__("name", **options)  # type: ignore[arg-type]

    def to_internal_value(self, data: object) -> Item:
        return super().to_internal_value(serializers.CharField().run_validation(data))

    def get_queryset(self) -> object:  # type: ignore[override]
        return items_open_to(self.context["user"]) if "user" in self.context else Item.objects.none()


class Search(serializers.Serializer):
    words = serializers.CharField(required=False, allow_blank=True, max_length=200)
    topic = serializers.CharField(required=False, allow_blank=True)
    skill = serializers.CharField(required=False, allow_blank=True)
    level = serializers.IntegerField(required=False, min_value=1, max_value=4)
    kind = serializers.ChoiceField(["numeric", "concept"], required=False)


class Template(serializers.Serializer):
    template = serializers.CharField(source="name")
    title = serializers.CharField()
    topic = serializers.CharField()
    kind = serializers.CharField()
    level = serializers.IntegerField()


class Preview(serializers.Serializer):
    statement = serializers.CharField(source="statement_text")
    figure_svg = serializers.CharField(source="figure")
    answers = serializers.DictField(source="answer_texts", child=serializers.CharField())


class Bank(PagedView):
    @extend_schema(summary="Search the templates", parameters=[Search], responses=Template(many=True))
    def get(self, request: Request) -> Response:
        query = Search(data=request.query_params)
        query.is_valid(raise_exception=True)
        return self.page_of(search(self.user, **query.validated_data), Template)


class Previews(View):
    @extend_schema(summary="A fresh variant with its answers, for teachers", responses=Preview)
    def get(self, request: Request, name: str) -> Response:
        require_teacher(self.user)
        item = item_open_to(self.user, name)
        require_not_withheld(self.user, item.pk)
        template = item.newest_revision().template
        return Response(Preview(Presenter(template, draw(template, secrets.randbits(64)))).data)


urlpatterns = [
    path("bank/", Bank.as_view(), name="api-bank"),
    path("bank/<path:name>/preview/", Previews.as_view(), name="api-preview"),
]
