"""Who wrote the note and where."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Cover:
    """For the title page and the title blocks. An empty field is a line to fill in by hand."""

    student: str = ""
    group: str = ""
    teacher: str = ""
    university: str = ""
    department: str = ""
    city: str = ""
    year: str = ""
