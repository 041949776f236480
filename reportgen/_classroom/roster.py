"""A list of students as people keep it."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from reportgen._classroom.columns import Columns, read_header
from reportgen._classroom.entry import NOT_A_NAME, Entry, read_entry
from reportgen._classroom.grids import (
    MAX_ROWS,
    MAX_TITLE_ROWS,
    Grid,
    read_grids,
    refuse_length,
)
from reportgen._classroom.headings import Field, header_score
from reportgen._classroom.parameters import settable_names
from reportgen._errors import InputError

# The title of the tables that this program writes, which are rosters too.
TABLE_VERSION = 1
TABLE_MARK = "reportgen, формат таблицы"

_LIST_NUMBER = re.compile(r"^\d+[.),;]*\s*")


@dataclass(frozen=True)
class Roster:
    entries: tuple[Entry, ...]
    notices: tuple[str, ...]


def read_roster(path: Path, mechanism: Path | None = None) -> Roster:
    """`mechanism` is the user's file, if the rows are for one."""
    grids = [grid for grid in read_grids(path) if grid.rows]
    settable = settable_names(mechanism)
    headed = [grid for grid in grids if _header_index(grid) is not None]
    entries = [e for grid in headed for e in _entries(grid, settable, path, len(grids) > 1)]
    if grids and not headed:
        headed, entries = grids[:1], list(_bare_names(grids[0], path))
    if not entries:
        raise InputError(f"В файле «{path}» нет ни одного студента. Проверьте, тот ли это файл.")
    if len(entries) > MAX_ROWS:
        raise refuse_length(path)
    if mechanism is None and (
        file := next((e.request.file for e in entries if e.request.file), None)
    ):
        raise InputError(
            f"Таблица «{path}» составлена для механизма из файла «{file}». Укажите этот файл "
            "ключом --input."
        )
    skipped = (grid.name for grid in grids if grid not in headed)
    notices = (f"Лист «{name}» пропущен: на нём нет столбца «ФИО»." for name in skipped)
    return Roster(tuple(entries), tuple(notices))


def _header_index(grid: Grid) -> int | None:
    scores = [header_score(row.cells) for row in grid.rows[:MAX_TITLE_ROWS]]
    best = max(scores)
    # Of two tables on a sheet take the upper, but pass over a title that has one of the words.
    return next((i for i, score in enumerate(scores) if score >= min(best, 3) > 0), None)


def _entries(grid: Grid, settable: Collection[str], path: Path, named: bool) -> Iterator[Entry]:
    start, columns = _header_index(grid) or 0, None
    for row in grid.rows[:start]:
        mark = re.search(rf"{TABLE_MARK} (\d{{1,4}})", " ".join(row.cells))
        if mark and int(mark[1]) > TABLE_VERSION:
            raise InputError(f"Файл «{path}» создан более новой версией. Обновите reportgen.")
    for row in grid.rows[start:]:
        place = f"Лист «{grid.name}», строка {row.number}" if named else f"Строка {row.number}"
        if columns is None or header_score(row.cells) >= min(len(columns.fields), 2):
            columns = read_header(row.cells, settable, f"Файл «{path}». {place}")
        elif entry := read_entry(row.cells, columns, place, grid.delimiter):
            yield entry


def _bare_names(grid: Grid, path: Path) -> Iterator[Entry]:
    """With no header, only a list of names, numbered or not, can be read without guessing."""
    columns = Columns({Field.STUDENT: 0}, {}, {}, 1)
    for row in grid.rows:
        line = _LIST_NUMBER.sub("", ";".join(filter(None, row.cells)))
        if row is grid.rows[0] and NOT_A_NAME.match(line):
            continue
        if re.search(r"(?i)[\d;]|вариант|variant", line):
            raise InputError(
                f"Файл «{path}», строка {row.number} «{line[:60]}»: не найдены заголовки "
                "столбцов. Добавьте над списком строку с заголовками: ФИО, Задание, Вариант."
            )
        if entry := read_entry([line], columns, f"Строка {row.number}", ""):
            yield entry
