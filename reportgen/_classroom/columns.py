"""A table's header: which column holds what."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from reportgen._classroom.headings import Field, field_of, parameter_of
from reportgen._errors import InputError


@dataclass(frozen=True)
class Columns:
    """Positions of the known fields, of --set names, and of all the other headings."""

    fields: Mapping[Field, int]
    parameters: Mapping[str, int]
    others: Mapping[int, str]
    width: int


def read_header(cells: tuple[str, ...], settable: Collection[str], place: str) -> Columns:
    fields: dict[Field, int] = {}
    parameters: dict[str, int] = {}
    others = {}
    for index, heading in enumerate(cells):
        first = index
        field, parameter = field_of(heading), parameter_of(heading, settable)
        if parameter and field in (None, Field.NUMBER):
            name, strange_unit = parameter
            if strange_unit:
                raise InputError(
                    f"{place}: столбец «{heading}» задан в единицах «{strange_unit}». Переведите "
                    f"значения в единицы таблицы вариантов (м, кг, Н, рад/с) и назовите его {name}."
                )
            first = parameters.setdefault(name, index)
        elif field is None:
            others[index] = heading
        elif field is not Field.NUMBER:
            first = fields.setdefault(field, index)
        if first != index:
            raise InputError(
                f"{place}: столбцы «{cells[first]}» и «{heading}» означают одно и то же. "
                "Оставьте один из них."
            )
    return Columns(fields, parameters, {i: text for i, text in others.items() if text}, len(cells))
