"""The public surface as lines of text. To list an addition: python -m tests.release.surface"""

import argparse
import inspect
import os
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
LISTED = Path(__file__).with_name("surface.txt")


def commands():
    from trunnion.cli import _parser

    (subparsers,) = (
        action for action in _parser()._actions if isinstance(action, argparse._SubParsersAction)
    )
    for name, parser in subparsers.choices.items():
        yield f"command {name}"
        for action in parser._actions[1:]:
            yield f"command {name} {' '.join(action.option_strings) or action.metavar or action.dest}"


def settings():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "trunnion/settings").glob("*.py"))
    return (f"setting {name}" for name in re.findall(r'(?:environ\w*\.get|switch)\(\s*"(\w+)"', source))


def fields(kind, schemas):
    for name, schema in schemas.items():
        if keys := schema.get("properties"):
            yield from (f"{kind} {name}.{key}" for key in keys)
        yield from (f"{kind} {name} = {value}" for value in schema.get("enum", ()))


def routes():
    from django.urls import reverse
    from drf_spectacular.generators import SchemaGenerator

    description = SchemaGenerator().get_schema(public=True)
    for path, methods in description["paths"].items():
        yield from (f"route {method.upper()} {path}" for method in methods)
    yield from fields("api", description["components"]["schemas"])
    yield from (f"page {reverse(name)}" for name in ("home", "healthz", "sign-in", "join", "use-slip"))


def templates():
    from problem_templates import bank, figures
    from problem_templates.expressions import all_formulas
    from problem_templates.expressions.operations import FUNCTIONS
    from problem_templates.format.json_schema import json_schema

    schema = json_schema()
    yield from fields("key", {"Template": schema, **schema["$defs"]})
    yield from (f"function {name}" for name in FUNCTIONS)
    for name, formula in all_formulas().items():
        yield f"formula {name}({', '.join(inspect.signature(formula.function).parameters)})"
    for kind in figures.kinds():
        yield f"figure {kind}"
        yield from (f"figure {kind} {name}" for name in figures.parameters(kind))
    yield from (f"skill {name}" for name in bank.skills())
    for name in bank.files():
        template = bank.template(name)
        yield f"template {name}({', '.join(sorted(template.given))}) {' '.join(sorted(template.parts))}"


def surface():
    return {*commands(), *settings(), *routes(), *templates()}


if __name__ == "__main__":
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    # Only ever adds, so that it cannot hide a break.
    listed = set(LISTED.read_text("utf-8").splitlines()) if LISTED.exists() else set()
    LISTED.write_text("\n".join(sorted(listed | surface())) + "\n", "utf-8")
