from itertools import groupby
from typing import Any

from django import forms

from quizzes.accounts.models import User
from quizzes.assignments.models import SETTINGS, Arrangement, Assignment, Pool
from quizzes.assignments.services import PoolPlan
from quizzes.library.selectors import items_open_to, search

from .base import FieldsOf, LocalTime


class HiddenTime(LocalTime):
    input_type = "hidden"


class SharedForm(FieldsOf):
    """It carries what it was opened with, so that saving undoes nothing that a co-teacher has done since."""

    def __init__(self, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        for name, field in self.fields.items():
            field.show_hidden_initial = data is None or self.add_initial_prefix(name) in data
            if isinstance(field, forms.DateTimeField):
                field.hidden_widget = HiddenTime


class AssignmentForm(SharedForm):
    GROUPS = {
        "Opening, time limit and late work": ["opens_at", "minutes", "late_until", "late_penalty"],
        "Tries, hints and feedback": [
            "tries",
            "hints",
            "hint_cost",
            "verdicts",
            "solutions",
            "carry",
            "withhold_numeric",
        ],
        "Instructions": ["instructions"],
    }
    # What has no meaning for a kind, and so is not asked.
    IDLE = {
        "mastery": ["verdicts", "hint_cost"],
        "adaptive": ["tries", "hints", "hint_cost"],
    }

    class Meta:
        model = Assignment
        fields = SETTINGS
        widgets = {
            "instructions": forms.Textarea({"rows": 3}),
            **{name: LocalTime() for name in ("opens_at", "due_at", "late_until")},
        }
        help_texts = {
            "opens_at": "Leave it empty to open at once.",
            "minutes": "Counted from when each student starts. Leave it empty for no limit.",
            "late_until": "Leave it empty to close at the due time.",
            "late_penalty": "Taken only from answers that are sent late.",
            "tries": "Leave it empty for no limit. An answer that cannot be read costs no try.",
            "hint_cost": "Taken from the part's credit for each hint opened before the answer.",
            "verdicts": "Unless they show at once, answers are saved as typed and marked once, at the end.",
            "withhold_numeric": "Concept questions, and everything in a running quiz, are always kept out.",
        }

    def __init__(self, data: Any = None, *, kind: str = "", **options: Any) -> None:
        super().__init__(data, **options)
        for name in self.IDLE.get(kind, ()):
            del self.fields[name]
        if kind == Assignment.Kind.ADAPTIVE:
            self.fields["verdicts"].choices = Assignment.Verdicts.choices[1:]  # type: ignore[attr-defined]
            self.fields["verdicts"].help_text = ""

    def sections(self) -> list[tuple[str, list[forms.BoundField], bool]]:
        """The optional settings in groups, each open if it has an error."""
        groups = {title: [self[n] for n in names if n in self.fields] for title, names in self.GROUPS.items()}
        return [(title, fields, any(field.errors for field in fields)) for title, fields in groups.items()]


class ProblemsForm(forms.Form):
    items: forms.ModelMultipleChoiceField = forms.ModelMultipleChoiceField(
        None, to_field_name="name", error_messages={"required": "Choose at least one problem."}
    )
    points = forms.FloatField(label="Points for each problem", initial=10, min_value=0, max_value=10_000)
    pick = forms.IntegerField(
        label="Deal only this many of them",
        required=False,
        min_value=1,
        help_text="Each student gets their own selection. Leave it empty to give everyone all of them.",
    )

    def __init__(self, data: Any, teacher: User, **options: Any) -> None:
        super().__init__(data, **options)
        self.teacher = teacher
        self.fields["items"].queryset = items_open_to(teacher)  # type: ignore[attr-defined]

    def topics(self) -> list[dict[str, Any]]:
        chosen = set(self["items"].value() or ())
        return [
            {
                "name": topic,
                "items": items,
                "chosen": chosen,
                "is_open": any(item.name in chosen for item in items),
            }
            for topic, group in groupby(search(self.teacher), key=lambda item: item.topic)
            for items in [list(group)]
        ]

    def plans(self) -> list[PoolPlan]:
        by_name = {item.name: item for item in self.cleaned_data["items"]}
        items = [by_name[name] for name in dict.fromkeys(self["items"].value())]
        pick, points = self.cleaned_data["pick"], self.cleaned_data["points"]
        return [PoolPlan(items, pick, points)] if pick else [PoolPlan([item], 1, points) for item in items]


class PointsForm(FieldsOf):
    class Meta:
        model = Pool
        fields = ["points"]


class ArrangementForm(SharedForm):
    class Meta:
        model = Arrangement
        fields = ["due_at", "extra_minutes", "excused", "points", "comment"]
        widgets = {"due_at": LocalTime(), "comment": forms.Textarea({"rows": 2})}
        help_texts = {
            "extra_minutes": "Added to this student's time limit and due time.",
            "points": "Points for the whole assignment. Leave it empty to keep Trunnion's mark.",
            "comment": "The student sees this.",
        }
