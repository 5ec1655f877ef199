from collections.abc import Iterator, Mapping
from typing import Any, cast

from rest_framework.request import Request
from rest_framework.serializers import BaseSerializer, ListSerializer, Serializer, ValidationError
from rest_framework.views import APIView

from quizzes.accounts import limits
from quizzes.accounts.models import User


class View(APIView):
    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @property
    def address(self) -> str:
        return limits.client_address(self.request)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        limits.spend_on_route(request)
        if faulty := [name for name, text in request.query_params.items() if "\0" in str(text)]:
            raise ValidationError({name: ["Null characters are not allowed."] for name in faulty})

    def read(self, serializer: type[BaseSerializer], *, partial: bool = False) -> dict[str, Any]:
        """The request's body, validated."""
        reader = serializer(data=self.request.data, partial=partial, context={"user": self.request.user})
        reader.is_valid(raise_exception=True)
        if unknown := list(_unknown_fields(reader, self.request.data)):
            raise ValidationError({name: ["There is no such field."] for name in unknown})
        return dict(reader.validated_data)


def _unknown_fields(field: Any, sent: Any, path: str = "") -> Iterator[str]:
    """A misspelt setting must not pass for one that was left out."""
    if isinstance(field, ListSerializer) and isinstance(sent, list):
        for each in sent:
            yield from _unknown_fields(field.child, each, path)
    elif isinstance(field, Serializer) and isinstance(sent, Mapping):
        for name in sent:
            if name in field.fields:
                yield from _unknown_fields(field.fields[name], sent[name], f"{path}{name}.")
            else:
                yield path + name
