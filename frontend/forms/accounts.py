from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm

AS_TYPED = {"autocapitalize": "none", "autocorrect": "off", "spellcheck": "false"}


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "That username and password do not match.",
    }


class JoinForm(forms.Form):
    join_code = forms.CharField(
        max_length=30,
        help_text="Your teacher gives you this.",
        widget=forms.TextInput({**AS_TYPED, "autocapitalize": "characters", "autocomplete": "off"}),
    )


class NewAccountForm(forms.Form):
    name = forms.CharField(
        label="Full name", max_length=150, widget=forms.TextInput({"autocomplete": "name"})
    )
    username = forms.CharField(
        max_length=150,
        help_text="What you will sign in with: a roll number, a nickname or an email address.",
        widget=forms.TextInput({**AS_TYPED, "autocomplete": "username"}),
    )
    password = forms.CharField(
        strip=False,
        max_length=500,
        help_text="At least 8 characters.",
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )


class RegisterForm(NewAccountForm, JoinForm):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        if settings.OPEN_PRACTICE:
            self.fields["join_code"].required = False
            self.fields["join_code"].label = "Join code, if you have one"
            self.fields["join_code"].help_text = "From your teacher. Leave it empty to practise by yourself."


class TokenForm(forms.Form):
    name = forms.CharField(label="What it is for", max_length=100)
