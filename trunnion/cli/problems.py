"""The commands that work on templates, with no site and no database."""

import hashlib
import math
import os
import secrets
import sys
from argparse import Namespace
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from problem_templates import bank, listed
from problem_templates.audit import audit
from problem_templates.concepts.marking import key
from problem_templates.drawing import draw, from_givens
from problem_templates.errors import InputError, TemplateError
from problem_templates.format import Template, load_file
from problem_templates.marking import mark
from problem_templates.numeric.marking import mark_against
from problem_templates.presenting import Presenter
from problem_templates.variant import Variant
from solvers.quantities import Kind, Unit, UnitError, read_quantity, round_figures, to_si_as, unit

from .json_lines import Record, answer_each_line, emit

# In the bank, a given with one of these words in its name is a size. Speeds and positions may have a sign.
SIZES = {"bore", "diameter", "length", "mass", "module", "radius", "stroke", "teeth", "thickness", "width"}


def list_bank(options: Namespace) -> int:
    for name in bank.files():
        template = bank.template(name)
        if options.json:
            described = {"title": template.title, "kind": template.kind, "skills": template.skills}
            emit(
                {
                    "template": name,
                    **described,
                    "figure": template.figure is not None,
                    "level": template.level,
                }
            )
        else:
            print(f"{name:48} {template.kind:8} {template.title}")
    return 0


def draw_variants(options: Namespace) -> int:
    seed = secrets.token_hex() if options.seed is None else options.seed
    status = 0
    for name in options.templates:
        try:
            for number in range(options.count):
                own_seed = int.from_bytes(hashlib.sha256(f"{seed}/{number}".encode()).digest())
                page = Presenter(_template(name), draw(_template(name), own_seed))
                emit(_drawn(name, page)) if options.json else print(_for_people(page))
        except TemplateError as error:
            print(f"trunnion: {error}", file=sys.stderr)
            if options.json:
                emit({"error": str(error)})
            status = 1
    return status


def solve_lines(options: Namespace) -> int:
    return answer_each_line(lambda record: {"answers": _answers(_page(record))})


def mark_lines(options: Namespace) -> int:
    return answer_each_line(
        lambda record: _mark_number(record) if "reference" in record else _mark_parts(record)
    )


def audit_templates(options: Namespace) -> int:
    names = options.templates or list(bank.files())
    found = 0
    with ProcessPoolExecutor(min(len(names), os.cpu_count() or 1, 4)) as pool:
        for findings in pool.map(_findings, names, chunksize=4):
            found += len(findings)
            print(*findings, sep="\n", end="\n" * bool(findings))
    print(f"Templates audited: {len(names)}. Findings: {found}.")
    return int(found > 0)


def _findings(name: str) -> list[str]:
    try:
        return [f"{name}: {finding.text}" for finding in audit(_template(name))]
    except TemplateError as error:
        return [str(error)]


@cache
def _template(name: str) -> Template:
    is_file = name not in bank.files() and (Path(name).suffix or os.path.isfile(name))  # noqa: PTH113 - never raises
    return load_file(Path(name)) if is_file else bank.template(name)


def _quantity(si: float, shown_in: Unit) -> Record:
    value = round_figures(round(shown_in.from_si(si), 10) if shown_in.offset else shown_in.from_si(si), 12)
    return {
        "value": int(value) if value.is_integer() and abs(value) < 1e15 else value,
        "unit": shown_in.text,
        "si": si,
    }


def _answers(page: Presenter) -> Record:
    template, variant = page.template, page.variant
    numbers = {name: _quantity(band.centre, template.units[name]) for name, band in variant.answers.items()}
    deals = {name: dealt for name, dealt in variant.deals.items() if name not in numbers}
    keys = {name: key(template.questions[name], dealt) for name, dealt in deals.items()}
    return numbers | {name: {"value": text, "unit": "", "si": None} for name, text in keys.items()}


def _drawn(name: str, page: Presenter) -> Record:
    template, variant = page.template, page.variant
    record = {
        "template": name,
        "statement": page.statement_text(),
        "given": {given: _quantity(si, template.units[given]) for given, si in variant.given.items()},
        "answers": _answers(page),
        "asks": {part: page.fill(page.ask(part)) for part in template.parts},
    }
    return record | ({"deals": variant.to_json()["deals"]} if variant.deals else {})


