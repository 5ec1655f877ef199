from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from .models import ApiToken, Invitation, User
from .secrets import digest


def open_invitation(token: str) -> Invitation | None:
    invitation = Invitation.objects.filter(digest=digest(token), expires_at__gt=timezone.now()).first()
    if invitation and invitation.sent_by_id is None and has_teachers():
        return None
    return invitation


def has_teachers() -> bool:
    return User.objects.filter(is_teacher=True).exists()


def teachers_seen_by(administrator: User) -> QuerySet[User]:
    require_administrator(administrator)
    return User.objects.filter(is_teacher=True).order_by("-is_active", "name", "pk")


def teacher_seen_by(administrator: User, teacher_id: int) -> User:
    return get_object_or_404(teachers_seen_by(administrator), pk=teacher_id)


def user_named(username: str) -> User | None:
    return User.objects.filter(username=User.normalize_username(username)).first()


def api_token(token: str) -> ApiToken | None:
    return ApiToken.objects.select_related("user").filter(digest=digest(token), user__is_active=True).first()


def require_teacher(user: User) -> None:
    if not user.is_teacher:
        raise PermissionDenied("Only teachers can do this.")


def require_administrator(user: User) -> None:
    if not user.is_superuser:
        raise PermissionDenied("Only the administrator can do this.")
