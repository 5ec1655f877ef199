"""Parsed templates, in one cache that is bounded by bytes, since a source may be megabytes of pictures."""

from collections.abc import Callable, Hashable
from threading import Condition
from typing import NamedTuple

from cachetools import LRUCache, cached

from problem_templates.format import Template, load_text

ROOM = 100_000_000  # Bytes. The whole bank takes a quarter of it.
BYTES_FOR_A_CHARACTER = 25  # Outside the pictures. The bank measures 21, with all that marking derives.


class _Parsed(NamedTuple):
    template: Template
    size: int


def parsed(source: str) -> Template:
    # A string remembers its hash, and as the key itself it would be kept, doubling the pictures.
    return parsed_once((len(source), hash(source)), lambda: source)


def parsed_once(key: Hashable, read_source: Callable[[], str]) -> Template:
    """The source is read only if the cache lacks the key, which must never stand for another source."""
    return _parse(key, read_source).template


# With the condition, a class that opens a problem together waits for one thread to parse it.
@cached(LRUCache(ROOM, getsizeof=lambda each: each.size), key=lambda key, _: key, condition=Condition())
def _parse(key: Hashable, read_source: Callable[[], str]) -> _Parsed:
    source = read_source()
    template = load_text(source)
    pictures = sum(map(len, template.pictures.values()))
    return _Parsed(template, pictures + BYTES_FOR_A_CHARACTER * max(0, len(source) - pictures))
