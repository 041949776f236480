"""Vectors that would hide one another, drawn side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from reportgen._drawing import marks
from reportgen._drawing.canvas import Canvas
from reportgen._drawing.primitives import Pen
from reportgen._graphical.ruler import SHORTEST_DRAWN
from reportgen._mechanics.plane import dot, unit

# Lines nearer than this merge to the eye.
_MERGING = 1.3
_FIRST_LANE = 4.0
_LANE_PITCH = 9.5  # leaves room for a label


@dataclass(frozen=True)
class Arrow:
    start: complex
    end: complex
    markup: str
    pen: Pen = Pen.MAIN

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def hides(self, other: "Arrow", shift: complex = 0) -> bool:
        """Whether the other, moved by `shift`, runs along this one wherever they are abreast."""
        along = unit(self.end - self.start)
        ends = ((end + shift - self.start) / along for end in (other.start, other.end))
        near, far = sorted(ends, key=lambda end: end.real)
        low, high = max(near.real, 0), min(far.real, self.length)
        if high - low < 0.8 * SHORTEST_DRAWN:
            return False
        slope = (far - near).imag / (far - near).real
        return all(abs(near.imag + slope * (x - near.real)) < _MERGING for x in (low, high))


def draw_apart(canvas: Canvas, arrows: Sequence[Arrow], fixed: Sequence[Arrow] = ()) -> None:
    """Each arrow in its true place, or if that is taken, beside it on thin ties.

    The `fixed` arrows are drawn already. One too short for a head is left without its label.
    """
    drawn = list(fixed)
    ends = [end for arrow in (*fixed, *arrows) for end in (arrow.start, arrow.end)]
    for arrow in arrows:
        if arrow.length < SHORTEST_DRAWN:
            canvas.line(arrow.start, arrow.end, pen=arrow.pen)
            continue
        outward = _outward(arrow, sum(ends) / len(ends))
        shifts = (outward * _lane(number) for number in count())
        shift = next(s for s in shifts if not any(other.hides(arrow, s) for other in drawn))
        start, end = arrow.start + shift, arrow.end + shift
        if shift:
            canvas.backdrop(arrow.start, start)
            canvas.backdrop(arrow.end, end)
        canvas.add(*marks.arrow(start, end, arrow.pen))
        canvas.label_segment(arrow.markup, start, end, shift or outward)
        drawn.append(Arrow(start, end, arrow.markup))


def _outward(arrow: Arrow, middle: complex) -> complex:
    """Across the arrow, away from the figure's middle; up or right if it runs through there."""
    normal: complex = 1j * unit(arrow.end - arrow.start)
    away = dot(arrow.start - middle, normal) + 0.1 * dot(0.3 + 1j, normal)
    return normal if away > 0 else -normal


def _lane(number: int) -> float:
    """0, then outside and inside by turns."""
    pairs, outside = divmod(number, 2)
    return _FIRST_LANE + pairs * _LANE_PITCH if outside else -pairs * _LANE_PITCH
