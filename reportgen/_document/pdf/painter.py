"""Formulas, drawings and frames written straight into a page, as paths and real text.

WeasyPrint's own way, through SVG, takes longer than all the rest of the note.
"""

import cmath
import math
from collections.abc import Iterable
from typing import Any

from reportgen._drawing.primitives import Arc, Circle, Drawing, Fill, Pen, Polyline, Shape, Text
from reportgen._typeset.box import Box, Run
from reportgen._typeset.fonts import Face, glyph
from reportgen._typeset.layout import lay_out
from reportgen._typeset.stamp import Frame

_PLAIN_LINE = "0 G 0 g [] 0 d 1 J 1 j"


class Painter:
    """Turns matter into PDF operators, y up, and notes the glyphs that the fonts must embed."""

    def __init__(self, pango_fonts: dict[Face, Any]) -> None:
        self._pango_fonts = pango_fonts
        self._fonts: dict[Face, Any] = {}
        self._encoded: dict[tuple[str, Face], str] = {}
        self._stream: Any = None

    def paint(self, stream: Any, matter: Box | Drawing | Frame, scale: float, y: float) -> None:
        """Into WeasyPrint's stream, whose y runs down; the matter's origin is at the height `y`."""
        self._stream = stream
        operators = [f"q {scale:.6f} 0 0 {-scale:.6f} 0 {y:.3f} cm {_PLAIN_LINE}"]
        match matter:
            case Box():
                operators.append(self._box(matter))
            case Drawing():
                operators += map(self._shape, matter.shapes)
            case Frame():
                operators.append("2 J")
                for line in matter.lines:
                    operators.append(f"{line.thickness} w {_path((line.start, line.end))} S")
                for cell in matter.cells:
                    for run, start in cell.runs():
                        operators.append(_placed(self._text([run]), start, cell.direction))
        stream.stream.append("\n".join([*operators, "Q"]).encode())

    def _box(self, box: Box) -> str:
        rules = (f"{rule.thickness:.3f} w {_path(rule.points)} S" for rule in box.rules)
        return " ".join([self._text(box.runs), *rules])

    def _text(self, runs: Iterable[Run]) -> str:
        operators = ["BT"]
        current = None
        for run in runs:
            glyphs = self._encode(run.text, run.face)
            if current != (run.face, run.size):
                current = run.face, run.size
                operators.append(f"/{self._fonts[run.face].hash} {run.size:.2f} Tf")
            operators.append(f"1 0 0 1 {run.x:.2f} {run.y:.2f} Tm <{glyphs}> Tj")
        return " ".join([*operators, "ET"])

    def _encode(self, text: str, face: Face) -> str:
        if (text, face) not in self._encoded:
            if face not in self._fonts:
                self._fonts[face], _ = self._stream.add_font(self._pango_fonts[face])
            font = self._fonts[face]
            glyphs = [glyph(char, face) for char in text]
            for char, found in zip(text, glyphs, strict=True):
                font.widths.setdefault(found.index, round(found.advance * 1000))
                font.to_unicode.setdefault(found.index, char)
            self._encoded[text, face] = "".join(f"{found.index:04x}" for found in glyphs)
        return self._encoded[text, face]

    def _shape(self, shape: Shape) -> str:
        match shape:
            case Text(markup, at, size, direction):
                return _placed(f"{_PLAIN_LINE} {self._box(lay_out(markup, size))}", at, direction)
            case Polyline(points, pen, closed, fill):
                return _inked(_path(points) + (" h" if closed else ""), pen, fill)
            case Circle(centre, radius, pen, fill):
                return _inked(_arc(centre, radius, 0, math.tau) + " h", pen, fill)
            case Arc(centre, radius, start, sweep, pen):
                return _inked(_arc(centre, radius, start, sweep), pen, None)


def _point(point: complex) -> str:
    return f"{point.real:.2f} {point.imag:.2f}"


def _path(points: tuple[complex, ...]) -> str:
    return " ".join(
        f"{_point(point)} {'l' if index else 'm'}" for index, point in enumerate(points)
    )


def _arc(centre: complex, radius: float, start: float, sweep: float) -> str:
    """Cubic curves, each of at most a quarter turn."""
    count = max(1, math.ceil(abs(sweep) / (math.pi / 2)))
    turn = cmath.rect(1, sweep / count)
    handle = 4j / 3 * math.tan(sweep / count / 4)
    spoke = cmath.rect(radius, start)
    operators = [f"{_point(centre + spoke)} m"]
    for _ in range(count):
        knots = (spoke * (1 + handle), spoke * turn * (1 - handle), spoke * turn)
        operators.append(" ".join(_point(centre + knot) for knot in knots) + " c")
        spoke *= turn
    return " ".join(operators)


def _inked(path: str, pen: Pen | None, fill: Fill | None) -> str:
    filling = f"{fill.value} g " if fill else ""
    if pen is None:
        return f"{filling}{path} {'f' if fill else 'n'}"
    dashes = f"[{' '.join(map(str, pen.dashes))}] 0 d {0 if pen.dashes else 1} J"
    return f"{filling}{pen.width} w {pen.grey} G {dashes} {path} {'B' if fill else 'S'}"


def _placed(operators: str, at: complex, direction: complex) -> str:
    cos, sin = direction.real, direction.imag
    return f"q {cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {_point(at)} cm {operators} Q"
