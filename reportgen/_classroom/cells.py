"""Values as people type them in a cell or after an option. `place` begins each complaint."""

import math
import re

from reportgen._errors import InputError

_MAX_WHOLE = 999
_NUMBER = re.compile(r"[-+]?(?:(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
_TYPOGRAPHY = str.maketrans("−–—", "---")


def as_number(text: str) -> float | None:
    """A comma is always decimal; only spaces may group the thousands."""
    text = text.translate(_TYPOGRAPHY).strip().lstrip("'")
    if not _NUMBER.fullmatch(text):
        return None
    value = float(text.replace(" ", "").replace(",", "."))
    return value if math.isfinite(value) else None


def read_number(text: str, place: str) -> float:
    value = as_number(text)
    if value is None:
        raise InputError(f"{place}: «{text[:40]}» — не число. Запишите его так: 12 или 0,25.")
    return value


def read_whole(text: str, place: str) -> int:
    value = as_number(text.strip().lstrip("№"))
    if value is None or not value.is_integer() or not 1 <= value <= _MAX_WHOLE:
        raise InputError(f"{place}: «{text[:40]}» не подходит. Нужен номер: 1, 2, 3 и так далее.")
    return int(value)


def read_pair(text: str, place: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in text.partition("="))
    if not name or not value:
        raise InputError(f"{place}: «{text[:40]}» не читается. Нужно ИМЯ=ЧИСЛО, например m3=7,5.")
    return name, value
