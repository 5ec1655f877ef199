from quizzes.gradebook.services import create_category, place_assignments

from .classroom import Classroom


def weight_the_grades(room: Classroom) -> None:
    course, teacher = room.course, room.teacher
    homework = create_category(course=course, by=teacher, name="Homework", weight=40, drop_lowest=1)
    quizzes = create_category(course=course, by=teacher, name="Quizzes", weight=60)
    places = {each.pk: quizzes.pk if each.is_quiz else homework.pk for each in course.assignments.all()}
    place_assignments(course=course, places=places, by=teacher)
