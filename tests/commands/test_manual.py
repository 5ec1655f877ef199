"""Every command in the manual is parsed, and run unless it would install, time or test something."""

import ast
import io
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from importlib.util import find_spec

import pytest
from django.core.management import get_commands, load_command_class

from problem_templates import bank
from tests.cast import PASSWORD
from tests.conftest import missing
from trunnion.cli import _parser, main

from .manual import ROOT, commands

MANUAL = (ROOT / "docs/administrators.md").read_text("utf-8")
COMMANDS = list(commands())
QUESTION = """<quiz><question type="numerical"><name><text>Sum</text></name>
<questiontext format="html"><text>What is 2 + 2?</text></questiontext>
<answer fraction="100"><text>4</text><tolerance>0</tolerance></answer></question></quiz>"""


def given(*starts):
    """The commands that begin in any of these ways, each once, in the manual's order."""
    found = [
        each for each in COMMANDS if f"{' '.join(each.words)} ".startswith(tuple(f"{s} " for s in starts))
    ]
    assert found
    return list({(each.words, each.input): each for each in found}.values())


def parse(program, *arguments):
    match program, *arguments:
        case "trunnion", *_:
            _parser().parse_args(arguments)
        case "scripts/run", *_:
            parse("trunnion", "serve", *arguments)
        case "scripts/test" | "pytest", *_:
            assert all((ROOT / each).exists() for each in arguments if "/" in each)
        case (".ci/run",):
            assert os.access(ROOT / program, os.X_OK)
        case "python", *_:
            parse(*arguments)
        case "-m", module, *rest:
            assert find_spec(module)
            if module.startswith("benchmarks"):
                path = ROOT / module.replace(".", "/")
                parse_script(path / "__main__.py" if path.is_dir() else path.with_suffix(".py"), rest)
        case "manage.py", name, *rest:
            load_command_class(get_commands()[name], name).create_parser(program, name).parse_args(rest)
        case _ if program.endswith(".py"):
            parse_script(ROOT / program, arguments)
        case "pip", "install" | "wheel", *rest:
            project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
            wheels = {each for each in rest if each.endswith(".whl")}
            assert wheels <= {f"{project['name']}-{project['version']}-py3-none-any.whl"}
        case "docker", "compose", *rest:
            parse_compose(" ".join(rest))
        case _:
            assert program in ("source", "export", "caddy", "curl"), "teach this test the command"


def parse_script(path, arguments):
    """A benchmark takes minutes, so we only look for each word that it is given among those that it knows."""
    nodes = ast.walk(ast.parse(path.read_text("utf-8")))
    known = {node.value for node in nodes if isinstance(node, ast.Constant)}
    assert {each for each in arguments if not (each.isupper() or each.isdecimal())} <= known


def parse_compose(line):
    services = re.findall(r"^  (\w+):", (ROOT / "docker-compose.yml").read_text("utf-8"), re.MULTILINE)
    assert line.split()[0] in ("up", "down", "restart", "logs", "exec", "cp")
    named = re.findall(r"(?:logs|--scale|exec(?: --user \w+)?) (\w+)|(\w+):/", line)
    assert {"".join(each) for each in named} <= set(services)
    if inner := re.search(r"^exec \w+ (trunnion .*)", line):
        parse(*inner[1].split())


@pytest.mark.parametrize("command", COMMANDS, ids=str)
def test_a_command_is_understood(command):
    parse(*command.words)


def test_commands_are_found_on_each_page_that_has_them():
    pages = {
        "README",
        "administrators",
        "contributing",
        "moodle",
        "performance",
        "public-surface",
        "templates",
    }
    assert pages <= {each.page for each in COMMANDS}


def test_an_author_s_commands_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bank.xml").write_text(QUESTION)
    shutil.copy(bank.files()["belts/speed"], "speed.yaml")
    for command in given(
        *(f"trunnion {each}" for each in ["convert", "draw", "audit", "schema", "solve", "mark"])
    ):
        if command.words == ("trunnion", "audit"):  # Of the whole bank, as .ci/run does.
            continue
        monkeypatch.setattr(
            sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(command.input.encode())))
        )
        assert main(["speed.yaml" if word == "FILE" else word for word in command.words[1:]]) == 0, command
        assert command.output in capsys.readouterr().out
    assert "2 + 2" in (tmp_path / "questions.txt").read_text("utf-8")


def test_a_contributor_s_proof_sheet_is_made(tmp_path, browser):
    for command in given("python -m tests.problem_templates.bank.proofs"):
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        subprocess.run([sys.executable, *command.words[1:]], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "sheet.png").read_bytes().startswith(b"\x89PNG")


def test_the_api_s_examples_and_an_administrator_s_commands_run(machine):
    site, reply = machine.serve(), {}
    machine.add_teacher(PASSWORD)
    curl = [shutil.which("curl") or missing("curl"), "--fail", "--noproxy", "*"]
    for command in given("curl"):
        line = shlex.join(command.words[1:]).replace("http://127.0.0.1:8000", site.url)
        line = line.replace('"rao"', '"teacher"').replace("...", PASSWORD)
        words = shlex.split(line.replace("TOKEN", reply.get("token", "")))
        assert all(each.startswith(site.url) for each in words if "://" in each)
        reply = json.loads(subprocess.run([*curl, *words], capture_output=True, check=True).stdout)
    machine.stop()

    (machine.folder / "stick").mkdir()
    ours = {"/media/stick": "stick", "USERNAME": "teacher"}
    for command in given("trunnion reset-password") + given("trunnion backup") + given("trunnion restore"):
        if command.words == ("trunnion", "restore", "site.zip"):  # Into a new site, as test_backups.py does.
            continue
        done = machine.run(*(ours.get(word, word) for word in command.words[1:]))
        assert done.returncode == 0, (command, done.stderr)


def test_the_table_of_settings_is_whole():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "trunnion/settings").glob("*.py"))
    read = set(re.findall(r'(?:environ\w*\.get|getenv|switch)\(\s*"(\w+)"', source))
    assert set(re.findall(r"^\| `([A-Z_]+)` \|", MANUAL, re.MULTILINE)) == read


@pytest.mark.parametrize(
    ("name", "value"), [("TRUNNION_URL", "quiz.example.edu"), ("TRUNNION_LOG_LEVEL", "loud")]
)
def test_a_bad_setting_is_named(machine, name, value):
    machine.environment[name] = value
    assert re.fullmatch(rf"trunnion: .*{name} must be .*\n", machine.run("backup").stderr)
