"""Finding and writing many rows at once. The ORM takes longer to build such SQL than it takes to run."""

from collections.abc import Iterable, Sequence

from django.db import connection
from django.db.models import Model
from django.db.models.expressions import RawSQL


def among(ids: Iterable[int]) -> RawSQL:
    """For an `__in` filter."""
    return RawSQL(", ".join(f"{each:d}" for each in ids) or "NULL", ())


def update_rows(model: type[Model], columns: Sequence[str], rows: Sequence[tuple]) -> None:
    """Each row has a value for each column, and then its id."""
    quote = connection.ops.quote_name
    changes = ", ".join(f"{quote(column)} = %s" for column in columns)
    _execute(f"UPDATE {quote(model._meta.db_table)} SET {changes} WHERE id = %s", rows)


def insert_missing(model: type[Model], columns: Sequence[str], rows: Sequence[tuple]) -> None:
    quote = connection.ops.quote_name
    names, places = ", ".join(map(quote, columns)), ", ".join(["%s"] * len(columns))
    table = quote(model._meta.db_table)
    _execute(f"INSERT INTO {table} ({names}) VALUES ({places}) ON CONFLICT DO NOTHING", rows)


def _execute(statement: str, rows: Sequence[tuple]) -> None:
    if rows:
        with connection.cursor() as cursor:
            cursor.executemany(statement, rows)
