from datetime import timedelta

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import Q
from django.utils import timezone

from .models import ApiToken, Invitation, User
from .secrets import digest, new_token, typeable_code
from .selectors import has_teachers, open_invitation, require_administrator

INVITATION_LIFE = timedelta(days=7)


def create_user(*, username: str, name: str, password: str) -> User:
    return _save_new(_new_user(username, name, password))


def _new_user(username: str, name: str, password: str, *, is_teacher: bool = False) -> User:
    user = User(username=User.normalize_username(username), name=name, is_teacher=is_teacher)
    user.full_clean(exclude=["password"], validate_unique=False)
    choose_password(user, password)
    return user


def _save_new(user: User) -> User:
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise ValidationError({"username": "That username is taken. If it is yours, sign in."}) from None
    return user


def choose_password(user: User, password: str) -> None:
    """Check and hash it, without saving. Hashing is slow, so do it outside any transaction."""
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from None
    user.set_password(password)


def invite_first_teacher() -> str | None:
    """A token for the link that sets the site up, unless it has a teacher already."""
    return None if has_teachers() else _invite(None)


def invite_teacher(*, by: User) -> str:
    require_administrator(by)
    return _invite(by)


def _invite(by: User | None) -> str:
    token = new_token()
    Invitation.objects.create(digest=digest(token), sent_by=by, expires_at=timezone.now() + INVITATION_LIFE)
    return token


def accept_invitation(*, token: str, username: str, name: str, password: str) -> User:
    user = _new_user(username, name, password, is_teacher=True)
    with transaction.atomic():
        invitation = open_invitation(token)
        user.is_superuser = invitation is not None and invitation.sent_by_id is None
        spent = Invitation.objects.filter(Q(sent_by=None) if user.is_superuser else Q(digest=digest(token)))
        # Of two people who send one link at once, only one deletes it.
        if invitation is None or not spent.delete()[0]:
            raise ValidationError("This link has been used or has expired.")
        return _save_new(user)


@transaction.atomic
def set_teacher_active(*, teacher: User, active: bool, by: User) -> None:
    """A disabled teacher is signed out and cannot sign in. Their courses, and all the work in them, stay."""
    require_administrator(by)
    if teacher == by:
        raise ValidationError("You cannot disable your own account.")
    teacher.is_active = active
    teacher.save(update_fields=["is_active"])
    if not active:
        revoke_api_tokens(user=teacher)


def new_password() -> str:
    return "-".join(typeable_code(4).lower() for _ in range(3))


def change_password(*, user: User, password: str) -> None:
    """This also signs the account out everywhere."""
    choose_password(user, password)
    with transaction.atomic():
        user.save(update_fields=["password"])
        revoke_api_tokens(user=user)


def reset_password(*, user: User) -> str:
    change_password(user=user, password=(password := new_password()))
    return password


def create_api_token(*, user: User, name: str) -> str:
    token = new_token()
    ApiToken.objects.create(user=user, name=name, digest=digest(token))
    return token


def revoke_api_token(*, user: User, token_id: int) -> None:
    user.tokens.filter(pk=token_id).delete()


def revoke_api_tokens(*, user: User) -> None:
    user.tokens.all().delete()
