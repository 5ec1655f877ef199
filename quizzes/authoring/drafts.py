"""Starting a draft and changing it. A draft is saved whatever is wrong with it."""

from collections.abc import Callable
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone

import quizzes.text
from problem_templates.format import to_yaml
from problem_templates.format.document import MAX_BYTES, read_document
from problem_templates.format.pictures import MAX_PICTURE_BYTES, encode_picture
from problem_templates.presenting.markup import escape
from quizzes.accounts.models import User
from quizzes.attempts.selectors import require_not_withheld
from quizzes.courses import trail
from quizzes.courses.models import Course
from quizzes.library.models import Item
from quizzes.library.services import digest_of

from .checking import fits_form, words_for
from .merging import data_of, merge, same
from .models import Draft
from .textbook import make_givens

LONGEST_SOURCE = 1_000_000  # Without its pictures.


@transaction.atomic
def start_draft(*, course: Course, by: User, title: str = "", statement: str = "") -> Draft:
    """A new template, with a given for each number in the statement."""
    data = {"format": "1", "title": title, "statement": statement.replace("\r\n", "\n")}
    make_givens(data, course.decimal_mark)
    return draft_from(course=course, by=by, source=to_yaml(data))


@transaction.atomic
def copy_item(*, course: Course, by: User, item: Item) -> Draft:
    require_not_withheld(by, item.pk)
    return draft_from(course=course, by=by, source=item.newest_revision().source)


@transaction.atomic
def draft_from(*, course: Course, by: User, source: str) -> Draft:
    draft = Draft(course=course)
    _store(draft, _without_pictures(draft, storable(source)), by)
    return draft


@transaction.atomic
def save_draft(*, draft: Draft, by: User, base: str, source: str) -> Draft:
    """Apply the change from `base` to `source`, keeping whatever others have saved since `base`."""
    draft = locked(draft)
    pictures = draft.pictures
    merged, displaced = merge(storable(base), draft.source, _without_pictures(draft, storable(source)))
    for place, value in displaced:
        text = value if isinstance(value, str) else to_yaml({str(place[-1]): value})
        draft.clashes.get_or_create(place=storable(words_for(place)) or "the whole text", text=storable(text))
    if merged != draft.source or pictures != draft.pictures:
        _store(draft, merged, by)
    return draft


def source_of(data: dict[str, Any], base: str) -> str:
    """What the form holds, as YAML. Until something changes, the author's own layout stays."""
    return base if same(data, data_of(base)) else to_yaml(data)


@transaction.atomic
def find_givens(*, draft: Draft, by: User) -> int:
    draft = locked(draft)
    return _change(draft, by, lambda data: make_givens(data, draft.course.decimal_mark))


@transaction.atomic
def add_picture(*, draft: Draft, by: User, file: UploadedFile, description: str) -> None:
    """Show a picture at the end of the statement."""
    try:
        picture = encode_picture(file.read(MAX_PICTURE_BYTES + 1))
    except ValueError as error:
        raise ValidationError(f"The picture was not added: {error}.") from None
    draft = locked(draft)
    name = f"picture_{digest_of(picture)[:6]}"
    draft.pictures = {**draft.shown_pictures, name: picture}
    line = f"![{escape(' '.join(description.split()))}]({name})"
    _change(
        draft, by, lambda data: data.update(statement=f"{data.get('statement', '').rstrip()}\n\n{line}\n")
    )


def dismiss_clash(*, draft: Draft, clash_id: int) -> None:
    draft.clashes.filter(pk=clash_id).delete()


@transaction.atomic
def delete_draft(*, draft: Draft, by: User) -> None:
    """A published template leaves the lists, and stays in the assignments that have it."""
    draft = locked(draft)
    Item.objects.filter(draft=draft).update(retired=True)
    trail.record(draft.course, by, f"Deleted the template {draft}")
    draft.delete()


def locked(draft: Draft) -> Draft:
    return get_object_or_404(Draft.objects.select_for_update(), pk=draft.pk)


def storable(text: str) -> str:
    return quizzes.text.storable(text.replace("\r\n", "\n"))


def _change(draft: Draft, by: User, change: Callable[[dict[str, Any]], Any]) -> Any:
    data = data_of(draft.source)
    if data is None or not fits_form(data):
        raise ValidationError("Mend the YAML first.")
    result = change(data)
    _store(draft, source_of(data, draft.source), by)
    return result


def _without_pictures(draft: Draft, source: str) -> str:
    data = data_of(source) if "pictures" in source else None
    pictures = data.get("pictures") if data else None
    if not (data and isinstance(pictures, dict)):
        return source
    draft.pictures = draft.pictures | pictures
    rest = {key: value for key, value in data.items() if key != "pictures"}
    above = "\n".join(source.split("\n")[: read_document(source, "").lines["pictures",] - 1]).rstrip()
    return source_of(rest, f"{above}\n")


def _store(draft: Draft, source: str, by: User) -> None:
    draft.source, draft.saved_by, draft.saved_at = source, by, timezone.now()
    if len(source) > LONGEST_SOURCE:
        raise ValidationError(f"A template may have at most {LONGEST_SOURCE:,} characters.")
    whole = draft.whole_source
    if len(whole) > MAX_BYTES:
        raise ValidationError("The pictures are too large together. Remove one, or use smaller ones.")
    if (data := data_of(source)) is not None:
        draft.title = storable(str(data.get("title", "")))[:200]
    draft.is_published = draft.item is not None and draft.item.digest == digest_of(whole)
    draft.save()
