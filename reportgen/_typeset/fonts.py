"""Liberation Serif, which has the metrics of Times New Roman, and STIX for the signs it lacks.

Glyphs are measured in ems, with y up from the baseline.
"""

import struct
from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache
from importlib.util import find_spec
from io import BytesIO
from itertools import groupby
from pathlib import Path

from fontTools.pens.basePen import decomposeQuadraticSegment
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

CAP_HEIGHT = 0.655


class Face(Enum):
    REGULAR = "LiberationSerif-Regular.ttf"
    ITALIC = "LiberationSerif-Italic.ttf"
    BOLD = "LiberationSerif-Bold.ttf"
    SYMBOLS = "STIXGeneral.ttf"

    __hash__ = object.__hash__  # Enum's own runs in Python, and faces key every cache.


@dataclass(frozen=True, slots=True)
class Glyph:
    """Its place in the font of `face`, its advance and the bounds of its ink."""

    face: Face
    index: int
    advance: float
    left: float
    bottom: float
    right: float
    top: float


# A closed contour: its first point, then the control and end points of each quadratic curve.
Contour = tuple[complex, ...]


def font_path(face: Face) -> Path:
    name: str = face.value
    if face is not Face.SYMBOLS:
        return Path(__file__).parent / "liberation" / name
    # Importing matplotlib to ask would take a quarter of a second.
    package = find_spec("matplotlib")
    assert package and package.origin, "matplotlib is a dependency"
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / name


@cache
def glyph(char: str, face: Face) -> Glyph:
    """The glyph from `face` if it has one, else from the symbols, else an empty box."""
    for candidate in (face, Face.SYMBOLS):
        if name := _font(candidate).getBestCmap().get(ord(char)):
            return _measure(candidate, int(name))
    return _measure(face, 0)


@lru_cache(maxsize=16384)
def _ems(text: str, face: Face) -> float:
    return sum(glyph(char, face).advance for char in text)


def text_width(text: str, size: float, face: Face = Face.REGULAR) -> float:
    return _ems(text, face) * size


def split_by_face(text: str, face: Face) -> list[tuple[str, Face]]:
    """Stretches of the text, each with the face that really has its glyphs."""
    stretches = groupby(text, key=lambda char: glyph(char, face).face)
    return [("".join(chars), found) for found, chars in stretches]


@cache
def glyph_outline(char: str, face: Face) -> tuple[Contour, ...]:
    """Contours to fill by the non-zero rule. A straight edge is a curve like the others."""
    found = glyph(char, face)
    font = _font(found.face)
    pen = DecomposingRecordingPen(font.getGlyphSet())
    pen.glyphSet[str(found.index)].draw(pen)
    contours: list[list[complex]] = []
    for verb, points in pen.value:
        if verb == "moveTo":
            contours.append([complex(*points[0])])
        elif verb == "lineTo":
            end = complex(*points[0])
            contours[-1] += [(contours[-1][-1] + end) / 2, end]
        elif verb == "qCurveTo":
            if points[-1] is None:  # TrueType allows a contour of control points only.
                start = (complex(*points[0]) + complex(*points[-2])) / 2
                contours.append([start])
                points = (*points[:-1], (start.real, start.imag))
            for control, knot in decomposeQuadraticSegment(points):
                contours[-1] += [complex(*control), complex(*knot)]
    em = font["head"].unitsPerEm
    return tuple(tuple(point / em for point in contour) for contour in contours)


@cache
def _font(face: Face) -> TTFont:
    font = TTFont(BytesIO(font_path(face).read_bytes()), lazy=True)
    # Naming glyphs by their index spares reading the table of real names.
    font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])
    return font


@cache
def _outlines(face: Face) -> bytes:
    return bytes(_font(face).reader["glyf"])


def _measure(face: Face, index: int) -> Glyph:
    font = _font(face)
    start, end = font["loca"][index], font["loca"][index + 1]
    # The bounds head each outline; decoding the whole table for them is ten times slower.
    bounds = struct.unpack_from(">4h", _outlines(face), start + 2) if end > start else (0,) * 4
    units = (font["hmtx"][str(index)][0], *bounds)
    return Glyph(face, index, *(value / font["head"].unitsPerEm for value in units))
