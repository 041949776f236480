"""One row of a roster. It is read right, or is refused with the cause."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from reportgen._api.request import Request
from reportgen._classroom.cells import read_number, read_pair, read_whole
from reportgen._classroom.columns import Columns
from reportgen._classroom.headings import NAME_PARTS, Field
from reportgen._errors import InputError
from reportgen._inputs.settings import DRIVE
from reportgen._inputs.variants import check_course

NOT_A_NAME = re.compile(r"(?i)(группа|подгруппа|список|итого|всего|преподаватель|total)\b")
_NOTHING = ("", "-", "–", "—")


@dataclass(frozen=True)
class Entry:
    """A row. `request` has only what the row says; a row with a `fault` is not to be used."""

    place: str
    student: str = ""
    group: str = ""
    request: Request = field(default_factory=Request)
    others: tuple[tuple[str, str], ...] = ()  # the remaining cells, with their headings
    fault: str = ""

    def about(self, message: str) -> str:
        return f"{self.place}{f' ({self.student[:60]})' if self.student else ''}: {message}"

    def under(self, options: Request) -> Request:
        """The row's own values win over the options. Raises the row's fault, if it has one."""
        own = self.request
        if self.fault:
            raise InputError(self.fault)
        return replace(
            options,
            course=own.course or options.course,
            task=own.task or options.task,
            variant=own.variant or options.variant,
            angle=own.angle or options.angle,
            overrides=tuple(dict(options.overrides + own.overrides).items()),
        )


def read_entry(row: Sequence[str], columns: Columns, place: str, delimiter: str) -> Entry | None:
    cells = ["" if cell in _NOTHING else cell for cell in row] + [""] * columns.width
    said = {name: cells[index] for name, index in columns.fields.items() if cells[index]}
    values = {name: cells[index] for name, index in columns.parameters.items() if cells[index]}
    if not (said or values) and not any(char.isalpha() for char in "".join(cells)):
        return None  # a numbered line that nobody has taken
    student = said.get(Field.STUDENT) or " ".join(said[p] for p in NAME_PARTS if p in said)
    others = tuple((heading, cells[index]) for index, heading in columns.others.items())
    entry = Entry(place, student, said.get(Field.GROUP, ""), others=others)
    try:
        if delimiter == "," and _may_be_shifted(row, columns):
            raise InputError(
                "ячеек больше, чем столбцов. Число или имя с запятой возьмите в кавычки либо "
                "разделяйте столбцы точкой с запятой."
            )
        _check_name(student)
        return replace(entry, request=_request(said, values))
    except InputError as error:
        return replace(entry, fault=str(error))


def _may_be_shifted(row: Sequence[str], columns: Columns) -> bool:
    """By a decimal comma. Where no number has a fraction, a comma at the line's end is harmless."""
    extra = row[columns.width :]
    has_fractions = Field.ANGLE in columns.fields or columns.parameters or columns.others
    return bool(extra if has_fractions else any(extra))


def _check_name(student: str) -> None:
    if NOT_A_NAME.match(student) or (student and not any(map(str.isalpha, student))):
        raise InputError("это не похоже на имя студента. Удалите строку или исправьте её.")


def _request(said: Mapping[Field, str], values: Mapping[str, str]) -> Request:
    course = said.get(Field.COURSE, "").lower() or None
    if course:
        check_course(course)
    task, variant = (
        read_whole(said[name], f"столбец «{name.value}»") if name in said else None
        for name in (Field.TASK, Field.VARIANT)
    )
    angle = said.get(Field.ANGLE)
    listed = filter(str.strip, said.get(Field.OVERRIDES, "").split(";"))
    return Request(
        course,
        task,
        variant,
        Path(said[Field.FILE]) if Field.FILE in said else None,
        angle and _plain("Угол", angle.removesuffix("°")),
        (
            *(read_pair(text, f"столбец «{Field.OVERRIDES.value}»") for text in listed),
            *(
                (name, text if name == DRIVE else _plain(name, text))
                for name, text in values.items()
            ),
        ),
    )


def _plain(heading: str, text: str) -> str:
    """A number and never a formula, or a date such as 12-11-2024 would pass for one."""
    return f"{read_number(text, f'столбец «{heading}»'):.15g}"
