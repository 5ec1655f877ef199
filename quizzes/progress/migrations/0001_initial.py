import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Difficulty",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("state", models.JSONField(default=dict)),
                ("folded_through", models.BigIntegerField(default=0)),
                ("awaited", models.JSONField(default=list)),
                ("version", models.CharField(blank=True, max_length=32)),
            ],
        ),
        migrations.CreateModel(
            name="Learner",
            fields=[
                (
                    "student",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                ("state", models.JSONField(default=dict)),
                ("version", models.PositiveIntegerField(default=0)),
            ],
        ),
        migrations.CreateModel(
            name="Observation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("problem", models.BigIntegerField()),
                ("part", models.CharField(max_length=60)),
                ("response", models.BigIntegerField()),
                ("template", models.CharField(max_length=200)),
                ("skill", models.TextField()),
                ("is_proof", models.BooleanField()),
                ("slip", models.CharField(blank=True, max_length=100)),
                ("slip_title", models.TextField(blank=True)),
                ("easiness", models.JSONField()),
                ("trace", models.JSONField()),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("problem", "part", "response"), name="each_answer_counts_once"
                    )
                ],
            },
        ),
    ]
