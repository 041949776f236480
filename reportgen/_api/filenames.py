"""File names that are readable, and legal on Windows, macOS and Linux."""

import os
import re
import unicodedata

# Leaves room for the rest of the name in 255 bytes, and for the folder in Windows' 260 letters.
_MAX_LETTERS = 48
_MAX_FILE_LETTERS = 24


def safe_name(text: str) -> str:
    """Letters, digits and hyphens, with "_" for everything between them.

    Join it to something else: alone it could be empty, or a device's name such as CON.
    """
    words = re.findall(r"[^\W_]+(?:-[^\W_]+)*", unicodedata.normalize("NFC", text))
    return "_".join(words)[:_MAX_LETTERS].rstrip("_-")


def stem_of(
    student: str, course: str, task: int | None, variant: int | None, file_stem: str = ""
) -> str:
    """Иванов_И_И_project_03-02. Without numbers, the mechanism's file tells notes apart."""
    numbers = "-".join(f"{number:02}" for number in (task, variant) if number is not None)
    return "_".join(
        filter(
            None, (safe_name(student), course, numbers or safe_name(file_stem)[:_MAX_FILE_LETTERS])
        )
    )


def on_disk(name: str) -> str:
    """The name itself, or its UTF-8 bytes where the locale's encoding cannot spell it."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return os.fsdecode(name.encode())
    return name


class DistinctStems:
    """Numbers the stems that repeat, also those that only a case-blind disk would confuse."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def claim(self, stem: str) -> str:
        candidate, count = stem, 1
        while candidate.casefold() in self._taken:
            count += 1
            candidate = f"{stem}_{count}"
        self._taken.add(candidate.casefold())
        return candidate
