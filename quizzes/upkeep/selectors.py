from django.db.models import Exists, OuterRef, Q, QuerySet
from django.shortcuts import get_object_or_404

from quizzes.accounts.models import User
from quizzes.accounts.selectors import require_administrator
from quizzes.courses.models import Membership


def students_seen_by(administrator: User, search: str = "") -> QuerySet[User]:
    require_administrator(administrator)
    students = User.objects.filter(is_teacher=False, is_superuser=False).order_by("name", "pk")
    for word in search[:200].split()[:5]:
        numbered = Exists(Membership.objects.filter(user=OuterRef("pk"), student_id__iexact=word))
        named = Q(name__icontains=word) | Q(username__icontains=word) | Q(email__icontains=word)
        students = students.filter(named | Q(numbered))
    return students


def student_seen_by(administrator: User, user_id: int) -> User:
    return get_object_or_404(students_seen_by(administrator), pk=user_id)
