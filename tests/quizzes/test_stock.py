"""Numbers drawn ahead for a large quiz must be those that each student would get anyway."""

from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.attempts import stock
from quizzes.attempts.dealing import start_attempt
from quizzes.library.services import add_revision
from tests.cast import FLAT_BELT, set_work
from trunnion.server.lookout import Lookout


@pytest.fixture
def quiz(course, owner, classmate, monkeypatch):
    monkeypatch.setattr(stock, "LARGE_CLASS", 2)
    monkeypatch.setattr(stock, "_stock", {})
    return set_work(course, FLAT_BELT, "belts/length", kind="quiz")


def dealt(quiz, student):
    attempt = start_attempt(assignment=quiz, student=student)
    problems = list(attempt.problems.values_list("revision", "variant"))
    attempt.delete()
    return problems


def test_a_stocked_student_gets_the_same_problems_with_no_drawing(quiz, owner, classmate, monkeypatch):
    usual = [dealt(quiz, each) for each in (owner, classmate)]
    assert len(list(stock.restock([quiz]))) == 4
    monkeypatch.setattr(stock, "draw", None)
    assert [dealt(quiz, each) for each in (owner, classmate)] == usual
    assert usual[0] != usual[1]


def test_a_template_corrected_since_is_drawn_afresh(quiz, owner):
    list(stock.restock([quiz]))
    item = quiz.pools.first().items.get()
    source = item.newest_revision().source.replace("belts.rim_speed(", "1.1 * belts.rim_speed(")
    corrected = add_revision(item=item, source=source)
    revision, variant = dealt(quiz, owner)[0]
    given, (speed, *_) = variant["given"], variant["answers"]["belt_speed"]
    assert revision == corrected.pk
    assert speed == pytest.approx(1.1 * given["diameter"] / 2 * given["speed"])


def test_the_stock_is_bounded_and_holds_only_what_is_still_wanted(quiz, owner, monkeypatch):
    start_attempt(assignment=quiz, student=owner)
    assert len(list(stock.restock([quiz]))) == 2
    monkeypatch.setattr(stock, "MOST_VARIANTS", 1)
    assert (list(stock.restock([quiz])), len(stock._stock)) == ([], 1)
    assert (list(stock.restock([])), stock._stock) == ([], {})


def test_only_a_large_quiz_that_is_near_is_prepared_for(quiz, course, later, monkeypatch):
    set_work(course, kind="homework")
    coming = set_work(course, kind="quiz", opens_at=timezone.now() + timedelta(hours=1))
    assert list(stock.large_quizzes_at_hand()) == [quiz]
    later(minutes=50)
    assert list(stock.large_quizzes_at_hand()) == [quiz, coming]
    with monkeypatch.context() as patch:
        patch.setattr(stock, "LARGE_CLASS", 3)  # The teacher does not count.
        assert not stock.large_quizzes_at_hand()
    later(days=1)
    assert not stock.large_quizzes_at_hand()


def test_the_lookout_stocks_up_only_while_the_server_is_quiet(quiz):
    is_busy = True
    lookout = Lookout(lambda: is_busy)
    lookout.look()
    assert lookout.expects_a_crowd and not stock._stock
    is_busy = False
    lookout.look()
    assert len(stock._stock) == 4
