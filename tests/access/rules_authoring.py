from quizzes.authoring.drafts import copy_item
from quizzes.authoring.publishing import request_publishing
from quizzes.authoring.transfers import start_export
from quizzes.library.models import Item
from tests.cast import FLAT_BELT

from .routes import ARGUMENTS, TEACHER, TEACHERS, allow


def _draft(scene):
    return copy_item(course=scene.course, by=scene.teacher, item=Item.objects.get(name=FLAT_BELT))


def _export(scene):
    items = [Item.objects.get(name=FLAT_BELT)]
    return start_export(course=scene.course, by=scene.teacher, items=items, to="gift", variants=1)


ARGUMENTS.update(
    draft_id=lambda scene: _draft(scene).pk,
    audit_id=lambda scene: request_publishing(draft=_draft(scene), by=scene.teacher).pk,
    transfer_id=lambda scene: _export(scene).pk,
    clash_id=lambda scene: 0,
)

allow(TEACHERS, "catalogue")
allow(TEACHER, "templates", "new-template", "copy-template", "share-template", "delete-template")
allow(TEACHER, "editor", "editor-yaml", "save-template", "try-template", "find-givens", "add-picture")
allow(TEACHER, "dismiss-clash", "download-template", "publish-template", "audit")
allow(TEACHER, "import-templates", "export-templates", "transfer", "transfer-file")
allow(TEACHER, "api-templates", "api-template", "api-clash", "api-add-picture", "api-share-template")
allow(TEACHER, "api-publish-template", "api-audit", "api-import-templates", "api-export-templates")
allow(TEACHER, "api-publish-audited", "api-transfer", "api-transfer-file")
