import gc
import weakref

from problem_templates import bank
from problem_templates.drawing import draw
from problem_templates.format.pictures import encode_picture
from problem_templates.marking import mark
from quizzes.library.models import Item, Revision
from quizzes.library.parsing import parsed, parsed_once
from quizzes.regrading.fitting import misfit
from tests.cast import FLAT_BELT


def test_a_deferred_source_is_fetched_only_the_first_time(db, django_assert_num_queries):
    item = Item.objects.get(name=FLAT_BELT)
    added = item.revisions.create(source=item.newest_revision().source.replace("title: Power", "title: Pull"))
    first, second = (Revision.objects.defer("source").get(pk=added.pk) for _ in range(2))
    with django_assert_num_queries(1):
        assert first.template.title.startswith("Pull")
    with django_assert_num_queries(0):
        assert second.template.title.startswith("Pull")


def test_no_more_than_100_mb_of_pictures_stay_in_memory():
    plain = bank.files()[FLAT_BELT].read_text("utf-8")
    picture = encode_picture(b"\xff\xd8\xff" + bytes(2_900_000) + b"\xff\xd9").replace("\n", "")
    source = f"{plain}\npictures: {{front: {picture}, side: {picture}}}"
    used = []
    for number in range(15):
        template = parsed_once(("pictures", number), lambda: source)
        # Drawing, marking and regrading each remember something of a template.
        variant = draw(template, number)
        assert mark(template, variant, {"power": "1e6"})["power"].verdict == "wrong"
        assert not misfit(parsed(plain), template, {}, is_running=False)
        used.append(weakref.ref(template))
    gc.collect()
    kept = [template for each in used if (template := each())]
    assert 50e6 < sum(len(address) for each in kept for address in each.pictures.values()) <= 100e6
    assert used[-1]() is kept[-1]
