"""The teacher's own templates."""

from pathlib import Path

from django.core.files.uploadedfile import SimpleUploadedFile

from quizzes.assignments.services import close_now
from quizzes.attempts.flags import raise_flag, resolve_flag
from quizzes.authoring.drafts import draft_from, save_draft
from quizzes.authoring.publishing import release
from quizzes.authoring.transfers import start_import
from quizzes.library.parsing import parsed
from quizzes.regrading.services import apply_regrade, try_regrade

from .classroom import Classroom, finish

FOLDER = Path(__file__).parent


def faulty_template_regraded(room: Classroom) -> None:
    """The key has bending's 32 for torsion's 16. A student reports it, and the teacher mends it."""
    right = (FOLDER / "torsion.yaml").read_text("utf-8")
    faulty = right.replace("equals: 16 * torque", "equals: 32 * torque", 1)
    draft = draft_from(course=room.course, by=room.teacher, source=faulty)
    item = release(draft, faulty).item
    homework = room.set("Shafts in torsion", [item.name], days=1)
    for student in [room.visitor, *room.classmates]:
        student.sit(homework, by=parsed(right))
    doubted = room.classmates[0].user.problems.get(attempt__assignment=homework)
    flag = raise_flag(problem=doubted, comment="I used 16 T / (π d³) for the stress, and it is marked wrong.")
    close_now(assignment=homework, by=room.teacher)
    release(save_draft(draft=draft, by=room.teacher, base=faulty, source=right), right)
    regrade = try_regrade(assignment=homework, item=item, by=room.teacher, never_lower=True)
    finish("try_regrade")
    apply_regrade(regrade=regrade, by=room.teacher)
    finish("apply_regrade")
    resolve_flag(flag=flag)


def imported_questions(room: Classroom) -> None:
    file = SimpleUploadedFile("shafts.gift", (FOLDER / "shafts.gift").read_bytes())
    start_import(course=room.course, by=room.teacher, file=file)
    finish("import_questions")
