"""Typeset matter: pieces of text and lines, placed from the left end of a baseline, y up."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from reportgen._typeset.fonts import Face, glyph, split_by_face, text_width


@dataclass(frozen=True, slots=True)
class Run:
    """Text whose glyphs are all in the font of `face`."""

    text: str
    x: float
    y: float
    size: float
    face: Face


@dataclass(frozen=True, slots=True)
class Rule:
    points: tuple[complex, ...]
    thickness: float


@dataclass(frozen=True, slots=True)
class Box:
    """The ink reaches `ascent` above the baseline and `descent` below it."""

    width: float
    ascent: float = 0.0
    descent: float = 0.0
    runs: tuple[Run, ...] = ()
    rules: tuple[Rule, ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent


@lru_cache(maxsize=8192)
def text_box(text: str, size: float, face: Face = Face.REGULAR) -> Box:
    if not text:
        return Box(0)
    glyphs = [glyph(char, face) for char in text]
    # Italics lean out of their advance at both ends.
    x = max(0, -glyphs[0].left) * size
    runs = []
    for stretch, found in split_by_face(text, face):
        runs.append(Run(stretch, x, 0, size, found))
        x += text_width(stretch, size, found)
    width = x + max(0, glyphs[-1].right - glyphs[-1].advance) * size
    ascent, descent = max(g.top for g in glyphs), max(-g.bottom for g in glyphs)
    return Box(width, ascent * size, max(0, descent) * size, tuple(runs))


def rule_box(points: Iterable[complex], thickness: float) -> Box:
    rule = Rule(tuple(points), thickness)
    heights = [point.imag for point in rule.points]
    width = max(point.real for point in rule.points)
    half = thickness / 2
    return Box(width + half, max(heights) + half, half - min(heights), rules=(rule,))


def combine(*placed: tuple[Box, complex], margin: float = 0) -> Box:
    """Boxes with their origins at the given points, and `margin` of space after them."""
    runs: list[Run] = []
    rules: list[Rule] = []
    width = ascent = descent = 0.0
    for box, at in placed:
        x, y = at.real, at.imag
        if at:
            runs += [Run(r.text, r.x + x, r.y + y, r.size, r.face) for r in box.runs]
            rules += [Rule(tuple(p + at for p in r.points), r.thickness) for r in box.rules]
        else:
            runs += box.runs
            rules += box.rules
        width = max(width, x + box.width)
        if box.runs or box.rules:
            ascent, descent = max(ascent, box.ascent + y), max(descent, box.descent - y)
    return Box(width + margin, ascent, descent, tuple(runs), tuple(rules))


def beside(boxes: Iterable[Box]) -> Box:
    placed = []
    x = 0.0
    for box in boxes:
        placed.append((box, x))
        x += box.width
    return placed[0][0] if len(placed) == 1 else combine(*placed)
