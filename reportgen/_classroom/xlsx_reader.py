"""The visible sheets of a workbook as the text that their cells show."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from reportgen._errors import InputError

_MAX_UNPACKED_BYTES = 50_000_000
_LAST_ROW = 1_048_576
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)"')

Rows = Iterator[tuple[int, list[str]]]


def read_sheets(content: bytes, path: Path, width: int) -> list[tuple[str, Rows]]:
    """Rows are read as they are asked for, so that an overlong sheet is refused at once."""
    with _as_input_error(path):
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
        if sum(part.file_size for part in parts) > _MAX_UNPACKED_BYTES:
            raise InputError(
                f"Книга «{path}» в распакованном виде больше {_MAX_UNPACKED_BYTES // 10**6} МБ. "
                "Скопируйте таблицу в новую книгу."
            )
        shown, typed = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=values_only)
            for values_only in (True, False)
        )
    return [
        (sheet.title, _rows(sheet, typed[sheet.title], path, width))
        for sheet in shown.worksheets
        if sheet.sheet_state == "visible"
    ]


def _rows(shown: Any, typed: Any, path: Path, width: int) -> Rows:
    with _as_input_error(path):
        merged = _merged_downwards(shown)
        carried: dict[int, tuple[int, str]] = {}
        for sheet in (shown, typed):
            sheet.reset_dimensions()  # some programs state them wrongly
        for number, pair in enumerate(islice(zip(shown, typed, strict=True), _LAST_ROW), 1):
            cells = list(map(_text, pair[0][:width], pair[1]))
            if any(cells):
                for column, (last, text) in carried.items():
                    if number <= last:
                        cells += [""] * (column + 1 - len(cells))
                        cells[column] = text
                for column, text in enumerate(cells):
                    if (number, column) in merged:
                        carried[column] = merged[number, column], text
                yield number, cells


def _merged_downwards(sheet: Any) -> dict[tuple[int, int], int]:
    """The last row of each merged cell, such as a group's name beside all of its students."""
    # A read-only sheet does not list them, and a full one would make an object of every cell.
    with sheet._get_source() as source:
        return {
            (int(first), column_index_from_string(column.decode()) - 1): int(last)
            for column, first, last in _MERGED.findall(source.read())
        }


def _text(shown: Any, typed: Any) -> str:
    value = shown.value
    if value is None:
        is_uncalculated = typed.data_type == "f" and shown.data_type == "n"
        return str(typed.value) if is_uncalculated else ""
    if isinstance(value, date):
        return value.strftime("%d.%m.%Y")
    return f"{value:.15g}" if isinstance(value, float) else str(value)


@contextmanager
def _as_input_error(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise InputError(
            f"Файл «{path}» повреждён или это не книга Excel. Сохраните таблицу как XLSX или CSV."
        ) from None
