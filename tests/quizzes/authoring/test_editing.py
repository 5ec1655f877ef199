import base64
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from problem_templates import bank
from problem_templates.format import load_text, to_yaml
from quizzes.authoring.checking import check, fits_form
from quizzes.authoring.drafts import LONGEST_SOURCE
from quizzes.authoring.merging import data_of, same
from quizzes.authoring.models import Draft
from quizzes.authoring.textbook import make_givens
from tests.cast import FLAT_BELT, signed_in

from .conftest import SHAFT, TUTORIAL, publish, save

SVG = b'<svg xmlns="http://www.w3.org/2000/svg"><circle r="4"/></svg>'


def test_the_tutorial_gives_what_it_says(as_teacher, course):
    form = {"title": "Torsion of a shaft", "statement": re.search(r"^ +> (.*)", TUTORIAL, re.MULTILINE)[1]}
    as_teacher.post(f"/courses/{course.pk}/templates/new/", form)
    draft, promised = Draft.objects.get(), data_of(SHAFT)
    data = data_of(draft.source)
    assert data == {key: value for key, value in promised.items() if key != "steps"}

    data["steps"], shown = {}, []
    for ask, equals, answer in re.findall(r"^ +\| (.*) \| `(.*)` \| (.*) \|", TUTORIAL, re.MULTILINE):
        name = ask.lower().replace(" ", "_")
        data["steps"][name] = {"ask": ask, "equals": equals}
        reply = save(as_teacher, draft, Draft.objects.get().source, data=data)
        data["steps"][name] |= reply["suggestions"][name]
        shown.append(answer)
    data["steps"]["torque"]["mistakes"] = promised["steps"]["torque"]["mistakes"]
    assert data == promised
    assert save(as_teacher, draft, reply["source"], data=data)["faults"] == []

    tried = as_teacher.post(f"/drafts/{draft.pk}/preview/", {"answer-torque": "6000"})
    assert list(tried.context["answers"].values()) == shown == ["954.9 N·m", "38.91 MPa"]
    assert "not in revolutions a second" in tried.text
    audit = publish(as_teacher, draft)
    assert (audit.faults, audit.advice, draft.is_published) == ([], [], True)


@pytest.mark.parametrize(
    ("wording", "name", "unit", "middle"),
    [
        ("It turns at 1,440 r.p.m. all day.", "speed", "rpm", 1440),
        ("The coefficient of friction is 0.25.", "friction", None, 0.25),
        ("A rod 3 metres long hangs.", "length", "m", 3),
        ("It has 24 teeth in all.", "teeth", None, 24),
        ("A torque of 40 N-m acts.", "torque", "N*m", 40),
        ("It is 98 per cent efficient.", "efficiency", "%", 98),
        ("Brine at −15 °C flows.", "temperature", "degC", -15),
        ("Air at 300 K flows.", "temperature", "degK", 300),
        ("The stress is 2 × 10^5 Pa.", "stress", "Pa", 2e5),
        ("It stops (in 5 minutes).", "time", "min", 5),
    ],
)
def test_a_number_in_the_wording_is_the_middle_of_its_range(wording, name, unit, middle):
    data = {"statement": wording}
    assert make_givens(data) == 1
    given = data["given"][name]
    assert given.get("unit") == unit
    assert (float(given["from"]) + float(given["to"])) / 2 == pytest.approx(middle)
    assert unit != "%" or float(given["to"]) <= 100
    assert not re.search(r"\d", data["statement"])


def test_numbers_that_are_no_givens_are_left():
    wording = "Example 3.2: a 4-stroke engine with 2 cylinders on R134a, $x^2 = 25$.\n1. Find {{T_12}}."
    data = {"statement": wording}
    assert (make_givens(data), data) == (0, {"statement": wording})


def test_a_course_that_writes_commas_is_read_so():
    data = {"statement": "A force of 2,500 kN."}
    make_givens(data, ",")
    assert (data["given"]["force"]["from"], data["given"]["force"]["to"]) == ("1.9", "3.1")


def test_every_bank_template_passes_through_the_form_unchanged():
    for name, path in bank.files().items():
        data = data_of(path.read_text("utf-8"))
        again = data_of(to_yaml(data))
        assert fits_form(data), name
        assert again.keys() == data.keys() and all(same(again[key], data[key]) for key in data), name


def test_a_copy_of_a_bank_template_opens_without_fault(as_teacher, course):
    assert "Copy and edit" in as_teacher.get(f"/bank/{FLAT_BELT}/preview/").text
    page = as_teacher.post(f"/courses/{course.pk}/templates/copy/{FLAT_BELT}/", follow=True)
    assert page.context["state"]["source"] == bank.files()[FLAT_BELT].read_text("utf-8")
    assert page.context["state"]["faults"] == []


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("from: 38", "from: 38 mm", ("given", "diameter", "from"), "just a number"),
        ("to: 62", "to: 30", ("given", "diameter"), "must not be below"),
        ("unit: kW", "unit: kWatt", ("given", "power", "unit"), "kWatt"),
        ("equals: power / speed", "equals: power / sped", ("steps", "torque", "equals"), "mean speed?"),
        ("equals: power / speed", "equals: power /", ("steps", "torque", "equals"), "Cannot read"),
        ("unit: MPa", "unit: kN", ("steps", "shear_stress", "equals"), "units do not agree"),
        ("power / speed", "60 * power / (2 * pi * speed)", ("steps", "torque", "equals"), "already in rad/s"),
        ("power / speed", "power * 1000 / speed", ("steps", "torque", "equals"), "already in SI"),
        ("at {{speed}}", "slowly", ("given", "speed"), "cannot see this"),
        ("title: Torsion of a shaft", "", ("title",), "Fill this in"),
    ],
)
def test_a_slip_gets_one_fault_at_its_own_field(old, new, place, words):
    (fault,) = check(SHAFT.replace(old, new)).faults
    assert fault.place == place
    assert words in fault.message


