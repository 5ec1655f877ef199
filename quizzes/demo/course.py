from django.db import transaction

from quizzes.accounts.models import User

from . import assignments, authoring, practice
from .classroom import enrol_the_class
from .gradebook import weight_the_grades


def demo_user(role: str) -> User:
    return User.objects.get(username=role)


@transaction.atomic
def build_demo() -> None:
    """Make the demo on its first start. Later starts keep whatever visitors have done."""
    if User.objects.filter(username="teacher").exists():
        return
    room = enrol_the_class()
    practice.practise_last_month(room)
    assignments.closed_homework(room)
    authoring.faulty_template_regraded(room)
    authoring.imported_questions(room)
    assignments.quiz_on_paper(room)
    assignments.open_homework(room)
    practice.practise(room)
    assignments.timed_quiz(room)
    practice.mastery_homework(room)
    practice.adaptive_quiz(room)
    weight_the_grades(room)
