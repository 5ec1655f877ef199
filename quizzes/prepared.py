"""SQL that is built once, for the few queries that a whole class runs at the same moment.

Django takes several times longer to build a query than the database takes to answer it.
"""

from collections.abc import Callable
from datetime import datetime
from threading import local
from typing import Any, Generic, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, Expression, Model, QuerySet
from django.db.models.query import ModelIterable
from django.http import Http404

Arguments = ParamSpec("Arguments")
Row = TypeVar("Row", bound=Model)


class _Slot(Expression):
    """Stands for one of the arguments while the SQL is built."""

    def __init__(self, position: int) -> None:
        super().__init__(output_field=BigIntegerField())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


class Prepared(Generic[Arguments, Row]):
    """Decorates a function from ids, rows and times to a queryset. Calling it gives a list of fresh rows.

    The function runs only once, on stand-ins. So it may put its arguments in filters but not look at them,
    and must take all that varies, the time included, as an argument. Nothing is prefetched.
    """

    def __init__(self, build: Callable[Arguments, QuerySet[Row]]) -> None:
        self._build: Callable[..., Any] = build
        self._thread = local()  # A compiler belongs to a connection, and each thread has its own.

    def __call__(self, *arguments: Arguments.args, **_: Arguments.kwargs) -> list[Row]:
        if any(isinstance(each, int) and abs(each) > BigIntegerField.MAX_BIGINT for each in arguments):
            return []
        if not hasattr(self._thread, "built"):
            self._thread.built = self._compile(len(arguments))
        queryset, compiler, sql, parameters = self._thread.built
        values = [_plain(each, compiler.connection) for each in arguments]
        filled = [values[each.position] if isinstance(each, _Slot) else each for each in parameters]
        compiler.as_sql = lambda: (sql, filled)
        return list(ModelIterable(queryset))

    def first(self, *arguments: Arguments.args, **named: Arguments.kwargs) -> Row | None:
        return next(iter(self(*arguments, **named)), None)

    def or_404(self, *arguments: Arguments.args, **named: Arguments.kwargs) -> Row:
        if (row := self.first(*arguments, **named)) is None:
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


def _plain(argument: Any, connection: Any) -> Any:
    if isinstance(argument, datetime):
        return connection.ops.adapt_datetimefield_value(argument)
    return argument.pk if isinstance(argument, Model) else argument


def save_fields(row: Model, *names: str) -> None:
    """What `row.save(update_fields=names)` does to a row that the caller has locked, without signals."""
    connection, meta = connections[DEFAULT_DB_ALIAS], row._meta
    fields: list[Any] = [*map(meta.get_field, names), meta.pk]
    *changes, which = (f"{connection.ops.quote_name(field.column)} = %s" for field in fields)
    with connection.cursor() as cursor:
        cursor.execute(
            f"UPDATE {connection.ops.quote_name(meta.db_table)} SET {', '.join(changes)} WHERE {which}",
            [field.get_db_prep_save(getattr(row, field.attname), connection) for field in fields],
        )


def insert(row: Row) -> Row:
    """What `row.save()` does to a new row whose id the database gives, without signals."""
    connection, meta = connections[DEFAULT_DB_ALIAS], row._meta
    if not connection.features.can_return_columns_from_insert:  # SQLite before 3.35.
        row.save()
        return row
    fields: list[Any] = [meta.pk, *(field for field in meta.concrete_fields if not field.primary_key)]
    table, key, *columns = map(
        connection.ops.quote_name, [meta.db_table, *(field.column for field in fields)]
    )
    with connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join(['%s'] * len(columns))})"
            f" RETURNING {key}",
            [field.get_db_prep_save(field.pre_save(row, True), connection) for field in fields[1:]],
        )
        [(row.pk,)] = cursor.fetchall()
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    return row
