"""Where a student's data is. A test fails until each model is listed here, and each link to a user."""

from dataclasses import dataclass

from django.apps import apps
from django.db.models import Q, QuerySet

from quizzes.accounts.models import User


@dataclass(frozen=True)
class Holding:
    """Rows that are one student's. They are exported, and deleted with the account."""

    model: str
    owner: str  # The path from a row to its student.
    fields: str  # What is exported. Passwords, codes and reference answers never are.
    marks: str = ""  # Exported only once the student may see the verdicts of the row's `attempt`.
    attempt: str = "attempt"

    def rows(self, student: User) -> QuerySet:
        return apps.get_model(self.model).objects.filter(**{self.owner: student.pk}).order_by("pk")


HOLDINGS = {
    "account": Holding("accounts.User", "pk", "username name email date_joined last_login"),
    "api_tokens": Holding("accounts.ApiToken", "user", "name created_at"),
    "courses": Holding("courses.Membership", "user", "course__title role student_id section lms_ids"),
    "slips": Holding("rosters.Slip", "membership__user", "membership__course__title expires_at"),
    "history": Holding("courses.Change", "student", "course__title what at"),
    "arrangements": Holding(
        "assignments.Arrangement", "student", "assignment__title due_at extra_minutes excused points comment"
    ),
    "attempts": Holding(
        "attempts.Attempt",
        "student",
        "id assignment__course__title assignment__title started_at reopened_at handed_in_at graded_at",
        marks="points",
        attempt="id",
    ),
    "problems": Holding(
        "attempts.Problem",
        "student",
        "id revision__item__title drafts dealt_at solution_shown_at left_at",
        marks="credit kept_credit skill reason",
    ),
    "answers": Holding(
        "attempts.Response",
        "problem__student",
        "problem part text unit sent_at",
        marks="verdict credit diagnosis",
        attempt="problem__attempt",
    ),
    "hints": Holding("attempts.HintOpened", "problem__student", "problem part at"),
    "flags": Holding("attempts.Flag", "problem__student", "problem comment raised_at resolved_at"),
    "regrades": Holding(
        "regrading.Move", "attempt__student", "regrade__applied_at", marks="before after fate"
    ),
    "paper_sheets": Holding("paper.Sheet", "student", "id assignment__title typed sat_at"),
    "paper_questions": Holding("paper.Printed", "sheet__student", "sheet number problem"),
    "paper_uploads": Holding("paper.Row", "sheet__student", "sheet typed outcome"),
    "picked_topics": Holding("practice.PickedTopics", "student", "topics"),
    "progress": Holding("progress.Learner", "student", "state"),
    "observations": Holding("progress.Observation", "student", "problem part template skill slip_title"),
}

# Links to whoever did something, which only a teacher's account has, or which say nothing once cut.
SIGNATURES = {
    "accounts.Invitation.sent_by",
    "authoring.Audit.by",
    "authoring.Draft.saved_by",
    "authoring.Transfer.by",
    "courses.Change.by",
    "paper.Upload.by",
    "regrading.Regrade.by",
    "rosters.Slip.issued_by",
    "rosters.TeachingOffer.sent_by",
}


@dataclass(frozen=True)
class Mention:
    """Text or JSON in which a student may be named, though the row is not theirs."""

    model: str
    course: str
    fields: str

    def rows(self, courses: list[int]) -> QuerySet:
        near = Q(**{f"{self.course}__in": courses}) | Q(**{self.course: None})
        return apps.get_model(self.model).objects.filter(near)


MENTIONS = [
    Mention("courses.Change", "course", "what"),
    Mention("jobs.Job", "course", "arguments result error"),
    Mention("assignments.Arrangement", "assignment__course", "comment"),
    Mention("attempts.Flag", "problem__course", "comment"),
    Mention("paper.Row", "upload__assignment__course", "who note"),
]

# Class lists that await their import, and sessions, are deleted whole.
DISCARDED = {"rosters.ClassList", "sessions.Session"}

# The course's own material, and estimates pooled over everyone.
IMPERSONAL = {
    *("accounts.Invitation", "auth.Group", "auth.Permission", "contenttypes.ContentType"),
    *("assignments.Assignment", "assignments.Pool", "attempts.Calibration", "courses.Course"),
    *("authoring.Audit", "authoring.Clash", "authoring.Draft", "authoring.Outcome", "authoring.Transfer"),
    *("gradebook.Category", "gradebook.Placement", "library.Item", "library.Revision", "paper.Upload"),
    *("practice.OpenedTopics", "progress.Difficulty", "regrading.Regrade", "rosters.TeachingOffer"),
    "upkeep.Release",
}
