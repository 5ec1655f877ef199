from typing import Any

from rest_framework.pagination import PageNumberPagination
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from .base import View


class Pages(PageNumberPagination):
    page_size = 100


class PagedView(View):
    """Its list can grow without bound, so it is sent as `count`, `next`, `previous` and `results`."""

    pagination_class = Pages

    def page_of(self, rows: Any, serializer: type[BaseSerializer]) -> Response:
        return self.paged(self.page(rows), serializer)

    def page(self, rows: Any) -> list[Any]:
        self.pages = self.pagination_class()
        return self.pages.paginate_queryset(rows, self.request) or []

    def paged(self, page: list[Any], serializer: type[BaseSerializer]) -> Response:
        return self.pages.get_paginated_response(serializer(page, many=True).data)
