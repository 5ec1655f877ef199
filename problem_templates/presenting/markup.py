"""Markdown with $mathematics$ to HTML that is safe whoever wrote it."""

import html
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import nh3
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline, image
from mdit_py_plugins.dollarmath import dollarmath_plugin

MATH_TAGS = {
    *("math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "mstyle", "mpadded", "mphantom", "mfrac", "msqrt"),
    *("mroot", "msub", "msup", "msubsup", "mover", "munder", "munderover", "mtable", "mtr", "mtd"),
}
MATH_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "stretchy", "fence", "form", "accent"),
    *("width", "lspace", "rspace", "linethickness", "columnalign"),
}
# The converter sets a lone upright letter in italics and stacks primes; browsers space a slash like a plus.
MENDS = [
    (r"\\mathrm\{(\w)\}", r"\\text{\1}"),
    (r"''(?![a-z])", "″"),
    (r"'(?![a-z])", "′"),
]
MAX_LATEX = 5000
MAX_SHOWN = 16_000_000  # Of pictures in one text, which may name one many times over.
# A few macros that call each other expand without end.
MACRO = re.compile(
    r"\\((re)?new(command|environment)|providecommand|[gex]?def|let|DeclareMathOperator)(?![a-zA-Z])"
)
PICTURE = re.compile(r'<img data-picture="([^"]*)" alt="([^"]*)">')
WHOLE_PICTURE = re.compile(r"!\[(?:(?!!\[).)*?\]\(", re.DOTALL)
_math_cleaner = nh3.Cleaner(tags=MATH_TAGS, attributes={"*": MATH_ATTRIBUTES})


class MathError(ValueError):
    pass


def typeset(latex: str, *, block: bool = False) -> str:
    if len(latex) > MAX_LATEX or MACRO.search(latex):
        raise MathError(f"mathematics may have at most {MAX_LATEX:,} characters, and define no macro")
    for pattern, replacement in MENDS:
        latex = re.sub(pattern, replacement, latex)
    try:
        mathml = convert(latex, display="block" if block else "inline")
    except Exception as error:  # The converter has no common base for its many errors.
        raise MathError(f"cannot typeset ${latex}$") from error
    return _math_cleaner.clean(mathml).replace("<mo>/</mo>", '<mo lspace="0" rspace="0">/</mo>')


@lru_cache(maxsize=4096)
def math(latex: str, *, block: bool = False) -> str:
    """MathML, or the LaTeX as text where it cannot be read."""
    try:
        return typeset(latex, block=block)
    except MathError:
        return f"<code>{html.escape(latex)}</code>"


def _render_math(latex: str, options: dict[str, Any]) -> str:
    return math(latex, block=options["display_mode"])


def _picture(renderer: Any, tokens: Any, index: int, *_: Any) -> str:
    """Only a name, for `with_pictures` to look up: an address is never written into a page."""
    name, children = tokens[index].attrGet("src"), tokens[index].children or []
    alt = "".join(child.content for child in children)
    return f'<img data-picture="{html.escape(name)}" alt="{html.escape(alt)}">'


def _heading_cell(renderer: Any, tokens: Any, index: int, *_: Any) -> str:
    """An empty corner heads nothing, so it is a plain cell."""
    step = tokens[index].nesting
    tags = ('<th scope="col">', "</th>") if tokens[index + step].content else ("<td>", "</td>")
    return tags[step < 0]


def _whole_picture(state: StateInline, silent: bool) -> bool:
    """The parser's own rule looks for a picture within a picture, many deep, at every `![`."""
    return bool(WHOLE_PICTURE.match(state.src, state.pos)) and image(state, silent)


def dialect(render_math: Callable[[str, dict[str, Any]], str]) -> MarkdownIt:
    """The Markdown that authors write."""
    parser = (
        MarkdownIt("commonmark", {"html": False})
        .enable("table")
        .disable(["link", "autolink", "reference", "heading", "lheading", "code"])
        .use(dollarmath_plugin, allow_labels=False, allow_space=False, renderer=render_math)
    )
    parser.inline.ruler.at("image", _whole_picture)
    parser.add_render_rule("image", _picture)
    return parser


_markdown = dialect(_render_math)
# Alignment would arrive as a style attribute, which a strict content security policy forbids.
_markdown.add_render_rule("th_open", _heading_cell)
_markdown.add_render_rule("th_close", _heading_cell)
_markdown.add_render_rule("td_open", lambda *_: "<td>")
_markdown.add_render_rule("table_open", lambda *_: '<div class="scroll" tabindex="0"><table>')
_markdown.add_render_rule("table_close", lambda *_: "</table></div>")


def with_pictures(rendered: str, pictures: Mapping[str, str]) -> str:
    room = MAX_SHOWN

    def shown(found: re.Match[str]) -> str:
        nonlocal room
        address = pictures.get(found[1], "")
        room -= len(address)
        return f'<img class="picture" src="{address}" alt="{found[2]}">' if address and room > 0 else found[2]

    return PICTURE.sub(shown, rendered)


def escape(text: str) -> str:
    """Markdown that shows the text as it is."""
    return re.sub(r"[\\`*$|\[\]]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|(?<=\{)\{", r"\\\g<0>", text)


def paragraphs(text: str) -> str:
    return _markdown.render(text)


@lru_cache(maxsize=4096)
def line(text: str) -> str:
    return _markdown.renderInline(text)
