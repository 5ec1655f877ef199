import unicodedata
from typing import Any, ClassVar

from django.contrib.auth.models import AbstractUser, UserManager
from django.db import models

# The password of an account made from a class list, until its student uses their slip. Nothing matches it.
NEVER_SET = "!"


class People(UserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_superuser(self, *arguments: Any, **fields: Any) -> "User":
        return super().create_superuser(*arguments, is_teacher=True, **fields)


class User(AbstractUser):
    """`is_superuser` marks the administrator, who invites the other teachers."""

    first_name = last_name = groups = user_permissions = None  # type: ignore[assignment]
    name = models.CharField("full name", max_length=150)
    is_teacher = models.BooleanField(default=False)

    objects: ClassVar[People] = People()
    REQUIRED_FIELDS = ["name"]

    def __str__(self) -> str:
        return self.name or self.username

    @property
    def is_unclaimed(self) -> bool:
        return self.password == NEVER_SET

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        # Phones capitalise the first letter and add a space.
        return unicodedata.normalize("NFKC", username).strip().lower()


class Invitation(models.Model):
    """A one-time link that makes a teacher. One that nobody sent makes the first."""

    digest = models.CharField(max_length=64, unique=True)
    sent_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Invitation until {self.expires_at}"


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    digest = models.CharField(max_length=64, unique=True)
    name = models.CharField(max_length=100)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
