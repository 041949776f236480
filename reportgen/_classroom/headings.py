"""What a column holds, by its heading as people write it."""

import re
from collections.abc import Collection, Sequence
from enum import Enum


class Field(Enum):
    """Each value is the heading that this program writes."""

    NUMBER = "№"
    STUDENT = "ФИО"
    SURNAME = "Фамилия"
    FORENAME = "Имя"
    PATRONYMIC = "Отчество"
    GROUP = "Группа"
    COURSE = "Работа"
    TASK = "Задание"
    VARIANT = "Вариант"
    ANGLE = "Угол, °"
    OVERRIDES = "Замены"
    FILE = "Файл механизма"


NAME_PARTS = (Field.SURNAME, Field.FORENAME, Field.PATRONYMIC)
_NAMES = {Field.STUDENT, Field.SURNAME, Field.FORENAME}

# Matched against the heading's letters alone, in lower case.
_NUMBERED = "(?:номер|no?)?(?:{})(?:номер|no?|number)?"
_PATTERNS = {
    Field.NUMBER: "(?:номер|no?)?(?:пп)?",
    Field.STUDENT: (
        "(?:фио|фамили[яи](?:и?инициалы|ио|и?имя(?:и?отчество)?))"
        "(?:студента|обучающегося|учащегося|полностью)?"
        "|(?:студент|обучающийся|учащийся)(?:фио)?|студенты|student(?:name)?|fullname|fio"
    ),
    Field.SURNAME: "фамилия(?:студента)?|surname|lastname",
    Field.FORENAME: "имя(?:студента|отчество)?|(?:first)?name",
    Field.PATRONYMIC: "отчество|инициалы|patronymic|middlename",
    Field.GROUP: _NUMBERED.format("(?:учебная)?групп[аы]|гр|group"),
    Field.COURSE: "работа|видработы|course",
    Field.TASK: _NUMBERED.format("задани[ея]|задач[аи]|зад|схем[аы]|task"),
    Field.VARIANT: _NUMBERED.format("варианта?|вар|variant"),
    Field.ANGLE: "(?:угол(?:кривошипа)?φ?|angle|φ|phi)(?:град|градусы|deg)?",
    Field.OVERRIDES: "замены|set",
    Field.FILE: "файлмеханизма",
}
# Latin letters that get typed in place of the Russian ones that look the same.
_LOOKALIKES = str.maketrans("abcehkmoptxyё", "авсенкмортхуе")
_WITH_UNIT = re.compile(r"(\w+)(?:\s*[,(\[]\s*(.*?)[)\]]?)?")
_OWN_UNITS = ("м", "кг", "н", "н·м", "рад/с", "1/с", "кг·м²", "кг/м", "кг/м³", "м/с²", "°", "град")


def field_of(heading: str) -> Field | None:
    letters = "".join(filter(str.isalpha, heading.lower()))
    if not letters:
        return Field.NUMBER if heading in ("№", "#") else None
    for spelling in (letters, letters.translate(_LOOKALIKES)):
        for field, pattern in _PATTERNS.items():
            if re.fullmatch(pattern, spelling):
                is_a_person = field in _NAMES and re.search(r"\d", heading)  # «Студент 1»
                return None if is_a_person else field
    return None


def header_score(cells: Sequence[str]) -> int:
    """How many known headings the row has; 0 if none of them is for the students' names."""
    fields = {field_of(cell) for cell in cells if cell} - {None}
    return len(fields) if fields & _NAMES else 0


def parameter_of(heading: str, names: Collection[str]) -> tuple[str, str] | None:
    """The --set name, and the heading's unit if it is not one that values are given in."""
    match = _WITH_UNIT.fullmatch(heading)
    if match is None:
        return None
    name, unit = match[1].replace("ω", "omega"), match[2] or ""
    # Case alone tells the mass m3 from the moment M3.
    found = [name] if name in names else [n for n in names if n.lower() == name.lower()]
    if len(found) != 1:
        return None
    own = ("об/мин",) if re.search("rpm|^n1$", found[0]) else _OWN_UNITS
    return found[0], "" if unit.lower().replace("*", "·") in own else unit
