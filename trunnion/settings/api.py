REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["quizzes.api.authentication.TokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["quizzes.api.parsing.JSONParser"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "quizzes.api.errors.explain",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Trunnion",
    "VERSION": "1",
    "DESCRIPTION": "Get a token from POST /api/v1/tokens/, and send it as `Authorization: Bearer TOKEN`.",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "quizzes.api.schema.add_refusals",
    ],
    "ENUM_NAME_OVERRIDES": {"AssignmentKind": "quizzes.assignments.models.Assignment.Kind"},
}
