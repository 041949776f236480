"""Faults that the user can mend. Each message is Russian: the value, the cause, the way out."""

from collections.abc import Iterable
from difflib import get_close_matches


class ReportgenError(Exception):
    """A run could not be finished; the message says why and what to do."""


class InputError(ReportgenError, ValueError):
    """The options, the data or a user's file are wrong."""


def suggestion(name: str, valid: Iterable[str]) -> str:
    """A sentence with the valid name nearest to a mistyped one, or with all of them."""
    by_lower_case = {candidate.lower(): candidate for candidate in valid}
    nearest = get_close_matches(name.lower(), by_lower_case, n=1)
    if nearest:
        return f"Возможно, имелось в виду «{by_lower_case[nearest[0]]}»."
    return f"Допустимы: {', '.join(by_lower_case.values())}." if by_lower_case else ""
