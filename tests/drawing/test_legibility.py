from dataclasses import replace

import pytest

from reportgen._drawing.legibility import Flaw, faults
from reportgen._drawing.marks import line
from reportgen._drawing.primitives import Arc, Circle, Drawing, Pen, Text

LABEL = Text("ABC", 20 + 20j)
CLEAN = Drawing(100, 80, (LABEL, line(5 + 5j, 90 + 10j)), allotted=(90, 70), occupied=(20, 40))


def flaws(drawing):
    return [fault.flaw for fault in faults(drawing)]


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        (Text("D", 28 + 21j), [Flaw.LABEL_ON_LABEL]),
        (Text("o", 24 + 21j, size=2), [Flaw.LABEL_ON_LABEL]),
        (Text("upright", 27 + 12j, direction=1j), [Flaw.LABEL_ON_LABEL]),
        (Text("D", 33 + 20j), []),
        (line(10 + 22j, 60 + 22j), [Flaw.LABEL_ON_LINE]),
        (line(10 + 19.8j, 60 + 19.8j), [Flaw.LABEL_ON_LINE]),
        (line(10 + 22j, 60 + 22j, pen=Pen.GRID), [Flaw.LABEL_ON_LINE]),
        (line(10 + 19j, 60 + 19j), []),
        (Circle(25 + 32j, 10), [Flaw.LABEL_ON_LINE]),
        (Circle(25 + 22j, 10), []),
        (Arc(25 + 32j, 10, 4, 2), [Flaw.LABEL_ON_LINE]),
        (Arc(25 + 32j, 10, 4, -2), []),
        (Text("long label", 90 + 50j), [Flaw.OUTSIDE]),
        (Circle(50 + 78j, 5), [Flaw.OUTSIDE]),
        (line(-1 + 50j, 10 + 50j), [Flaw.OUTSIDE]),
    ],
)
def test_a_shape_is_judged_by_what_it_touches(shape, expected):
    assert flaws(replace(CLEAN, shapes=(*CLEAN.shapes, shape))) == expected


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, []),
        ({"width": 166}, [Flaw.TOO_LARGE]),
        ({"height": 201}, [Flaw.TOO_LARGE]),
        ({"occupied": (44, 34)}, [Flaw.UNDERFILLED]),
        ({"occupied": (46, 0)}, []),
    ],
)
def test_a_picture_is_judged_by_its_size_and_by_how_full_it_is(change, expected):
    assert flaws(replace(CLEAN, **change)) == expected
