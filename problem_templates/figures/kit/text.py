"""Turn measures and words into typeset lines of known width."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import NamedTuple

FONT_SIZE = 14  # These three are also set in figures.css.
SYMBOL_SCALE = 1.15
SCRIPT_SCALE = 0.75
LINE_HEIGHT = 18

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_GREEK += " varsigma sigma tau upsilon phi chi psi omega"
_SIGNS = {name: chr(ord("α") + index) for index, name in enumerate(_GREEK.split())}
_SIGNS |= {name.title(): letter.upper() for name, letter in _SIGNS.items()}
_SIGNS |= {"varphi": "φ", "varepsilon": "ε", "ell": "ℓ", "prime": "′", "circ": "°", "infty": "∞"}
_SIGNS |= {"cdot": "·", "times": "×", "sum": "Σ", "sqrt": "√", ",": " ", ";": " ", "left": "", "right": ""}
_ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "overline": "\u0304", "hat": "\u0302"}
_UPRIGHT = {"text", "mathrm", "textrm", "operatorname"}
_TOKEN = re.compile(r"\\[A-Za-z]+ ?|\\.|.", re.DOTALL)

# Advance widths in ems: Arial for words, Times italic for symbols.
_WORD_WIDTHS = {"ijl'′|": 0.23, " \u00a0\u202f.,:;!/ftI[]": 0.28, "r()-²³·": 0.34, "°": 0.4, "cksvxyzJ": 0.5}
_WORD_WIDTHS |= {"=+−×<>FTZ": 0.6, "w": 0.73, "mM%": 0.86, "W…—→": 0.97}
_SYMBOL_WIDTHS = {"fijltI": 0.3, "rs": 0.39, "mwω": 0.71, "FLPRTEABVXYZS": 0.6, "MW": 0.84}


@dataclass(frozen=True)
class Measure:
    """A value to draw. `text` is None for an answer that must stay hidden, and `si` is then only rough."""

    si: float
    symbol: str = ""
    text: str | None = None

    def __str__(self) -> str:
        return spoken(typeset(self))


# What any label takes: a measure, words with $symbols$, or several of them to stack. None is left out.
Text = Measure | str | Sequence[Measure | str | None] | None


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # -1 in a subscript, 1 in a superscript


Line = list[Run]


def items(text: Text) -> list[Measure | str]:
    """The parts of a label that have something to show."""
    parts = [text] if text is None or isinstance(text, Measure | str) else text
    return [part for part in parts if part is not None and typeset(part)]


def typeset(item: Measure | str) -> Line:
    if isinstance(item, Measure):
        runs = _symbol(item.symbol)
        if item.text:
            runs.append(Run(f" = {item.text}" if runs else item.text))
    else:
        pieces = enumerate(re.split(r"\$([^$]+)\$", item))
        runs = [run for index, piece in pieces for run in (_symbol(piece) if index % 2 else [Run(piece)])]
    line: Line = []
    for run in runs:
        if line and line[-1][1:] == run[1:]:
            line[-1] = run._replace(text=line[-1].text + run.text)
        elif run.text:
            line.append(run)
    return line


def _symbol(latex: str) -> Line:
    tokens = iter(_TOKEN.findall(latex))
    return [run for token in tokens for run in _atom(token, tokens)]


def _atom(token: str, rest: Iterator[str]) -> Line:
    def argument() -> Line:
        return _atom(next(rest, ""), rest)

    if token == "{":
        return [run for inner in iter(lambda: next(rest, "}"), "}") for run in _atom(inner, rest)]
    if token in ("_", "^"):
        script = argument()
        is_word = sum(run.italic for run in script) > 1
        return [Run(run.text, run.italic and not is_word, 1 if token == "^" else -1) for run in script]
    if token.startswith("\\"):
        name = token[1:].strip() or " "
        if name in _UPRIGHT:
            return [run._replace(italic=False) for run in argument()]
        if name in _ACCENTS:
            return [run._replace(text=run.text + _ACCENTS[name]) for run in argument()]
        if name in ("frac", "tfrac"):
            return [*argument(), Run("/"), *argument()]
        sign = _SIGNS.get(name, name)
        return [Run(sign, len(sign) == 1 and sign.islower())]
    return [Run({"'": "′", "-": "−"}.get(token, token), token.isalpha())]


def spoken(line: Line) -> str:
    return "".join(run.text for run in line)


def width(line: Line) -> float:
    return FONT_SIZE * sum(
        sum(_advance(letter, run.italic) for letter in run.text)
        * (SCRIPT_SCALE if run.level else SYMBOL_SCALE if run.italic else 1)
        for run in line
    )


@lru_cache(maxsize=1024)
def _advance(letter: str, italic: bool) -> float:
    if unicodedata.combining(letter):
        return 0
    for letters, advance in (_SYMBOL_WIDTHS if italic else _WORD_WIDTHS).items():
        if letter in letters:
            return advance
    return 0.72 if letter.isupper() else 0.5 if italic else 0.56


def markup(line: Line) -> str:
    """The inside of a <text> element. Scripts move by dy, since Firefox ignores baseline-shift."""
    drops = {-1: 3, 0: 0, 1: -5}
    pieces, drop = [], 0
    for run in line:
        classes = " ".join(["t-symbol"] * run.italic + ["t-script"] * abs(run.level))
        attributes = f' class="{classes}"' if classes else ""
        if drops[run.level] != drop:
            attributes += f' dy="{drops[run.level] - drop}"'
            drop = drops[run.level]
        words = escape(unicodedata.normalize("NFC", run.text))
        pieces.append(f"<tspan{attributes}>{words}</tspan>" if attributes else words)
    return "".join(pieces)
