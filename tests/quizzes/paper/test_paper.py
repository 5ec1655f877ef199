import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from problem_templates import bank
from quizzes.attempts.answering import answer
from quizzes.attempts.models import Attempt, Response
from quizzes.gradebook.table import gradebook
from quizzes.paper import batches
from quizzes.paper.models import Printed, Sheet
from quizzes.paper.reading import read_answers
from quizzes.regrading.services import apply_regrade, try_regrade
from tests.cast import FLAT_BELT, enrol, first_problem, run_due_jobs, set_work
from tests.quizzes.regrading.faulty import FAULTY, NAME, RIGHT, own_item

HEADINGS = "Username,Sheet,Q1a,Q1b"


def make_sheets(client, assignment):
    client.post(f"/assignments/{assignment.pk}/paper/make/")
    run_due_jobs()


@pytest.fixture
def source():
    return RIGHT


@pytest.fixture
def crate(course, owner, classmate, as_teacher, source):
    own_item(course, source)
    assignment = set_work(course, NAME, minutes=30, tries=1, late_penalty=50)
    make_sheets(as_teacher, assignment)
    return assignment


@pytest.fixture
def upload(as_teacher):
    def send(assignment, *lines, raw=None, **form):
        file = SimpleUploadedFile("answers", raw or "\n".join(lines).encode())
        reply = as_teacher.post(f"/assignments/{assignment.pk}/paper/", {"file": file, **form})
        run_due_jobs()
        return as_teacher.get(reply.url) if reply.status_code == 302 else reply

    return send


def grades(assignment):
    rows = gradebook(assignment.course, only=assignment).rows
    return {row.member.user.username: (row.grades[0].status, row.grades[0].points) for row in rows}


def notes(page):
    return {row.line: row.note for row in page.context["page"]}


def test_printing_starts_no_clock_and_an_absent_student_stays_missing(crate, as_teacher, upload, later):
    page = as_teacher.get(f"/assignments/{crate.pk}/paper/sheets/").text
    assert page.count("moves a crate") == 2 and "200 J" not in page
    assert "200 J" in as_teacher.get(f"/assignments/{crate.pk}/paper/key/").text
    assert not Attempt.objects.exists()
    later(days=5)
    upload(crate, HEADINGS, "owner,,0.2 kJ,20", "classmate,,,")
    assert grades(crate) == {"owner": ("graded", 10), "classmate": ("missing", None)}


def test_the_key_typed_into_the_spreadsheet_earns_full_marks_on_every_kind_of_part(
    course, owner, classmate, as_teacher, upload, monkeypatch
):
    monkeypatch.setattr(batches, "STUDENTS_IN_A_CHUNK", 1)
    kinds = {each.kind: name for name in bank.files() for each in bank.template(name).questions.values()}
    assignment = set_work(course, FLAT_BELT, *set(kinds.values()))
    owner.name = "=1+1"
    owner.save()
    make_sheets(as_teacher, assignment)
    address = f"/assignments/{assignment.pk}/paper/"
    assert as_teacher.get(f"{address}sheets/").status_code == 200
    sheets = as_teacher.get(f"/api/v1{address}sheets/").json()["results"]
    assert sheets[0]["questions"][0]["statement"] != sheets[1]["questions"][0]["statement"]
    book = openpyxl.load_workbook(io.BytesIO(as_teacher.get(f"{address}answers.xlsx").content))
    headings, *rows = book.active.rows
    assert (rows[0][0].value, rows[0][0].data_type) == ("=1+1", "s")
    for row, sheet in zip(rows, sheets, strict=True):
        key = {heading: text for each in sheet["questions"] for heading, text in each["key"].items()}
        for heading, cell in zip(headings[4:], row[4:], strict=True):
            cell.value = key[heading.value]
    book.save(filled := io.BytesIO())
    assert notes(upload(assignment, raw=filled.getvalue())) == {}
    assert set(grades(assignment).values()) == {("graded", assignment.points)}


def test_uploading_twice_changes_nothing_and_a_corrected_upload_corrects(crate, upload):
    lines = [HEADINGS, "owner,,200,20", "classmate,,170,17"]
    upload(crate, *lines)
    assert grades(crate) == {"owner": ("graded", 10), "classmate": ("graded", 5)}
    before = [list(each.values()) for each in (Response.objects, Attempt.objects, crate.course.changes)]
    assert upload(crate, *lines).context["summary"]["unchanged"] == 2
    assert [
        list(each.values()) for each in (Response.objects, Attempt.objects, crate.course.changes)
    ] == before
    upload(crate, HEADINGS, "owner,,200,", "classmate,,200,20")
    assert grades(crate) == {"owner": ("graded", 5), "classmate": ("graded", 10)}
    assert "Q1a: 170 → 200" in crate.course.changes.first().what


def test_each_marker_can_upload_their_own_columns_and_a_dash_is_a_zero(crate, upload):
    upload(crate, "Username,Q1a", "owner,200", "classmate,-")
    upload(crate, "Username,Q1b", "owner,20")
    assert grades(crate) == {"owner": ("graded", 10), "classmate": ("graded", 0)}


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (["nobody,S0,200,20,"], "has a sheet “S0”"),
        ([",,200,20,"], "neither a sheet’s code nor a username"),
        (["owner,{code},200,20,"], "was printed for Classmate"),
        (["classmate,,200,20,7"], "has no such part"),
        (["classmate,,200,20,,5"], "under no heading"),
        ([f"classmate,,{'1' * 201},,"], "longer than the limit"),
        (["classmate,,200,20,", ",{code},170,17,"], "Rows 3, 4 give different answers"),
    ],
)
def test_a_bad_row_is_listed_with_its_cause_and_the_rest_go_through(crate, classmate, upload, bad, cause):
    code = Sheet.objects.get(student=classmate).code
    page = upload(crate, f"{HEADINGS},Q1c", "owner,,200,20,", *(line.format(code=code) for line in bad))
    assert cause in notes(page)[3]
    assert grades(crate) == {"owner": ("graded", 10), "classmate": ("not started", None)}


