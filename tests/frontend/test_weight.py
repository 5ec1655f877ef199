"""What a phone has to download."""

import gzip
import html
import io
import re
from pathlib import Path
from urllib.parse import urljoin

import pytest
from django.contrib.staticfiles import finders
from django.templatetags.static import static
from fontTools.ttLib import TTFont

from problem_templates import bank
from problem_templates.presenting.formula_sheet import formula_sheet
from quizzes.attempts.dealing import deal_practice
from quizzes.library.models import Item
from trunnion import static_files

MOST_BYTES = 60_000
COMPRESSED = {"Accept-Encoding": "gzip"}


def fetch(client, address):
    reply = client.get(address, headers=COMPRESSED)
    assert (reply.status_code, reply["Content-Encoding"]) == (200, "gzip"), address
    return reply.getvalue()


def test_every_problems_page_with_all_that_it_loads_is_under_60_kb(owner, as_owner):
    sizes, weights = {}, {}
    for item in Item.objects.all():
        page = fetch(as_owner, deal_practice(student=owner, item=item).get_absolute_url())
        files = set(
            re.findall(r'<(?:link|script|img)[^>]* (?:href|src)="(/[^"]+)"', gzip.decompress(page).decode())
        )
        assert {Path(each).suffix for each in files} >= {".css", ".js"}
        sizes |= {each: len(fetch(as_owner, each)) for each in files - sizes.keys()}
        weights[item.name] = len(page) + sum(sizes[each] for each in files)
    heaviest = max(weights, key=weights.get)
    assert weights[heaviest] < MOST_BYTES, heaviest


@pytest.mark.django_db
def test_a_static_file_is_compressed_once_and_kept_by_the_browser(client, monkeypatch):
    name = "django_htmx/htmx-2.min.js"
    address, whole = urljoin(static("trunnion/site.css"), f"../{name}"), Path(finders.find(name)).read_bytes()
    first = fetch(client, address)
    monkeypatch.delattr(gzip, "compress")
    assert fetch(client, address) == first
    assert gzip.decompress(first) == whole
    plain = client.get(address)
    assert plain.getvalue() == whole
    assert "immutable" in plain["Cache-Control"]
    assert plain["Vary"] == "Accept-Encoding"
    assert client.get(address, headers={**COMPRESSED, "Range": "bytes=4-9"}).getvalue() == whole[4:10]


@pytest.mark.django_db
def test_the_maths_font_is_small_and_has_every_sign_of_the_formula_sheets(client):
    served = client.get(urljoin(static("trunnion/site.css"), "../fonts/maths.woff")).getvalue()
    font = TTFont(io.BytesIO(served))
    sheets = " ".join(entry.equation for topic in bank.topics() for entry in formula_sheet(topic))
    assert len(served) < 200_000
    assert "MATH" in font
    assert {sign for sign in html.unescape(sheets) if ord(sign) not in font.getBestCmap()} == set()


@pytest.mark.django_db
def test_a_new_release_has_new_addresses_and_the_old_ones_are_not_kept(client, settings, tmp_path):
    settings.STATICFILES_DIRS = [tmp_path]
    addresses = []
    for script in ("old();", "new();"):
        (tmp_path / "script.js").write_text(script)
        static_files.digest.cache_clear()
        addresses.append(static("script.js"))
    replies = [client.get(address) for address in addresses]
    static_files.digest.cache_clear()
    assert addresses[0] != addresses[1]
    assert [reply.getvalue() for reply in replies] == [b"new();"] * 2
    assert ["immutable" in reply["Cache-Control"] for reply in replies] == [False, True]
