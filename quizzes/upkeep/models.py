from django.db import models


class Release(models.Model):
    """One row: the release that last upgraded the site. Older ones read this table, so never change it."""

    number = models.CharField(max_length=50, primary_key=True)

    def __str__(self) -> str:
        return self.number
