"""The API's OpenAPI description, as a plain page."""

from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.html import format_html
from drf_spectacular.generators import SchemaGenerator


@login_not_required
def api_reference(request: HttpRequest) -> HttpResponse:
    return render(request, "api_reference.html", _described())


@cache
def _described() -> dict[str, Any]:
    description = SchemaGenerator().get_schema(public=True)
    routes = [
        _route(method, address.removeprefix("/api/v1/"), operation)
        for address, operations in description["paths"].items()
        for method, operation in operations.items()
    ]
    return {
        "groups": [(name, list(group)) for name, group in groupby(routes, itemgetter("group"))],
        "shapes": [_shape(*each) for each in sorted(description["components"]["schemas"].items())],
    }


def _route(method: str, address: str, operation: dict[str, Any]) -> dict[str, Any]:
    replies = [reply for status, reply in operation["responses"].items() if status.startswith("2")]
    return {
        "group": address.partition("/")[0],
        "line": f"{method.upper()} {address}",
        "summary": operation.get("summary", ""),
        "query": [each["name"] for each in operation.get("parameters", ()) if each["in"] == "query"],
        "takes": _body(operation.get("requestBody", {})),
        "gives": _body(replies[0]) if replies else "",
    }


def _shape(name: str, schema: dict[str, Any]) -> dict[str, Any]:
    required = schema.get("required", ()) if name.endswith("Request") else ()
    fields = [
        (key, _type(field), key in required, "" if "enum" in field else field.get("description", ""))
        for key, field in schema.get("properties", {}).items()
    ]
    return {"name": name, "fields": fields, "type": _type(schema)}


def _body(body: dict[str, Any]) -> str:
    for media, content in body.get("content", {}).items():
        return _type(content["schema"]) if "json" in media or "form" in media else "a file"
    return ""


def _type(schema: dict[str, Any]) -> str:
    if schema.get("nullable"):
        return format_html("{} or null", _type({**schema, "nullable": False}))
    if inner := schema.get("allOf") or schema.get("oneOf"):
        return _type(inner[0])
    if "$ref" in schema:
        return format_html('<a href="#{0}">{0}</a>', schema["$ref"].rpartition("/")[2])
    if "enum" in schema:
        return " | ".join(f'"{each}"' for each in schema["enum"])
    if "items" in schema:
        return format_html("list of {}", _type(schema["items"]))
    return "date-time" if schema.get("format") == "date-time" else schema.get("type", "anything")


urlpatterns = [path("api/v1/", api_reference, name="api-docs")]
