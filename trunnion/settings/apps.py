"""The apps, and how pages are served."""

from pathlib import Path

INSTALLED_APPS = [
    "frontend",
    "quizzes.api",
    "quizzes.upkeep",
    "quizzes.reports",
    "quizzes.paper",
    "quizzes.rosters",
    "quizzes.authoring",
    "quizzes.regrading",
    "quizzes.practice",
    "quizzes.gradebook",
    "quizzes.attempts",
    "quizzes.progress",
    "quizzes.assignments",
    "quizzes.library",
    "quizzes.jobs",
    "quizzes.courses",
    "quizzes.accounts",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "trunnion.static_files.Middleware",
    "django.middleware.gzip.GZipMiddleware",
    "frontend.middleware.Protection",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "frontend.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "trunnion.urls"
WSGI_APPLICATION = "trunnion.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["frontend.templatetags.trunnion", "django.templatetags.static"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "frontend.context.site",
            ],
        },
    }
]
FORM_RENDERER = "frontend.forms.base.Renderer"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["quizzes.accounts.backends.Passwords"]
SESSION_ENGINE = "quizzes.accounts.sessions"
LOGIN_URL, LOGIN_REDIRECT_URL, LOGOUT_REDIRECT_URL = "sign-in", "home", "sign-in"
LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

# Served straight from the installed packages, so there is nothing to collect.
STATIC_URL = "/static/"
STATICFILES_DIRS = [("trunnion", Path(__file__).parents[2] / "problem_templates/figures/static")]
WHITENOISE_USE_FINDERS = True
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "trunnion.static_files.Storage"},
}
