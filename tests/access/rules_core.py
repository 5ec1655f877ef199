from quizzes.accounts.services import invite_teacher
from quizzes.attempts.flags import raise_flag
from quizzes.jobs.models import Job
from tests.cast import FLAT_BELT

from .routes import ARGUMENTS, EVERYONE, MEMBERS, OWNER, SIGNED_IN, TEACHER, TEACHERS, allow

ARGUMENTS.update(
    course_id=lambda scene: scene.course.pk,
    assignment_id=lambda scene: scene.assignment.pk,
    pool_id=lambda scene: scene.problem.pool_id,
    attempt_id=lambda scene: scene.problem.attempt_id,
    problem_id=lambda scene: scene.problem.pk,
    user_id=lambda scene: scene.owner.pk,
    student_id=lambda scene: scene.owner.pk,
    flag_id=lambda scene: raise_flag(problem=scene.problem, comment="Odd").pk,
    job_id=lambda scene: Job.objects.filter(course=scene.course).earliest("pk").pk,
    token=lambda scene: invite_teacher(by=scene.teacher),
    token_id=lambda scene: 0,
    name=lambda scene: FLAT_BELT,
    topic=lambda scene: "belts",
    role=lambda scene: "teacher",
)

allow((), "demo-sign-in")
allow(EVERYONE, "sign-in", "sign-out", "join", "invitation", "healthz")
allow(EVERYONE, "api-docs", "api-schema", "api-tokens", "api-register")
allow(SIGNED_IN, "home", "account", "change-password", "revoke-token", "bank", "practise", "notes")
allow(
    SIGNED_IN,
    "api-me",
    "api-current-token",
    "api-join",
    "api-bank",
    "api-tasks",
    "api-practice",
    "api-open-flags",
)
allow(SIGNED_IN, "api-courses", post=TEACHERS)
allow(TEACHERS, "new-course", "preview", "api-preview")
allow(TEACHER, "teachers", "disable-teacher", "enable-teacher")

allow(TEACHER, "course", "course-settings", "replace-join-code", "history", "api-course", "api-history")
allow(TEACHER, "new-assignment", "manage-assignment", "edit-assignment", "add-problems", "change-pool")
allow(TEACHER, "close-assignment", "delete-assignment", "preview-assignment", "student-work", "reopen")
allow(TEACHER, "api-assignments", "api-assignment", "api-close", "api-pools", "api-pool", "api-arrangement")
allow(TEACHER, "api-student-work", "api-reopen", "resolve-flag", "api-resolve-flag")
allow(TEACHER, "gradebook", "gradebook-csv", "api-gradebook")
allow(TEACHER, "job", "retry-job", "api-job", "api-retry-job")

allow(MEMBERS, "assignment", "api-start")
allow((OWNER, TEACHER), "problem")
allow(OWNER, "attempt", "hand-in", "answer", "draft", "solution", "flag")
allow(OWNER, "api-attempt", "api-hand-in", "api-problem", "api-answers", "api-save-answers", "api-hints")
allow(OWNER, "api-solution", "api-flags")
