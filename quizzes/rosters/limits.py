from quizzes.accounts.limits import SECRETS

from .models import Slip
from .selectors import open_slip


def try_slip(code: str, address: str) -> Slip | None:
    """Only a wrong code is counted, so a right one always works."""
    slip = open_slip(code)
    if slip is None:
        SECRETS.spend(address)
    return slip
