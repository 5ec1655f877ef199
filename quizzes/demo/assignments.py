"""Homework and quizzes from the bank. The visitor has done those that are closed, and none of the rest."""

import csv
import io

from django.core.files.uploadedfile import SimpleUploadedFile

from quizzes.assignments.models import Assignment
from quizzes.assignments.services import arrange, close_now
from quizzes.attempts.flags import raise_flag
from quizzes.paper.selectors import sheets_of, with_questions
from quizzes.paper.services import prepare_sheets, upload_answers

from .classroom import Classroom, due_in, finish

QUIZ = {"kind": Assignment.Kind.QUIZ, "verdicts": Assignment.Verdicts.HANDED_IN}


def closed_homework(room: Classroom) -> None:
    pools = ["belts/pulleys-from-sum"], ["belts/compound-drive"], ["belts/driven-diameter"]
    homework = room.set("Pulleys and speeds", *pools, days=1)
    *present, ill, extended, _missing = room.classmates
    for student in [room.visitor, *present]:
        student.sit(homework)
    close_now(assignment=homework, by=room.teacher)
    for student, terms in [
        (ill, {"excused": True, "comment": "Away ill."}),
        (extended, {"due_at": due_in(3), "comment": "Take three more days for the field trip."}),
        (present[1], {"points": 20, "comment": "Your working in class showed the right method."}),
    ]:
        arrange(assignment=homework, student=student.user, by=room.teacher, **terms)


def open_homework(room: Classroom) -> None:
    names = ["power-from-tight-side", "open-drive-power", "kinds-of-drive", "kinds-of-belt"]
    late = {"late_until": due_in(9), "late_penalty": 20}
    homework = room.set("Belt drives", *([f"belts/{name}"] for name in names), days=7, tries=5, **late)
    for student in room.classmates[:11]:
        student.sit(homework)
    doubted = room.classmates[3].user.problems.filter(attempt__assignment=homework).earliest("pk")
    raise_flag(problem=doubted, comment="Is the greatest tension the one in the tight side?")


def timed_quiz(room: Classroom) -> None:
    pools = ["belts/length"], ["belts/tensions-from-power"], ["belts/flat-or-v", "belts/slip-or-creep"]
    quiz = room.set("Quick quiz on belts", *pools, days=8, minutes=20, **QUIZ)
    arrange(assignment=quiz, student=room.classmates[5].user, by=room.teacher, extra_minutes=10)
    for student in room.classmates[:12]:
        student.sit(quiz)


def quiz_on_paper(room: Classroom) -> None:
    test = room.set("Class test on paper", ["belts/speed"], ["belts/creep"], days=1, minutes=None, **QUIZ)
    prepare_sheets(assignment=test, by=room.teacher)
    finish("deal_sheets")
    present, rows = {each.user: each for each in [room.visitor, *room.classmates[:-1]]}, []
    for sheet, questions in with_questions(test, sheets_of(test).filter(student__in=present)):
        rows.append({"Sheet": sheet.code})
        for question in questions:
            written = present[sheet.student].answers(question.page)
            rows[-1] |= {question.headings[part]: text for part, text in written.items()}
    spreadsheet = io.StringIO()
    csv.writer(spreadsheet).writerows([list(rows[0]), *(row.values() for row in rows)])
    file = SimpleUploadedFile("answers.csv", spreadsheet.getvalue().encode())
    upload_answers(assignment=test, file=file, by=room.teacher)
    finish("grade_upload")
    close_now(assignment=test, by=room.teacher)
