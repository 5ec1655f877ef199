"""The command line's contract."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.problem_templates.samples import FLAT_BELT

TESTS = Path(__file__).parents[1]
POWER = "belts/power-from-tight-side"


@pytest.fixture
def lines(machine):
    def run(*arguments, sent=(), status=0):
        text = "".join(f"{each if isinstance(each, str) else json.dumps(each)}\n" for each in sent)
        done = machine.run(*arguments, input=text)
        assert done.returncode == status, done.stderr
        assert not (machine.folder / "data").exists()
        return [json.loads(line) for line in done.stdout.splitlines()]

    return run


def test_list(lines):
    entry = next(each for each in lines("list", "--json") if each["template"] == POWER)
    assert (entry["kind"], entry["figure"], entry["skills"][0]) == ("numeric", True, "belt-speed")


def test_a_seed_repeats_and_a_draw_marks_as_right(lines):
    command = ("draw", POWER, "belts/kinds-of-drive", "--seed", "7", "--count", "3", "--json")
    drawn = lines(*command)
    assert drawn == lines(*command)
    assert len({each["statement"] for each in drawn[:3]}) == 3
    assert f"{drawn[0]['given']['diameter']['value']} mm" in drawn[0]["statement"]
    marked = lines("mark", sent=[{**each, "typed": each["answers"]} for each in drawn])
    assert {part["verdict"] for each in marked for part in each["parts"].values()} == {"correct"}


def test_solve_refuses_only_what_is_plainly_impossible(lines):
    drawn = lines("draw", POWER, "refrigeration/superheat-and-subcooling", "trains/epicyclic-arm", "--json")
    changes = [
        (0, "diameter", "-600 mm", "diameter cannot be negative"),
        (0, "diameter", "60 m", None),
        (1, "evaporating", "-274 degC", "evaporating is below absolute zero"),
        (1, "evaporating", "-70 degC", None),
        (2, "teeth_a", "-30", "teeth_a cannot be negative"),
        (2, "arm_speed", "-100 rpm", None),
    ]
    sent = [{**drawn[at], "given": drawn[at]["given"] | {name: text}} for at, name, text, _ in changes]
    assert [each.get("error") for each in lines("solve", sent=sent, status=1)] == [
        each[3] for each in changes
    ]


def test_solve_goes_on_past_bad_lines(lines):
    bad = [
        "{",
        "[]",
        {"template": "x" * 5000, "given": {}},
        {"template": "belts/none", "given": {}},
        {"template": POWER, "given": {}},
        {"template": POWER, "given": {**FLAT_BELT, "speed": "3 kg"}},
        {"template": POWER, "given": {**FLAT_BELT, "friction": "-1e9"}},
    ]
    *errors, solved = lines("solve", sent=[*bad, {"template": POWER, "given": FLAT_BELT}], status=1)
    assert [list(each) for each in errors] == [["error"]] * len(bad)
    assert solved["answers"]["power"] == {
        "value": pytest.approx(7.893, 1e-4),
        "unit": "kW",
        "si": pytest.approx(7893, 1e-4),
    }


def test_mark_gives_every_sample_answer_an_expected_verdict(lines):
    sample = next(TESTS.rglob("typed_answers.jsonl")).read_text("utf-8").splitlines()
    for case, result in zip(map(json.loads, sample), lines("mark", sent=sample), strict=True):
        assert result["verdict"] in case["expect"], case


def test_a_faulty_file_is_refused_and_a_doubtful_one_audited(machine):
    (machine.folder / "a.yaml").write_text("format: 1\ntitle: A\nsteps:\n  y: {ask: Y, equals: x}\n")
    (machine.folder / "b.yaml").write_text("format: 1\ntitle: B\nsteps:\n  y: {ask: Y, unit: m, equals: 2}\n")
    drawn, audited = machine.run("draw", "a.yaml"), machine.run("audit", "b.yaml", POWER)
    assert (drawn.returncode, drawn.stderr) == (1, "trunnion: a.yaml, line 4: there is no x\n")
    assert audited.returncode == 1
    assert "b.yaml: the dimensions of y do not agree" in audited.stdout
    assert POWER not in audited.stdout


def test_replay_prints_one_chance_a_row(machine, lines):
    (machine.folder / "log.csv").write_text("student,item,skill,correct\n" + "a,q,s,1\n" * 4)
    chances = lines("replay", "log.csv")
    assert len(chances) == 4
    assert 0 < chances[0] < chances[-1] < 1


def test_the_engine_needs_neither_django_nor_coolprop():
    script = (
        "import sys; from trunnion.cli import main; main(['draw', 'refrigeration/vapour-compression']);"
        "assert not {'django', 'CoolProp'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0
