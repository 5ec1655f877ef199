"""The real settings, kept away from any real data."""

import atexit
import os
import shutil
import tempfile

os.environ["TRUNNION_DATA"] = tempfile.mkdtemp(prefix="trunnion-tests-")
atexit.register(shutil.rmtree, os.environ["TRUNNION_DATA"], ignore_errors=True)
for name in ("DATABASE_URL", "REDIS_URL", "TRUNNION_DEMO", "TRUNNION_URL", "TRUNNION_HOSTS"):
    os.environ.pop(name, None)

POSTGRES = os.environ.get("TRUNNION_TEST_POSTGRES", "postgresql:///postgres")
REDIS = os.environ.get("TRUNNION_TEST_REDIS", "redis://127.0.0.1:6379/0")
if os.environ.get("TRUNNION_TEST_ON_POSTGRES"):
    os.environ["DATABASE_URL"] = POSTGRES

import trunnion.celery  # noqa: E402, F401
from trunnion.settings import *  # noqa: E402, F403

# pytest-django adds each parallel worker's name to the end of this.
_name = "file:tests?mode=memory&cache=shared&worker="
if os.environ.pop("DATABASE_URL", None):  # Processes that the tests start must not inherit it.
    _name = f"test_trunnion_{os.getpid()}"
DATABASES["default"]["TEST"] = {"NAME": _name}  # noqa: F405

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Otherwise every test client lists all the static files.