def _for_people(page: Presenter) -> str:
    answers = [f"  {page.fill(page.ask(part))}: {page.value_text(part)}" for part in page.template.asked]
    answers += [f"  Answer: {_answers(page)[part]['value']}" for part in page.template.questions]
    return "\n".join([page.template.title, "", page.statement_text(), "", *answers, ""])


def _field(record: Record, name: str, kind: type, default: Any = None) -> Any:
    value = record.get(name, default)
    if not isinstance(value, kind):
        wanted = {str: "text", dict: "an object", bool: "true or false"}[kind]
        raise InputError(f"“{name}” must be {wanted}" if name in record else f"“{name}” is missing")
    return value


def _text(value: Any, name: str) -> str:
    """A value as text, whether it came as text, as a number, or as `draw` prints it."""
    if isinstance(value, dict) and "value" in value:
        return f"{value['value']} {value.get('unit', '')}".strip()
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError(f'{name} must be text, such as "600 mm"')
    return str(value)


def _si(value: Any, name: str, wanted: Unit) -> float:
    try:
        number, written_in = read_quantity(_text(value, name))
        bare = written_in == unit("") and any(wanted.dimension)
        si = wanted.to_si(number) if bare else to_si_as(number, written_in, wanted)
    except UnitError as error:
        raise InputError(f"{name}: {error}") from None
    if not math.isfinite(si):
        raise InputError(f"{name} is too large")
    if wanted.kind == Kind.TEMPERATURE and si < 0:
        raise InputError(f"{name} is below absolute zero")
    return si


def _page(record: Record) -> Presenter:
    template = _template(_field(record, "template", str))
    sent = _field(record, "given", dict, None if template.given else {})
    # An unknown name passes through, to be refused with the list of the known ones.
    given = {
        name: _si(value, name, template.units[name]) if name in template.given else 0
        for name, value in sent.items()
    }
    for name, si in given.items():
        if si < 0 and record["template"] in bank.files() and SIZES.intersection(name.split("_")):
            raise InputError(f"{name} cannot be negative")
    variant = from_givens(template, given)
    if template.questions:
        # Listed answers can do without a deal: their options are then in the order of the file.
        unshuffled = {
            name: listed.deal(each, None) for name, each in template.questions.items() if each.answers
        }
        default = replace(variant, deals=unshuffled).to_json()["deals"]
        sent = _field(record, "deals", dict, default if len(default) == len(template.questions) else None)
        variant = replace(variant, deals=_deals(template, sent))
    return Presenter(template, variant, _decimal_mark(record))


def _deals(template: Template, sent: Record) -> Any:
    try:
        deals = Variant.from_json({"given": {}, "answers": {}, "words": {}, "deals": sent}).deals
        for name, question in template.questions.items():
            key(question, deals[name])
    except (LookupError, TypeError, ValueError):
        raise InputError("“deals” must be as `trunnion draw` printed it") from None
    return deals


def _decimal_mark(record: Record) -> str:
    if record.get("decimal_mark", ".") not in (".", ","):
        raise InputError('“decimal_mark” must be "." or ","')
    return record.get("decimal_mark", ".")


def _mark_number(record: Record) -> Record:
    number, shown_in = read_quantity(_text(record["reference"], "reference"))
    typed = _text(record.get("typed"), "typed")
    result = mark_against(shown_in.to_si(number), shown_in, typed, _decimal_mark(record))
    return {"verdict": result.verdict, "message": result.message}


def _mark_parts(record: Record) -> Record:
    page = _page(record)
    typed = {part: _text(text, part) for part, text in _field(record, "typed", dict).items()}
    carry = _field(record, "carry", bool, True)
    marks = mark(page.template, page.variant, typed, decimal_mark=page.decimal_mark, carry=carry)
    return {
        "parts": {
            part: {
                "verdict": each.verdict,
                "credit": each.credit,
                "message": page.fill(each.message),
                "diagnosis": each.diagnosis or None,
            }
            for part, each in marks.items()
        }
    }
