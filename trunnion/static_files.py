"""Static files at addresses that change when they do, each compressed once. There is nothing to collect."""

import gzip
import hashlib
import re
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.utils.cache import patch_vary_headers
from whitenoise.middleware import WhiteNoiseMiddleware  # type: ignore[import-untyped]

from . import fonts

FOREVER = "public, max-age=31536000, immutable"
DIGEST_IN_ADDRESS = re.compile(r"(?<=^/static/)[0-9a-f]{12}/")


@cache
def digest() -> str:
    """One digest for all the files, so that the relative addresses in scripts and styles change too."""
    listed = {name: storage for finder in finders.get_finders() for name, storage in finder.list(["*.pyc"])}
    hashed = hashlib.sha256(fonts.KEPT.encode())
    for name in sorted(listed):
        hashed.update(name.encode() + Path(listed[name].path(name)).read_bytes())
    return hashed.hexdigest()[:12]


class Storage(StaticFilesStorage):
    def url(self, name: str | None) -> str:
        return super().url(f"{digest()}/{name}")


class Middleware(WhiteNoiseMiddleware):
    """A page left open from an older release still gets its files, but only today's may be kept."""

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        address = DIGEST_IN_ADDRESS.sub("", request.path_info)
        found = self.find_file(address) if self.autorefresh else self.files.get(address)
        if address == fonts.ADDRESS:
            response: Any = FileResponse(BytesIO(fonts.maths_font()), content_type="font/woff")
        elif found:
            response = self.serve(found, request)
        else:
            return self.get_response(request)
        is_current = request.path_info.startswith(f"{settings.STATIC_URL}{digest()}/") and not settings.DEBUG
        response["Cache-Control"] = FOREVER if is_current else "no-cache"
        patch_vary_headers(response, ["Accept-Encoding"])
        is_whole_file = found and response.status_code == 200 and response.file_to_stream
        if is_whole_file and "gzip" in request.META.get("HTTP_ACCEPT_ENCODING", ""):
            body = _compressed(response.file_to_stream.name, response["ETag"])
            response.file_to_stream.close()
            response.streaming_content = BytesIO(body)  # As a file, so that slow phones share one copy.
            response["Content-Encoding"], response["Content-Length"] = "gzip", len(body)
            response["ETag"] = f"W/{response['ETag']}"
        return response


@lru_cache(maxsize=128)
def _compressed(path: str, version: str) -> bytes:
    return gzip.compress(Path(path).read_bytes(), compresslevel=6, mtime=0)
