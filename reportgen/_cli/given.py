"""What the user gave, on the command line or in the configuration file, as checked values."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from reportgen._api.folder import Folder
from reportgen._api.request import Request
from reportgen._api.style import Style, read_cover, read_style
from reportgen._classroom.cells import read_number, read_pair, read_whole
from reportgen._cli.config import read_config
from reportgen._cli.options import COVER
from reportgen._errors import InputError
from reportgen._inputs.choices import DEFAULT_FORMATS, DEFAULT_RULER, FRAMES
from reportgen._inputs.cover import Cover
from reportgen._inputs.variants import check_course

_DEFAULT_TOLERANCE = "5"


class Given:
    def __init__(self, typed: Mapping[str, Any]) -> None:
        """One file may serve every command: each takes from it only the options that it has."""
        stored = read_config(Path(typed["config"])) if typed["config"] else {}
        self._values = {name: stored[name] for name in typed if name in stored}
        self._values |= {name: v for name, v in typed.items() if v not in (None, False)}
        self._values["set"] = (*stored.get("set", ()), *typed.get("set", ()))

    def flag(self, name: str) -> bool:
        return name in self._values and self._values[name]

    def whole(self, name: str) -> int | None:
        return read_whole(self._values[name], f"--{name}") if name in self._values else None

    def _path(self, name: str) -> Path | None:
        return Path(self._values[name]) if name in self._values else None

    def request(self) -> Request:
        course = self._values.get("course")
        if course is not None:
            check_course(course := course.strip().lower())
        return Request(
            course=course,
            task=self.whole("task"),
            variant=self.whole("variant"),
            file=self._path("input"),
            angle=self._values.get("angle"),
            overrides=tuple(read_pair(text, "--set") for text in self._values["set"]),
            ruler=self._values.get("ruler", DEFAULT_RULER),
        )

    def cover(self) -> Cover:
        return read_cover(Cover(**{name: self._values.get(name, "") for name in COVER}))

    def style(self) -> Style:
        frame = self._values.get("frame", FRAMES[0]).strip().lower()
        formats = self._values.get("format", DEFAULT_FORMATS)
        return read_style(formats, frame, self._path("templates"))

    def folder(self) -> Folder:
        folder = Folder(self._path("out") or Path("build"), self.flag("force"))
        folder.check()
        return folder

    def tolerance(self) -> float:
        """As a share of the right value."""
        text = self._values.get("tolerance", _DEFAULT_TOLERANCE)
        percent = read_number(text.removesuffix("%"), "--tolerance")
        if not 0 < percent < 100:
            raise InputError(f"--tolerance: «{text}» не подходит. Нужно больше 0 и меньше 100 %.")
        return percent / 100
