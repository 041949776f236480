"""Works whose sheets several tests look at, each made once."""

import io
from functools import cache
from pathlib import Path

import ezdxf

import reportgen
from reportgen._courses.sheets import sheets_of
from reportgen._inputs.cover import Cover
from reportgen._sheets.dxf import write_dxf

_FOUR_GROUPS = Path(__file__).with_name("four_groups.toml")
_REQUESTS = {
    "project": {"course": "project", "task": 3, "variant": 2},
    "control": {"course": "control", "task": 5, "variant": 2},
    "lab": {"course": "lab", "task": 1, "variant": 1},
    "problems": {"course": "problems", "task": 1, "variant": 1},
    "four groups": {"course": "forces", "file": _FOUR_GROUPS},
}
NAMES = list(_REQUESTS)
COVER = Cover(
    student="Константинопольская-Задунайская Апполинария Максимилиановна",
    university="Государственный технический университет имени основателей города " * 3,
)


@cache
def work(name):
    return reportgen.solve(**_REQUESTS[name])._work


@cache
def sheets(name):
    return list(sheets_of(work(name), COVER).values())


@cache
def read_back(name, number):
    return ezdxf.read(io.StringIO(write_dxf(sheets(name)[number]).decode()))
