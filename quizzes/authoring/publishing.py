"""From a draft to a revision that can be dealt, by way of the audit."""

from django.core.exceptions import ValidationError
from django.db import transaction

from quizzes.accounts.models import User
from quizzes.courses import trail
from quizzes.jobs.services import enqueue
from quizzes.library.models import Item, Revision
from quizzes.library.parsing import parsed
from quizzes.library.services import add_revision, digest_of, own_item, own_topic

from .checking import check
from .drafts import locked
from .examining import Report
from .models import Audit, Draft


@transaction.atomic
def request_publishing(*, draft: Draft, by: User) -> Audit:
    """Audit the draft as it stands. If nothing is found, that publishes it."""
    if errors := check(draft.whole_source).errors:
        raise ValidationError(
            [f"Not published. Line {errors[0].line}, {errors[0].where}: {errors[0].message}"]
        )
    audit = locked(draft).audits.create(by=by, source=draft.whole_source)
    audit.job = enqueue("audit_template", audit, course=draft.course, audit_id=audit.pk)
    audit.save(update_fields=["job"])
    return audit


@transaction.atomic
def record_report(*, audit: Audit, report: Report) -> None:
    locked(audit.draft)
    findings = {"faults": report.faults, "advice": report.advice, "spreads": report.spreads}
    is_first = Audit.objects.filter(pk=audit.pk, is_done=False).update(is_done=True, **findings)
    if is_first and not (report.faults or report.advice) and audit.is_newest:
        publish_audited(audit=audit, by=audit.by)


@transaction.atomic
def publish_audited(*, audit: Audit, by: User) -> None:
    """Publish what was audited, despite any advice."""
    draft = locked(audit.draft)
    audit.refresh_from_db()
    if audit.revision_id:
        return
    if not audit.is_done or audit.faults:
        raise ValidationError("Only a template whose audit found no fault can be published.")
    if not audit.is_newest:
        raise ValidationError("The template has been audited again since. Publish it from the editor.")
    audit.revision = release(draft, audit.source)
    audit.save(update_fields=["revision"])
    trail.record(draft.course, by, f"Published the template {audit.revision.item}")


def release(draft: Draft, source: str) -> Revision:
    item = draft.item or own_item(draft.course)
    if item.digest != digest_of(source):
        item.topic = own_topic(draft.course, parsed(source).category or "own problems")
        add_revision(item=item, source=source)
    draft.item, draft.is_published = item, draft.whole_source == source
    draft.save(update_fields=["item", "is_published"])
    return item.newest_revision()


@transaction.atomic
def share(*, draft: Draft, shared: bool, by: User) -> None:
    """Let the site's other teachers set and copy the template, or stop that."""
    if not Item.objects.filter(draft=locked(draft)).update(shared=shared):
        raise ValidationError("Publish the template before you share it.")
    trail.record(draft.course, by, f"{'Shared' if shared else 'Stopped sharing'} the template {draft}")
