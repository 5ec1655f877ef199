"""Remembering what is derived from a template, for no longer than the template is in use."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary, ref

from .template import Template

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def per_template(
    derive: Callable[Concatenate[Template, Arguments], Result],
) -> Callable[Concatenate[Template, Arguments], Result]:
    """Like `functools.cache`, which would keep every template alive, pictures and all.

    Arguments go by position, and a result must not refer to a template.
    """
    results = WeakKeyDictionary[Template, dict[Any, Result]]()

    @wraps(derive)
    def remembered(template: Template, /, *arguments: Arguments.args, **_: Arguments.kwargs) -> Result:
        known = results.setdefault(template, {})
        key = tuple(ref(each) if type(each) is Template else each for each in arguments)
        if key not in known:
            known[key] = derive(template, *arguments, **_)
        return known[key]

    return remembered
