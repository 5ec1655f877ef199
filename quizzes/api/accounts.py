from typing import cast

from django.contrib.auth import authenticate
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from quizzes.accounts import services
from quizzes.accounts.limits import OWN_TRIES, password_try
from quizzes.accounts.models import ApiToken, User
from quizzes.courses.limits import try_registering
from quizzes.practice.services import register

from .base import View


class Credentials(serializers.Serializer):
    username = serializers.CharField(max_length=150)
    password = serializers.CharField(max_length=500, trim_whitespace=False)


class Registration(Credentials):
    name = serializers.CharField(max_length=150)
    join_code = serializers.CharField(
        max_length=30, required=False, allow_blank=True, help_text="Needed unless the site has open practice."
    )


class Token(serializers.Serializer):
    token = serializers.CharField()


class Person(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "name", "is_teacher"]


def _new_token(user: User) -> Response:
    return Response({"token": services.create_api_token(user=user, name="Signed in through the API")}, 201)


class Tokens(View):
    authentication_classes = permission_classes = ()

    @extend_schema(summary="Get a token", request=Credentials, responses={201: Token})
    def post(self, request: Request) -> Response:
        sent = self.read(Credentials)
        with password_try(sent["username"], self.address):
            user = authenticate(request, **sent)
            if user is None:
                raise serializers.ValidationError(
                    {"non_field_errors": ["That username and password do not match."]}
                )
        OWN_TRIES.spend_for(user)
        return _new_token(user)


class CurrentToken(View):
    @extend_schema(summary="Revoke the token in use", responses={204: None})
    def delete(self, request: Request) -> Response:
        services.revoke_api_token(user=self.user, token_id=cast(ApiToken, request.auth).pk)
        return Response(status=204)


class Register(View):
    authentication_classes = permission_classes = ()

    @extend_schema(
        summary="Register as a student, with a join code", request=Registration, responses={201: Token}
    )
    def post(self, request: Request) -> Response:
        sent = self.read(Registration)
        try_registering(sent.get("join_code", ""), self.address)
        return _new_token(register(**sent))


class Me(View):
    @extend_schema(summary="Whose token this is", responses=Person)
    def get(self, request: Request) -> Response:
        return Response(Person(self.user).data)


urlpatterns = [
    path("tokens/", Tokens.as_view(), name="api-tokens"),
    path("tokens/current/", CurrentToken.as_view(), name="api-current-token"),
    path("register/", Register.as_view(), name="api-register"),
    path("me/", Me.as_view(), name="api-me"),
]
