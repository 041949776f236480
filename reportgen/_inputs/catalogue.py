"""Assignments from the built-in tasks and from users' files."""

from pathlib import Path

from reportgen._inputs.assignment import Assignment, read_assignment
from reportgen._inputs.parameters import Overrides
from reportgen._inputs.text import read_text
from reportgen._inputs.variants import find_task


def load(
    course: str,
    task: int,
    variant: int,
    overrides: Overrides | None = None,
    angle: float | str | None = None,
) -> Assignment:
    text = find_task(course, task).file_text(variant)
    return read_assignment(text, f"Задание {task}, вариант {variant}", course, overrides, angle)


def load_file(
    path: Path,
    course: str | None = None,
    overrides: Overrides | None = None,
    angle: float | str | None = None,
) -> Assignment:
    return read_assignment(read_text(path), f"Файл «{path}»", course, overrides, angle)
