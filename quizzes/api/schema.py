"""Adds to each operation in the OpenAPI description the ways in which it can refuse."""

from typing import Any

REFUSALS = {
    "400": "The request is faulty, or breaks a rule. The reasons are listed by field.",
    "401": "The token is missing, unknown or revoked.",
    "403": "Your account may not do this, or not now.",
    "404": "There is no such thing, or it is not yours.",
    "413": "The body is too large.",
    "415": "The body is of the wrong type.",
    "429": "Too many requests. Retry-After gives the seconds to wait.",
}
SHAPES = {
    "Refusal": {"type": "object", "properties": {"detail": {"type": "string"}}, "required": ["detail"]},
    "Faults": {
        "type": "object",
        "properties": {
            "detail": {"type": "string", "description": "Why the body could not be read."},
            "non_field_errors": {"type": "array", "items": {"type": "string"}},
        },
        "additionalProperties": {"oneOf": [{"type": "array", "items": {}}, {"type": "object"}]},
    },
}


def add_refusals(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    result["components"]["schemas"] |= SHAPES
    for path, operations in result["paths"].items():
        for method, operation in operations.items():
            needs_token, has_body = any(operation.get("security", ())), "requestBody" in operation
            applies = {
                "401": needs_token,
                "403": needs_token,
                "404": "{" in path or any(each["name"] == "page" for each in operation.get("parameters", ())),
                "413": has_body,
                "415": has_body,
                "429": method == "post",
            }
            for status, description in REFUSALS.items():
                if applies.get(status, True):
                    shape = {"$ref": f"#/components/schemas/{'Faults' if status == '400' else 'Refusal'}"}
                    refusal = {"description": description, "content": {"application/json": {"schema": shape}}}
                    operation["responses"].setdefault(status, refusal)
    return result