@pytest.mark.parametrize(
    "text",
    [
        "",
        "a: [",
        "- 1",
        "given: 3\nsteps: [x]",
        "steps: {a: b}",
        "title: {a: b}\x00",
        "pictures: {a: [1]}\nx: (a",
    ],
)
def test_any_text_is_saved_and_shown_again_without_javascript(as_teacher, draft, text):
    page = as_teacher.post(f"/drafts/{draft.pk}/yaml/", {"base": SHAFT, "source": text}, follow=True)
    assert page.context["state"]["faults"]
    assert page.context["draft"].source != SHAFT
    assert as_teacher.get(f"/drafts/{draft.pk}/", follow=True).status_code == 200
    assert publish(as_teacher, draft) is None


def test_a_draft_past_the_limit_is_refused_and_left_in_its_box(as_teacher, draft):
    text = "x" * (LONGEST_SOURCE + 1)
    page = as_teacher.post(f"/drafts/{draft.pk}/yaml/", {"base": SHAFT, "source": text})
    assert "at most 1,000,000" in page.text and text in page.text
    assert Draft.objects.get().source == SHAFT


def test_two_authors_changes_to_different_things_are_both_kept(as_teacher, draft):
    theirs, mine = data_of(SHAFT), data_of(SHAFT)
    theirs["given"]["speed"]["to"], mine["given"]["speed"]["from"] = "400", "200"
    theirs["steps"]["radius"] = {"equals": "diameter / 2"}
    mine["steps"] = {"area": {"equals": "diameter^2"}, **mine["steps"]}
    theirs["steps"]["torque"]["mistakes"].append({"equals": "power", "say": "Divide."})
    mine["steps"]["torque"]["mistakes"][0]["say"] = "Use rad/s."
    save(as_teacher, draft, SHAFT, data=theirs)
    merged = save(as_teacher, draft, SHAFT, data=mine)["data"]
    assert (merged["given"]["speed"]["from"], merged["given"]["speed"]["to"]) == ("200", "400")
    assert list(merged["steps"]) == ["area", "torque", "shear_stress", "radius"]
    assert [each["say"] for each in merged["steps"]["torque"]["mistakes"]] == ["Use rad/s.", "Divide."]
    assert not draft.clashes.exists()


@pytest.mark.parametrize(
    "mine",
    [SHAFT.replace("ask: Torque", "ask: Moment"), SHAFT.partition("steps:")[0], SHAFT + "oops: ["],
    ids=["changed", "removed", "unreadable"],
)
def test_what_a_later_change_displaces_is_shown_until_dismissed(as_teacher, draft, mine):
    save(as_teacher, draft, SHAFT, source=SHAFT.replace("ask: Torque", "ask: Twisting moment"))
    reply = as_teacher.put(
        f"/api/v1/drafts/{draft.pk}/", {"base": SHAFT, "yaml": mine}, "application/json"
    ).json()
    assert data_of(reply["yaml"]) == data_of(mine)
    assert "Twisting moment" in as_teacher.get(f"/drafts/{draft.pk}/yaml/").text
    as_teacher.post(f"/drafts/{draft.pk}/clashes/{reply['clashes'][0]['id']}/dismiss/")
    assert "Twisting moment" not in as_teacher.get(f"/drafts/{draft.pk}/yaml/").text


def test_a_picture_is_published_and_copied_but_stays_out_of_the_text(as_teacher, course, draft):
    form = {"file": SimpleUploadedFile("shaft.svg", SVG), "description": "A [solid] shaft"}
    page = as_teacher.post(f"/drafts/{draft.pk}/pictures/", form, follow=True)
    address = f"data:image/svg+xml;base64,{base64.b64encode(SVG).decode()}"
    assert f'src="{address}"' in page.text
    source = publish(as_teacher, draft).revision.source
    assert list(load_text(source).pictures.values()) == [address]
    as_teacher.post(f"/courses/{course.pk}/templates/copy/{draft.item.name}/")
    copy = Draft.objects.latest("pk")
    assert "pictures" not in copy.source
    assert as_teacher.get(f"/drafts/{copy.pk}/download/").getvalue().decode() == source


@pytest.mark.parametrize(
    ("raw", "cause"), [(b"words", "not a PNG"), (b" " * 3_000_001, "at most")], ids=["text", "large"]
)
def test_a_file_that_may_not_be_a_picture_is_refused(as_teacher, draft, raw, cause):
    form = {"file": SimpleUploadedFile("a.png", raw), "description": "A shaft"}
    reply = as_teacher.post(f"/api/v1/drafts/{draft.pk}/pictures/", form)
    assert reply.status_code == 400 and cause in reply.text


def test_the_list_names_a_colleague_who_saved_last(as_teacher, course, draft, outsider):
    address = f"/courses/{course.pk}/templates/"
    assert " by Teacher" not in as_teacher.get(address).text
    course.memberships.create(user=outsider, role="teacher")
    save(signed_in(outsider), draft, draft.source, source=draft.source.replace("solid", "steel"))
    assert " by Outsider</small>" in as_teacher.get(address).text
