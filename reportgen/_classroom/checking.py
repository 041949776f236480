"""A filled answer table, row by row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from reportgen._api.answers import Answer
from reportgen._api.request import Request
from reportgen._classroom.entry import Entry
from reportgen._classroom.marking import mark
from reportgen._classroom.reference import reference_of
from reportgen._classroom.tables import Line
from reportgen._errors import InputError


def check_entries(
    entries: Sequence[Entry], options: Request, tolerance: float
) -> Iterator[tuple[Entry, Line | None]]:
    """A row that cannot be checked comes with its fault and with no line."""
    solve = cache(reference_of)
    for entry in entries:
        try:
            request = entry.under(options)
            reference = solve(request)
            marks = mark(_cells(entry, reference.answers), reference, tolerance)
        except InputError as error:
            yield replace(entry, fault=str(error)), None
        else:
            by_symbol = {mark.answer.symbol: mark for mark in marks}
            yield entry, Line(entry.student, entry.group, request, reference, by_symbol)


def _cells(entry: Entry, answers: Sequence[Answer]) -> dict[str, str]:
    cells = {}
    for answer in answers:
        symbol, unit = _squeezed(answer.symbol), _squeezed(answer.unit)
        # Saved in cp1251, ω3 and ε3 both become "?3", and only the unit tells them apart.
        lossy = (re.sub("[α-ω]", "?", symbol), unit)
        own = [
            (h, text) for h, text in entry.others if _parts(h)[0] == symbol or _parts(h) == lossy
        ]
        if len(own) > 1:
            raise InputError(f"столбец «{answer.heading}» повторяется. Оставьте один.")
        for heading, text in own:
            if _parts(heading)[1] not in ("", unit):
                raise InputError(
                    f"столбец «{heading}» в других единицах. Нужен столбец «{answer.heading}»."
                )
            cells[answer.symbol] = text
    if not cells:
        raise InputError(
            f"нет столбцов с ответами, таких как «{answers[0].heading}». Заполните бланк, который "
            "пишет команда batch."
        )
    return cells


def _parts(heading: str) -> tuple[str, str]:
    symbol, unit = [*re.split(r"[,(\[]", heading, maxsplit=1), ""][:2]
    return _squeezed(symbol), _squeezed(unit)


def _squeezed(text: str) -> str:
    """The same for the usual ways to type a symbol, and for what cp1251 leaves of "²"."""
    text = re.sub(r"(?<=[см])\?", "2", text.casefold().replace("²", "2"))
    text = re.sub(r"[^\w?]|_", "", text).replace("м", "m")
    return re.sub("^(?:epsilon|eps)", "ε", re.sub(r"^(?:omega|w(?=\d))", "ω", text))
