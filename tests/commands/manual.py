"""The commands that the README and the manual give."""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
# In running text, code is a command if it names one of these and goes on, or if it names a script.
INLINE = re.compile(
    r"`((?:[A-Z_]+=\S+ )*(?:\.venv/bin/)?(?:trunnion|python|pip|pytest|docker|manage\.py|-m) [^`]+"
    r"|(?:scripts|\.ci)/[^`]+|benchmarks/\w+\.py[^`]*)`"
)


@dataclass(frozen=True)
class Command:
    page: str
    words: tuple[str, ...]
    input: str = ""  # What `echo` pipes into it.
    output: str = ""  # What the page says that it prints.

    def __str__(self):
        return f"{self.page}: {shlex.join(self.words)}"


def commands():
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        text = page.read_text("utf-8")
        for language, block in BLOCK.findall(text):
            if language == "sh":
                for line in filter(None, block.replace("\\\n", " ").splitlines()):
                    yield _read(page, line)
            elif language == "console":
                for line, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
                    yield _read(page, line, output)
        for line in INLINE.findall(BLOCK.sub("", text)):
            yield _read(page, re.sub(r"[\[\]]", "", line))


def _read(page, line, output=""):
    words, piped = shlex.split(line, comments=True), ""
    if words[0] == "echo":
        _, piped, _, *words = words
    while re.match(r"[A-Z_]+=", words[0]):
        del words[0]
    return Command(page.stem, (words[0].removeprefix(".venv/bin/"), *words[1:]), piped, output)
