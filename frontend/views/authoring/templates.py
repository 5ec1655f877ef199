"""A course's templates: starting, publishing, sharing and deleting them."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from frontend.forms.authoring import StartForm
from frontend.http import Request, posted, refusals_as_messages
from frontend.paging import page_of
from quizzes.authoring import drafts, publishing
from quizzes.authoring.selectors import audit_seen_by, dealt_before, draft_edited_by, drafts_of
from quizzes.courses.selectors import course_taught_by
from quizzes.library.parsing import parsed
from quizzes.library.selectors import item_open_to

PLOT_HEIGHT = 60
BAR_PITCH = 10


def templates(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    page = page_of(request, drafts_of(course))
    return render(request, "authoring/templates.html", {"course": course, "page": page})


def new(request: Request, course_id: int) -> HttpResponse:
    course = course_taught_by(request.user, course_id)
    form = StartForm(posted(request))
    if form.is_valid():
        return redirect(drafts.start_draft(course=course, by=request.user, **form.cleaned_data))
    return render(request, "authoring/new.html", {"course": course, "form": form})


@require_POST
def copy(request: Request, course_id: int, name: str) -> HttpResponse:
    course, item = course_taught_by(request.user, course_id), item_open_to(request.user, name)
    return redirect(drafts.copy_item(course=course, by=request.user, item=item))


@require_POST
def publish(request: Request, draft_id: int) -> HttpResponse:
    draft = draft_edited_by(request.user, draft_id)
    with refusals_as_messages(request):
        return redirect(publishing.request_publishing(draft=draft, by=request.user))
    return redirect("editor-yaml" if "yaml" in request.POST else "editor", draft.pk)


def audit(request: Request, audit_id: int) -> HttpResponse:
    audit = audit_seen_by(request.user, audit_id)
    if request.method == "POST":
        with refusals_as_messages(request):
            publishing.publish_audited(audit=audit, by=request.user)
        return redirect(audit)
    context = {
        "audit": audit,
        "draft": audit.draft,
        "course": audit.draft.course,
        "plots": [_plot(spread, audit.source) for spread in audit.spreads],
        "dealt": dealt_before(request.user, audit.revision) if audit.revision else (),
    }
    return render(request, "authoring/audit.html", context)


def _plot(spread: dict[str, Any], source: str) -> dict[str, Any]:
    heights = [
        max(1, PLOT_HEIGHT * count // max(spread["counts"])) * bool(count) for count in spread["counts"]
    ]
    bars = [(BAR_PITCH * index, PLOT_HEIGHT - height, height) for index, height in enumerate(heights)]
    ask = parsed(source).parts[spread["part"]].ask
    is_plain = len(ask) < 80 and not set(ask) & set("${")
    return spread | {"bars": bars, "label": ask if is_plain else spread["part"].replace("_", " ")}


@require_POST
def share(request: Request, draft_id: int) -> HttpResponse:
    draft = draft_edited_by(request.user, draft_id)
    with refusals_as_messages(request):
        publishing.share(draft=draft, shared="shared" in request.POST, by=request.user)
    return redirect("templates", draft.course_id)


@require_POST
def delete(request: Request, draft_id: int) -> HttpResponse:
    draft = draft_edited_by(request.user, draft_id)
    drafts.delete_draft(draft=draft, by=request.user)
    messages.success(request, f"Deleted {draft}.")
    return redirect("templates", draft.course_id)


urlpatterns = [
    path("courses/<int:course_id>/templates/", templates, name="templates"),
    path("courses/<int:course_id>/templates/new/", new, name="new-template"),
    path("courses/<int:course_id>/templates/copy/<path:name>/", copy, name="copy-template"),
    path("drafts/<int:draft_id>/publish/", publish, name="publish-template"),
    path("drafts/<int:draft_id>/share/", share, name="share-template"),
    path("drafts/<int:draft_id>/delete/", delete, name="delete-template"),
    path("audits/<int:audit_id>/", audit, name="audit"),
]
