"""Sign-in slips: how a student gets a first password, or a new one, with no email."""

from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import ForeignObjectRel
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.accounts.secrets import digest, new_token
from quizzes.accounts.services import choose_password, revoke_api_tokens
from quizzes.courses import trail
from quizzes.courses.models import Course, Membership
from quizzes.courses.selectors import Role, accounts_managed_by

from .models import Slip
from .selectors import awaiting_slips, open_slip, slips_of

SLIP_LIFE = timedelta(days=30)
SPENT = "That code is wrong, used or out of date. Check it, or ask your teacher for a new slip."


@transaction.atomic
def issue_slips(*, course: Course, by: User, section: str = "", student: int | None = None) -> list[Slip]:
    """A slip for each student who has no password. Those already printed stay the same."""
    expires_at = timezone.now() + SLIP_LIFE
    kept = slips_of(course, by, section=section, student=student)
    Slip.objects.filter(pk__in=[slip.pk for slip in kept]).update(expires_at=expires_at)
    served = {slip.membership_id for slip in kept}
    fresh = [
        Slip(membership=member, issued_by=by, salt=new_token(), expires_at=expires_at)
        for member in awaiting_slips(course, by, section=section, student=student)
        if member.pk not in served
    ]
    for slip in fresh:
        slip.digest = digest(slip.code)
    if Slip.objects.bulk_create(fresh) and not student:
        trail.record(course, by, f"Made sign-in slips for {len(fresh)} of the class")
    return slips_of(course, by, section=section, student=student)


@transaction.atomic
def reset_password(*, member: Membership, by: User) -> Slip:
    """End the student's password, sessions, tokens and earlier slips, and give a new slip."""
    if member.role != Role.STUDENT:
        raise ValidationError("Put the student back in the course first.")
    user = accounts_managed_by(by).select_for_update().filter(pk=member.user_id).first()
    if user is None:
        raise ValidationError(
            "This account is also used outside your courses, so only the site's administrator can reset it."
        )
    if not user.is_unclaimed:
        user.set_unusable_password()
        user.save(update_fields=["password"])
    revoke_api_tokens(user=user)
    Slip.objects.filter(membership__user=user).delete()
    trail.record(member.course, by, "Reset the password", student=user)
    return issue_slips(course=member.course, by=by, student=user.pk)[0]


def use_slip(*, code: str, password: str) -> User:
    user = _slip(code).membership.user
    choose_password(user, password)
    with transaction.atomic():
        slip = _spend(code)
        user.save(update_fields=["password"])
        trail.record(slip.membership.course, user, "Chose a password with a slip", student=user)
    return user


@transaction.atomic
def move_to_own_account(*, code: str, user: User) -> Course:
    """Give a signed-in student the places and work of an account that a class list made for them."""
    place = _spend(code).membership
    unused = place.user
    if not unused.is_unclaimed:
        raise ValidationError("This slip gives a new password to an account that is already in use.")
    for member in unused.memberships.all():
        _move_place(member, user)
    if unused.email and not user.email:
        user.email = unused.email
        user.save(update_fields=["email"])
    # Extensions, answers on paper and the like, from whichever app.
    for relation in User._meta.get_fields(include_hidden=True):
        if isinstance(relation, ForeignObjectRel):
            name = relation.field.name
            try:
                relation.related_model._base_manager.filter(**{name: unused}).update(**{name: user})
            except IntegrityError:
                raise ValidationError("Both accounts hold work, so choose a password for this one.") from None
    trail.record(
        place.course, user, f"Took the place of {unused} ({unused.username}) with a slip", student=user
    )
    unused.delete()
    return place.course


def _move_place(member: Membership, user: User) -> None:
    own = user.memberships.filter(course=member.course_id).first()
    if own is None:
        return
    if own.role != Role.STUDENT or own.student_id or own.lms_ids:
        raise ValidationError(f"You already have a place in {member.course}. Show this slip to your teacher.")
    own.delete()


def _slip(code: str) -> Slip:
    slip = open_slip(code)
    if slip is None:
        raise ValidationError(SPENT)
    return slip


def _spend(code: str) -> Slip:
    slip = _slip(code)
    # Of two people who send one code at once, only one deletes it.
    if not Slip.objects.filter(pk=slip.pk).delete()[0]:
        raise ValidationError(SPENT)
    Slip.objects.filter(membership__user=slip.membership.user).delete()
    return slip
