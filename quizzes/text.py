import re


def storable(text: str) -> str:
    """PostgreSQL can store neither a NUL nor half of a surrogate pair."""
    return re.sub("[\0\ud800-\udfff]", "\ufffd", text)
