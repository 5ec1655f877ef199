from typing import Any

import dj_database_url

from .site import DATA, real_environment

_database: Any = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA / "trunnion.sqlite3"}
if real_environment.get("DATABASE_URL"):
    _database = dj_database_url.parse(real_environment["DATABASE_URL"])
if "sqlite" in _database["ENGINE"]:
    _database["ENGINE"] = "trunnion.sqlite"
    # Without IMMEDIATE, a transaction that reads and then writes fails at once if another is writing.
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
elif "postgresql" in _database["ENGINE"]:
    _database["ENGINE"] = "trunnion.postgresql"
    # By default a connection may take minutes to fail, and keeps no plan for `quizzes.prepared`.
    _database["OPTIONS"] = {"connect_timeout": 5, "prepare_threshold": 1, **_database.get("OPTIONS", {})}
else:
    raise ValueError("DATABASE_URL must begin with postgresql:// or sqlite://")
DATABASES = {"default": {**_database, "CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
