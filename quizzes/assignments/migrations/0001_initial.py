import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import quizzes.assignments.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0001_initial"),
        ("library", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("homework", "Homework"),
                            ("quiz", "Quiz"),
                            ("mastery", "Mastery homework"),
                            ("adaptive", "Adaptive quiz"),
                        ],
                        default="homework",
                        max_length=10,
                    ),
                ),
                ("title", models.CharField(max_length=150)),
                ("instructions", models.TextField(blank=True, max_length=5000)),
                (
                    "opens_at",
                    models.DateTimeField(
                        blank=True,
                        null=True,
                        validators=[quizzes.assignments.models.sane_date],
                        verbose_name="opens",
                    ),
                ),
                (
                    "due_at",
                    models.DateTimeField(
                        validators=[quizzes.assignments.models.sane_date], verbose_name="due"
                    ),
                ),
                (
                    "late_until",
                    models.DateTimeField(
                        blank=True,
                        null=True,
                        validators=[quizzes.assignments.models.sane_date],
                        verbose_name="late work accepted until",
                    ),
                ),
                (
                    "late_penalty",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="late penalty (%)",
                    ),
                ),
                (
                    "minutes",
                    models.PositiveIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(10080),
                        ],
                        verbose_name="time limit (minutes)",
                    ),
                ),
                (
                    "tries",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(100),
                        ],
                        verbose_name="tries for each part",
                    ),
                ),
                ("hints", models.BooleanField(default=True, verbose_name="offer hints")),
                (
                    "hint_cost",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="cost of a hint (%)",
                    ),
                ),
                (
                    "verdicts",
                    models.CharField(
                        choices=[
                            ("at_once", "At once, part by part"),
                            ("handed_in", "When the student hands in"),
                            ("closed", "When the assignment closes"),
                        ],
                        default="at_once",
                        max_length=10,
                        verbose_name="show verdicts",
                    ),
                ),
                (
                    "solutions",
                    models.CharField(
                        choices=[
                            ("finished", "When the student has finished the problem"),
                            ("closed", "When the assignment closes"),
                            ("never", "Never"),
                        ],
                        default="closed",
                        max_length=10,
                        verbose_name="show solutions",
                    ),
                ),
                (
                    "carry",
                    models.BooleanField(default=True, verbose_name="give credit for errors carried forward"),
                ),
                (
                    "withhold_numeric",
                    models.BooleanField(
                        default=False, verbose_name="keep its numeric problems out of practice too"
                    ),
                ),
                ("skills", models.JSONField(blank=True, default=list)),
                (
                    "fewest_problems",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(100),
                        ],
                    ),
                ),
                (
                    "most_problems",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(100),
                        ],
                    ),
                ),
                (
                    "margin",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(50)],
                        verbose_name="stop at a margin of (%)",
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assignments",
                        to="courses.course",
                    ),
                ),
            ],
            options={
                "ordering": ["due_at", "pk"],
            },
        ),
        migrations.CreateModel(
            name="Pool",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "pick",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[django.core.validators.MinValueValidator(1)],
                        verbose_name="problems to deal",
                    ),
                ),
                (
                    "points",
                    models.FloatField(
                        default=10,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                        verbose_name="points for each",
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pools",
                        to="assignments.assignment",
                    ),
                ),
                ("items", models.ManyToManyField(related_name="pools", to="library.item")),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Arrangement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "due_at",
                    models.DateTimeField(
                        blank=True,
                        null=True,
                        validators=[quizzes.assignments.models.sane_date],
                        verbose_name="extension until",
                    ),
                ),
                (
                    "extra_minutes",
                    models.PositiveIntegerField(
                        default=0, validators=[django.core.validators.MaxValueValidator(10080)]
                    ),
                ),
                ("excused", models.BooleanField(default=False)),
                (
                    "points",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                        verbose_name="changed mark",
                    ),
                ),
                ("comment", models.TextField(blank=True, max_length=2000)),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="arrangements",
                        to="assignments.assignment",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "student"), name="one_arrangement_each")
                ],
            },
        ),
    ]
