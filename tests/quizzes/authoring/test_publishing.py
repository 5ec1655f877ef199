from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from quizzes.authoring.batches import audit_template
from quizzes.authoring.drafts import draft_from
from quizzes.library.models import Item
from tests.cast import first_problem, run_due_jobs, set_work, signed_in

from .conftest import SHAFT, publish, save


def test_publishing_plots_each_answer_between_its_extremes(as_teacher, draft):
    audit = publish(as_teacher, draft)
    torque, _ = audit.spreads
    # 24 kW at 360 rpm, and 36 kW at 240 rpm.
    assert (torque["lowest"], torque["highest"], sum(torque["counts"])) == ("637 N·m", "1430 N·m", 10_000)
    assert as_teacher.get(audit.get_absolute_url()).text.count("Histogram") == 2


def test_advice_holds_publishing_until_the_teacher_goes_on(as_teacher, draft):
    save(as_teacher, draft, SHAFT, source=SHAFT.replace("to: 36,", "to: 24,").replace("to: 360", "to: 240"))
    audit = publish(as_teacher, draft)
    assert draft.item is None
    assert "Too little variety" in as_teacher.get(audit.get_absolute_url()).text
    assert as_teacher.post(f"/api/v1/audits/{audit.pk}/publish/").json()["template"].startswith("own.")


def test_a_fault_cannot_be_overruled(as_teacher, course, draft):
    save(as_teacher, draft, SHAFT, source=SHAFT.replace("at {{speed}}", "slowly"))
    audit = publish(as_teacher, draft)
    assert audit.faults == ["speed is not shown in the statement."]
    assert "Publish anyway" not in as_teacher.post(audit.get_absolute_url(), follow=True).text
    assert not course.items.exists()


def test_only_what_was_audited_is_published_and_only_once(as_teacher, draft):
    audit_id = as_teacher.post(f"/api/v1/drafts/{draft.pk}/publish/").json()["id"]
    save(as_teacher, draft, SHAFT, source="half: [typed")
    run_due_jobs()
    audit_template(None, audit_id)
    draft.refresh_from_db()
    assert [each.source for each in draft.item.revisions.all()] == [SHAFT]
    assert not draft.is_published


def test_an_older_audit_cannot_replace_a_newer_revision(as_teacher, draft):
    narrow = SHAFT.replace("to: 36,", "to: 24,").replace("to: 360", "to: 240")
    save(as_teacher, draft, SHAFT, source=narrow)
    older = publish(as_teacher, draft)
    save(as_teacher, draft, narrow, source=SHAFT)
    publish(as_teacher, draft)
    assert as_teacher.post(f"/api/v1/audits/{older.pk}/publish/").status_code == 400
    assert draft.item.newest_revision().source == SHAFT


def test_dealt_work_keeps_its_revision_and_the_teacher_is_pointed_to_regrading(
    as_teacher, course, draft, owner, classmate
):
    publish(as_teacher, draft)
    assignment = set_work(course, draft.item.name)
    problem = first_problem(assignment, owner)
    save(as_teacher, draft, SHAFT, source=SHAFT.replace("A solid", "A steel"))
    audit = publish(as_teacher, draft)
    assert reverse("regrade", args=[assignment.pk]) in as_teacher.get(audit.get_absolute_url()).text
    assert "A steel" in first_problem(assignment, classmate).revision.source
    as_teacher.post(f"/drafts/{draft.pk}/delete/")
    assert "A solid" in signed_in(owner).get(problem.get_absolute_url()).text
    assert as_teacher.get(draft.item.get_absolute_url()).status_code == 404


def test_sharing_lets_other_teachers_use_and_copy_but_not_edit(as_teacher, as_owner, draft, outsider):
    publish(as_teacher, draft)
    name, other = draft.item.name, signed_in(outsider)
    their_course = outsider.memberships.get().course_id

    def reach():
        export = {"templates": [name], "to": "yaml"}
        return [
            other.get(f"/bank/{name}/preview/").status_code,
            other.post(f"/courses/{their_course}/templates/copy/{name}/").status_code,
            other.post(
                f"/api/v1/courses/{their_course}/templates/exports/", export, "application/json"
            ).status_code,
            other.get(draft.get_absolute_url()).status_code,
            as_owner.post(f"/bank/{name}/practise/").status_code,
            name in as_owner.get("/api/v1/bank/", {"words": draft.title}).text,
        ]

    assert reach() == [404, 404, 400, 404, 404, False]
    as_teacher.post(f"/drafts/{draft.pk}/share/", {"shared": ""})
    assert reach() == [200, 302, 202, 404, 404, False]
    as_teacher.post(f"/drafts/{draft.pk}/share/")
    assert not Item.objects.get(name=name).shared


def test_the_list_costs_the_same_however_long(as_teacher, teacher, course, draft):
    def queries():
        with CaptureQueriesContext(connection) as seen:
            as_teacher.get(f"/courses/{course.pk}/templates/")
            as_teacher.get(f"/api/v1/courses/{course.pk}/drafts/")
        return len(seen)

    publish(as_teacher, draft)
    queries()
    before = queries()
    for _ in range(3):
        publish(as_teacher, draft_from(course=course, by=teacher, source=SHAFT))
    assert queries() == before
