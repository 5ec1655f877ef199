"""From a class list to a course's students. Accounts get no password here, so nothing is slow."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils import timezone

from quizzes.accounts.models import NEVER_SET, User
from quizzes.accounts.secrets import digest
from quizzes.courses import trail
from quizzes.courses.models import Change, Course, Membership
from quizzes.courses.selectors import (
    Role,
    accounts_managed_by,
    accounts_within,
    courses_led_by,
    leads,
    members,
)
from quizzes.jobs.services import enqueue

from .headings import Holds, plain
from .matching import ANYWHERE, IN_ONE_COURSE, match
from .models import ClassList
from .reading import Person, Roster, read_roster
from .tables import TableError

KEPT_FOR = timedelta(hours=1)


@dataclass
class Entry:
    """One person of the list, with their membership as it will be saved."""

    person: Person
    member: Membership
    changes: list[str] = field(default_factory=list)


@dataclass
class Plan:
    roster: Roster
    added: list[Entry] = field(default_factory=list)
    changed: list[Entry] = field(default_factory=list)
    unchanged: list[Entry] = field(default_factory=list)
    stay_dropped: list[Entry] = field(default_factory=list)
    missing: list[Membership] = field(default_factory=list)
    edited_accounts: list[User] = field(default_factory=list)

    @property
    def fingerprint(self) -> str:
        """Differs if the teacher would have been shown anything else."""
        entries = [
            (each.person, each.member.user.username, each.changes) for each in self.added + self.changed
        ]
        return digest(repr((entries, [each.pk for each in self.missing])))


def read(content: bytes, *, columns: Mapping[int, Holds] | None = None, encoding: str = "") -> Roster:
    try:
        return read_roster(content, columns=columns, encoding=encoding)
    except TableError as error:
        raise ValidationError(str(error)) from None


def keep_class_list(*, course: Course, content: bytes) -> ClassList:
    read(content)
    with transaction.atomic():
        kept = course.class_lists.create(content=content)
        enqueue("forget_class_list", kept, course=course, at=timezone.now() + KEPT_FOR, list_id=kept.pk)
    return kept


def plan_import(*, course: Course, roster: Roster, by: User) -> Plan:
    """What importing would do. Nothing is saved."""
    roster = replace(roster, warnings=list(roster.warnings))
    plan = Plan(roster)
    present = list(members(course, Role.STUDENT, Role.DROPPED))
    managed = set(accounts_managed_by(by).values_list("pk", flat=True))
    teachers = {
        name for each in members(course, Role.TEACHER) for name in (each.user.username, each.user.email)
    }
    people = []
    for person in roster.people:
        if {person.login.lower(), person.email.lower()} & (teachers - {""}):
            roster.warnings.append(f"{person} teaches this course, and is not added as a student.")
        else:
            people.append(person)
    matched = match(people, present, IN_ONE_COURSE)
    for index, member in sorted(matched.items()):
        entry = Entry(people[index], member)
        if member.role == Role.DROPPED:
            plan.stay_dropped.append(entry)
            continue
        if member.user_id in managed and _edit_account(entry):
            plan.edited_accounts.append(member.user)
        _edit_membership(entry)
        (plan.changed if entry.changes else plan.unchanged).append(entry)
    listed = {member.pk for member in matched.values()}
    plan.missing = [each for each in present if each.role == Role.STUDENT and each.pk not in listed]
    if newcomers := [person for index, person in enumerate(people) if index not in matched]:
        plan.added = _entries_for(newcomers, course, by)
    holders = {(each.student_id, each.section): each.user for each in plan.missing if each.student_id}
    roster.warnings += [
        f"{person} is added as a new student, though {holder} has the same roll number."
        for person in newcomers
        if (holder := holders.get((person.student_id, person.section)))
    ]
    return plan


def _edit_account(entry: Entry) -> bool:
    user = entry.member.user
    for name in ("name", "email"):
        if (new := getattr(entry.person, name)) and new != (old := getattr(user, name)):
            entry.changes.append(f"{name}: {old or 'none'} → {new}")
            setattr(user, name, new)
    return bool(entry.changes)


def _edit_membership(entry: Entry) -> None:
    """What the list does not say is left as it was."""
    person, member = entry.person, entry.member
    for name, label in (("student_id", "roll number"), ("section", "section")):
        if (new := getattr(person, name)) and new != (old := getattr(member, name)):
            entry.changes.append(f"{label}: {old or 'none'} → {new}")
            setattr(member, name, new)
    for name, new in person.lms_ids.items():
        if new != (old := member.lms_ids.get(name)):
            change = f"{name.replace('_', ' ')}: {old or 'none'} → {new}"
            entry.changes += [] if change in entry.changes else [change]
    member.lms_ids = member.lms_ids | person.lms_ids


def _entries_for(people: list[Person], course: Course, by: User) -> list[Entry]:
    """An account is used again only among the courses that one teacher leads.

    Anyone else gets a new account, even if their username is taken. Its slip lets them move their
    place to an account of their own, so only its owner ever brings that into the course.
    """
    own = accounts_within(courses_led_by(by)) if leads(by, course) else User.objects.none()
    elsewhere = Membership.objects.filter(user__in=own).exclude(user__memberships__course=course)
    known = match(people, elsewhere.select_related("user").order_by("-pk"), ANYWHERE)
    taken = set(User.objects.values_list("username", flat=True))
    entries = []
    for index, person in enumerate(people):
        if index in known:
            user = known[index].user
        else:
            username = _free_username(person, taken)
            user = User(username=username, name=str(person), email=person.email, password=NEVER_SET)
        member = Membership(course=course, user=user, role=Role.STUDENT, lms_ids=person.lms_ids)
        member.student_id, member.section = person.student_id, person.section
        entries.append(Entry(person, member))
    return entries


def _free_username(person: Person, taken: set[str]) -> str:
    number = person.student_id if len(person.student_id) > 3 else ""
    wishes = [person.login, person.email, number, plain(person.name).replace(" ", "."), person.student_id]
    cleaned = (re.sub(r"[^\w.@+-]", "", User.normalize_username(wish))[:140] for wish in wishes)
    usable = [wish for wish in cleaned if wish and wish.isascii()] or ["student"]
    username, count = usable[0], 1
    while username in taken:
        count += 1
        username = f"{usable[0]}-{count}"
    taken.add(username)
    return username


@transaction.atomic
def import_roster(
    *, course: Course, roster: Roster, by: User, drop_missing: bool = False, seen: str | None = None
) -> Plan:
    """`seen` is the fingerprint of the preview, where there was one. It showed any questions on columns."""
    if seen is None and roster.questions:
        raise ValidationError({"columns": roster.questions})
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
    if not roster.people:
        raise ValidationError("No students were found in the list.")
    plan = plan_import(course=course, roster=roster, by=by)
    dropped = plan.missing if drop_missing else []
    if seen is not None and seen != plan.fingerprint and (plan.added or plan.changed or dropped):
        raise ValidationError("The preview has changed. Check it, then import.")
    try:
        User.objects.bulk_create([each.member.user for each in plan.added if not each.member.user.pk])
        Membership.objects.bulk_create([each.member for each in plan.added])
    except IntegrityError:
        raise ValidationError("Somebody joined at the same moment. Import the list again.") from None
    User.objects.bulk_update(plan.edited_accounts, ["name", "email"], batch_size=200)
    edited = [each.member for each in plan.changed]
    Membership.objects.bulk_update(edited, ["student_id", "section", "lms_ids"], batch_size=200)
    course.memberships.filter(pk__in=[each.pk for each in dropped]).update(role=Role.DROPPED)
    if roster.grade_headings:
        course.lms_headings = roster.grade_headings
        course.save(update_fields=["lms_headings"])

    lines = [(each.member, f"Changed by a class list. {'; '.join(each.changes)}") for each in plan.changed]
    lines += [(member, "Dropped, being absent from a class list") for member in dropped]
    Change.objects.bulk_create(
        Change(course=course, by=by, student=each.user, what=what) for each, what in lines
    )
    if plan.added or lines:
        counts = f"{len(plan.added)} added, {len(plan.changed)} changed, {len(dropped)} dropped"
        trail.record(course, by, f"Imported a class list: {counts}")
    return plan
