"""A batch locks students' attempts, and PostgreSQL would let one that hangs keep them for ever."""

from datetime import timedelta

from django.db import connection

from .leases import LEASE

# A batch that waits for one row keeps those that it has locked already.
LONGEST_WAIT = timedelta(minutes=1)


def limit_locks() -> None:
    """For the rest of this connection. Either limit undoes the transaction, and the job runs again."""
    if connection.vendor == "postgresql":
        limits = {"idle_in_transaction_session_timeout": LEASE, "lock_timeout": LONGEST_WAIT}
        with connection.cursor() as cursor:
            for name, limit in limits.items():
                cursor.execute("SELECT set_config(%s, %s, false)", [name, f"{limit.total_seconds()}s"])
