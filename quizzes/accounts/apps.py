from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in

from .renewal import begin_session


class AccountsConfig(AppConfig):
    name = "quizzes.accounts"

    def ready(self) -> None:
        user_logged_in.connect(begin_session)