def test_an_unreadable_answer_earns_nothing_and_is_pointed_out(crate, upload):
    assert "“20 kg” earned nothing" in notes(upload(crate, HEADINGS, "owner,,200,20 kg"))[2]
    assert grades(crate)["owner"] == ("graded", 5)


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        (b"Name,Mark\nAda,3", "No row has the headings"),
        (b"Sheet,Q1a,Q 1(a)\nS1,2,3", "Two columns are headed"),
        (b"Sheet,Q1a\nS1,", "No row has any answers"),
        (b"x" * 5_000_001, "limit of 5 MB"),
    ],
    ids=range(4),
)
def test_a_file_that_cannot_be_used_says_why(crate, upload, raw, cause):
    assert cause in upload(crate, raw=raw).text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_spreadsheet_is_read_however_it_was_saved(encoding):
    [line] = read_answers("Test 1;;\r\n\r\nSHEET;q1 a;Q2\r\n s7 ;4,15;30°\r\n".encode(encoding))
    assert (line.number, line.code, line.typed) == (4, "S7", {"Q1a": "4,15", "Q2a": "30°"})


def test_online_work_gives_way_only_when_the_teacher_says_so(crate, owner, classmate, upload):
    online = first_problem(crate, owner)
    answer(problem=online, typed={"work": "200"})
    first_problem(crate, classmate)
    lines = [HEADINGS, "owner,,200,20", "classmate,,200,20"]
    assert list(notes(upload(crate, *lines))) == [2]
    assert grades(crate) == {"owner": ("in progress", 5), "classmate": ("graded", 10)}
    summary = upload(crate, *lines, replace_online="on").context["summary"]
    assert (summary["graded"], summary["unchanged"], grades(crate)["owner"]) == (1, 1, ("graded", 10))
    assert online.responses.count() == 1


def test_a_sheet_is_marked_as_printed_whatever_is_edited_later(crate, as_teacher, upload):
    printed = list(Printed.objects.values())
    own_item(crate.course, RIGHT.replace("[50]", "[80]"))
    enrol(crate.course, "newcomer")
    make_sheets(as_teacher, crate)
    assert list(Printed.objects.order_by("pk").values())[:2] == sorted(printed, key=lambda each: each["id"])
    upload(crate, HEADINGS, "owner,,200,20", "newcomer,,320,32")
    assert grades(crate)["owner"] == grades(crate)["newcomer"] == ("graded", 10)


@pytest.mark.parametrize("source", [FAULTY], ids=["faulty"])
def test_a_regrade_reaches_sheets_uploaded_before_it_and_after_it(crate, teacher, upload):
    upload(crate, HEADINGS, "owner,,200,20")
    item = own_item(crate.course, RIGHT.replace("unit: J", "unit: kJ"))
    apply_regrade(regrade=try_regrade(assignment=crate, item=item, by=teacher), by=teacher)
    run_due_jobs()
    upload(crate, HEADINGS, "owner,,200,20", "classmate,,200,20")
    assert set(grades(crate).values()) == {("graded", 10)}


def test_the_api_takes_an_upload(crate, as_teacher):
    file = SimpleUploadedFile("answers.csv", f"{HEADINGS}\nowner,,200,20\nnobody,,1,2".encode())
    sent = as_teacher.post(f"/api/v1/assignments/{crate.pk}/paper/uploads/", {"file": file}).json()
    run_due_jobs()
    state = as_teacher.get(f"/api/v1/paper-uploads/{sent['id']}/").json()
    assert (state["summary"]["graded"], [row["line"] for row in state["rows"]]) == (1, [3])


def test_no_pages_queries_grow_with_the_class(crate, as_teacher, upload):
    def counts():
        upload(crate, HEADINGS, *(f"{sheet.student.username},,200,x" for sheet in Sheet.objects.all()))
        pages = [f"/assignments/{crate.pk}/paper/{each}" for each in ("", "sheets/", "key/", "answers.xlsx")]
        for address in [*pages, f"/paper-uploads/{crate.uploads.latest('pk').pk}/"]:
            with CaptureQueriesContext(connection) as made:
                as_teacher.get(address)
            yield len(made)

    few = list(counts())
    for number in range(4):
        enrol(crate.course, f"student{number}")
    make_sheets(as_teacher, crate)
    assert list(counts()) == few


def test_a_name_that_xml_cannot_hold_does_not_spoil_the_spreadsheet(crate, owner, as_teacher):
    owner.name = "=Asha\uffff\x01"
    owner.save()
    content = as_teacher.get(f"/assignments/{crate.pk}/paper/answers.xlsx").content
    names = {(cell.value, cell.data_type) for cell in openpyxl.load_workbook(io.BytesIO(content)).active["A"]}
    assert ("=Asha", "s") in names


def test_a_sheet_is_read_with_the_decimal_mark_that_it_was_printed_with(crate, upload):
    crate.course.decimal_mark = ","
    crate.course.save()
    upload(crate, HEADINGS, 'owner,,"200,000 mJ",20.000')
    assert grades(crate)["owner"] == ("graded", 10)
