"""A problem's parts as the page draws them."""

import html
import string
from dataclasses import dataclass
from typing import Any

from django.utils.html import strip_tags

from problem_templates import listed
from problem_templates.drawing import draw
from problem_templates.format import Template
from problem_templates.presenting import Presenter, hints, knowns, solution
from quizzes.attempts.models import Response
from quizzes.attempts.work import Part
from solvers.quantities import Unreadable, read_answer

# A phone's drop-down list cuts off anything longer, so such options are listed above it and picked by letter.
LONGEST_IN_A_LIST = 28
VERDICTS = {"correct": "✓", "carried": "✓", "partial": "◐", "wrong": "✗", "unreadable": "?"}


@dataclass(frozen=True)
class Box:
    """One part's question and input."""

    page: Presenter
    name: str
    text: str = ""
    decimal_mark: str = ""  # Of the text, if not the page's.

    @property
    def letter(self) -> str:
        parts = list(self.page.template.parts)
        return letter_of(parts.index(self.name)) if len(parts) > 1 else ""

    @property
    def ask(self) -> str:
        return self.page.line(self.page.ask(self.name))

    @property
    def shape(self) -> str:
        question = self.page.template.questions.get(self.name)
        return "number" if question is None else "pairs" if question.pairs_up else question.kind

    @property
    def unit(self) -> str:
        return self.page.template.units[self.name].label if self.shape == "number" else ""

    @property
    def reading(self) -> str:
        """How the text is understood, which says nothing of whether it is right."""
        if self.shape != "number" or not self.text.strip():
            return ""
        template, decimal_mark = self.page.template, self.decimal_mark or self.page.decimal_mark
        try:
            if self.name in template.numbers:
                return f"Read as {listed.reading(template.numbers[self.name], self.text, decimal_mark)}"
            return f"Read as {read_answer(self.text, template.units[self.name], decimal_mark).shown}"
        except Unreadable as why:
            return str(why)

    @property
    def picks(self) -> list[str]:
        return [pick.strip() for pick in self.text.split(",")]

    @property
    def options(self) -> list[dict[str, str]]:
        lines = [self.page.line(text) for text in self.page.variant.deals[self.name].options]
        return [
            {
                "number": str(index + 1),
                "html": line,
                "text": html.unescape(strip_tags(line)),
                "letter": letter_of(index).upper(),
            }
            for index, line in enumerate(lines)
        ]

    @property
    def picks_by_letter(self) -> bool:
        return any(len(each["text"]) > LONGEST_IN_A_LIST or "<" in each["html"] for each in self.options)

    @property
    def pairs(self) -> list[tuple[str, str]]:
        prompts = [self.page.line(prompt) for prompt in self.page.prompts(self.name)]
        return list(zip(prompts, self.picks + [""] * len(prompts), strict=False))

    def in_words(self, text: str) -> str:
        """An answer as the student saw it, and not as option numbers."""
        if self.shape in ("number", "blank"):
            return text
        options = {each["number"]: each["text"] for each in self.options}
        return "; ".join(options.get(pick.strip(), "–") for pick in text.split(","))


def letter_of(index: int) -> str:
    return string.ascii_lowercase[index % 26] * (index // 26 + 1)


def box_of(part: Part, text: str) -> Box:
    return Box(part.work.presenter, part.name, text, part.decimal_mark_of(text))


def shown_part(part: Part, *, for_teacher: bool = False, unsaved: str | None = None) -> dict[str, Any]:
    page = part.work.presenter
    box = box_of(part, part.text if unsaved is None else unsaved)

    def shown(response: Response) -> dict[str, Any]:
        words = {"words": box.in_words(response.text), "message": page.line(response.message)}
        return {"response": response, "sign": VERDICTS[response.verdict], **words}

    tries = [shown(each) for each in part.responses if for_teacher or part.work.shows_verdicts]
    is_current = bool(tries) and tries[-1]["response"].text == box.text
    return {
        "box": box,
        "state": part,
        "is_open": part.is_open and not for_teacher,
        "verdict": tries[-1] if is_current else None,
        "earlier": tries if for_teacher else tries[: len(tries) - is_current],
        "hints": hints(page, part.name, part.hints_opened),
    }


def worked(page: Presenter) -> dict[str, Any]:
    return {"knowns": knowns(page), "steps": solution(page), "figure": page.figure(solved=True)}


def specimen(template: Template, seed: int) -> dict[str, Any]:
    """A variant with its solution, for a teacher to look over."""
    page = Presenter(template, draw(template, seed))
    return {
        "page": page,
        "parts": [{"box": Box(page, name)} for name in template.parts],
        "solution": worked(page),
    }
