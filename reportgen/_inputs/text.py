"""Text files as Notepad, Excel and PowerShell save them on a Russian Windows."""

import codecs
from pathlib import Path

from reportgen._errors import InputError

MAX_TEXT_BYTES = 1_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_RUSSIAN_CODE_PAGES = ("cp1251", "cp866", "koi8-r")
_COMMONEST_LETTERS = "оеаинтсрвл"


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(f"Файл «{path}» не найден. Проверьте имя и папку.") from None
    except OSError:
        raise InputError(
            f"Файл «{path}» не читается. Проверьте, что это не папка и что он не занят "
            "другой программой."
        ) from None
    if len(content) > limit:
        raise InputError(
            f"Файл «{path}» больше {limit // 1_000_000} МБ. Проверьте, тот ли файл указан."
        )
    return content


def decode(content: bytes, path: Path) -> str:
    """The text with line ends made "\\n"; `path` is named if it is no text."""
    try:
        text = content.decode(_encoding_of(content))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(
            f"Файл «{path}» не текстовый или повреждён. Сохраните его в кодировке UTF-8."
        )
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit), path)


def _encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content:
        high_byte_first = content[::2].count(0) > content[1::2].count(0)
        return "utf-16-be" if high_byte_first else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return max(_RUSSIAN_CODE_PAGES, key=lambda page: _likeness_to_russian(content, page))
    return "utf-8"


def _likeness_to_russian(content: bytes, code_page: str) -> float:
    # General detectors guess wildly on a few short names; the choice here is only among three.
    text = content.decode(code_page, errors="replace").lower()
    letters = sum("а" <= char <= "я" for char in text)
    return letters + sum(map(text.count, _COMMONEST_LETTERS))
