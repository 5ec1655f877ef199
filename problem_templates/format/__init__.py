"""The template format: YAML in, a checked Template out."""

from .deriving import per_template
from .loading import load_file, load_text
from .schema import Answer, Constant, Fact, Given, Mistake, Question, Step
from .template import Template
from .writing import to_yaml

__all__ = [
    "Answer",
    "Constant",
    "Fact",
    "Given",
    "Mistake",
    "Question",
    "Step",
    "Template",
    "load_file",
    "load_text",
    "per_template",
    "to_yaml",
]
