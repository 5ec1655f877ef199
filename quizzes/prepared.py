"""SQL that is built and planned once, for the few queries that a whole class runs at the same moment.

Django takes several times longer to build a query, and PostgreSQL to plan it, than it takes to answer.
"""

from collections.abc import Callable, Sequence
from datetime import datetime
from threading import local
from typing import Any, Generic, TypeVar, TypeVarTuple

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, Expression, Field, Model, QuerySet
from django.db.models.query import ModelIterable
from django.http import Http404

MOST_AT_ONCE = 40  # Rows in one statement, well within any limit on its parameters.

Arguments = TypeVarTuple("Arguments")
Row = TypeVar("Row", bound=Model)


class _Slot(Expression):
    """Stands for one of the arguments while the SQL is built."""

    def __init__(self, position: int) -> None:
        super().__init__(output_field=BigIntegerField())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


class Prepared(Generic[Row, *Arguments]):
    """Decorates a function from ids, rows and times to a queryset. Calling it gives a list of fresh rows.

    The function runs only once, on stand-ins. So it may put its arguments in filters but not look at them,
    and must take all that varies, the time included, as an argument. Nothing is prefetched.
    """

    def __init__(self, build: Callable[[*Arguments], QuerySet[Row]]) -> None:
        self._build: Callable[..., Any] = build
        self._thread = local()  # A compiler belongs to a connection, and each thread has its own.

    def __call__(self, *arguments: *Arguments) -> list[Row]:
        if any(isinstance(each, int) and abs(each) > BigIntegerField.MAX_BIGINT for each in arguments):
            return []
        if not hasattr(self._thread, "built"):
            self._thread.built = self._compile(len(arguments))
        queryset, compiler, sql, parameters = self._thread.built
        values = [_plain(each, compiler.connection) for each in arguments]
        rows = _run(sql, [values[each.position] if isinstance(each, _Slot) else each for each in parameters])
        compiler.execute_sql = lambda **_: [rows]
        return list(ModelIterable(queryset)) if rows else []

    def first(self, *arguments: *Arguments) -> Row | None:
        return next(iter(self(*arguments)), None)

    def or_404(self, *arguments: *Arguments) -> Row:
        if (row := self.first(*arguments)) is None:
            raise Http404
        return row

    def _compile(self, count: int) -> tuple[Any, Any, str, Any]:
        queryset = self._build(*map(_Slot, range(count)))
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, *_ in compiler.select])
        compiler.get_converters = lambda _: converters
        queryset.query.get_compiler = lambda using: compiler
        return queryset, compiler, sql, parameters


def save_fields(row: Model, *names: str) -> None:
    """What `row.save(update_fields=names)` does to a row that the caller has locked, without signals."""
    fields: list[Any] = [*map(row._meta.get_field, names), row._meta.pk]
    *changes, which = (f'"{field.column}" = %s' for field in fields)
    sql = f'UPDATE "{row._meta.db_table}" SET {", ".join(changes)} WHERE {which}'
    _run(sql, _values(row, fields), gives_rows=False)


def insert(row: Row) -> Row:
    """What `row.save()` does to a new row whose id the database gives, without signals."""
    return insert_all([row])[0]


def insert_all(rows: list[Row]) -> list[Row]:
    can_return_ids = connections[DEFAULT_DB_ALIAS].features.can_return_rows_from_bulk_insert
    if not (can_return_ids and 0 < len(rows) <= MOST_AT_ONCE):
        for row in rows:
            row.save()
        return rows
    meta = rows[0]._meta
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    slots = ", ".join([f"({', '.join(['%s'] * len(fields))})"] * len(rows))
    sql = f'INSERT INTO "{meta.db_table}" ({columns}) VALUES {slots} RETURNING "{meta.pk.column}"'
    ids = _run(sql, [value for row in rows for value in _values(row, fields)])
    for row, (pk,) in zip(rows, sorted(ids), strict=True):
        row.pk, row._state.adding, row._state.db = pk, False, DEFAULT_DB_ALIAS
    return rows


def _run(sql: str, values: Sequence[Any], *, gives_rows: bool = True) -> list[Any]:
    connection = connections[DEFAULT_DB_ALIAS]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # Django's cursor writes the values into the SQL, so that the server can keep no plan for it.
            cursor.cursor = connection.Database.Cursor(connection.connection)  # type: ignore[attr-defined]
        cursor.execute(sql, values)
        return cursor.fetchall() if gives_rows else []


def _values(row: Model, fields: Sequence["Field[Any, Any]"]) -> list[Any]:
    connection = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(field.pre_save(row, row._state.adding), connection) for field in fields]


def _plain(argument: Any, connection: Any) -> Any:
    if isinstance(argument, datetime):
        return connection.ops.adapt_datetimefield_value(argument)
    return argument.pk if isinstance(argument, Model) else argument
