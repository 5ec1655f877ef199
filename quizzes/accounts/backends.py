from django.contrib.auth.backends import ModelBackend
from django.db.models import QuerySet

from quizzes.prepared import Prepared

from .models import User


class Passwords(ModelBackend):
    """Django's own, with a prepared query. Sessions store this class's path, so it must not move."""

    def get_user(self, user_id: int) -> User | None:
        return _active_user.first(user_id)


@Prepared
def _active_user(user_id: int) -> QuerySet[User]:
    return User.objects.filter(pk=user_id, is_active=True)
