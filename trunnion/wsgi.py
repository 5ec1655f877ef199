from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection

from .celery import start_in_process


def _check_release() -> None:
    from quizzes.upkeep.upgrading import require_same_release

    require_same_release()
    connection.close()  # A server may fork after importing this.


application = get_wsgi_application()
_check_release()
if not settings.REDIS_URL:
    start_in_process()
