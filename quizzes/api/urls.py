from django.urls import path
from drf_spectacular.views import SpectacularAPIView

from . import (
    accounts,
    assignments,
    attempts,
    authoring,
    bank,
    courses,
    gradebook,
    jobs,
    paper,
    people,
    practice,
    regrading,
    reports,
    upkeep,
)

urlpatterns = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    *accounts.urlpatterns,
    *assignments.urlpatterns,
    *attempts.urlpatterns,
    *authoring.urlpatterns,
    *bank.urlpatterns,
    *courses.urlpatterns,
    *gradebook.urlpatterns,
    *jobs.urlpatterns,
    *paper.urlpatterns,
    *people.urlpatterns,
    *practice.urlpatterns,
    *regrading.urlpatterns,
    *reports.urlpatterns,
    *upkeep.urlpatterns,
]
