"""The ink already on the paper, and what it would cost a label or a leader to stand among it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from reportgen._drawing.geometry import Bounds, outline, segments_of
from reportgen._drawing.marks import line
from reportgen._drawing.primitives import Polyline, Shape, Text
from reportgen._mechanics.plane import Reals, Vectors, cross

# From a label's ink to the middle of any line.
CLEARANCE = 0.75

# Costs, in millimetres of extra distance.
_CROSSING_COST = 3.0
_GRAZING_COST = 25.0
CLASH_COST = 1000.0

Flags = NDArray[np.bool_]


class Paper:
    """The ink so far, as segments: their middles, and the vectors from there to their ends."""

    def __init__(self, shapes: Sequence[Shape], extent: Bounds, room: complex) -> None:
        """Labels may widen the picture from its `extent` up to `room`: width + i·height."""
        self._room = room
        self._middles = self._halves = np.empty(0, complex)
        self._is_text = np.empty(0, bool)
        self._bounds = extent
        self.add(shapes)

    def add(self, shapes: Sequence[Shape]) -> None:
        lines = [s for s in shapes if not isinstance(s, Text)]
        texts = [_cover(shape) for shape in shapes if isinstance(shape, Text)]
        starts, ends = segments_of([*lines, *texts])
        text_count = sum(len(cover.points) - 1 for cover in texts)
        self._middles = np.concatenate([self._middles, (starts + ends) / 2])
        self._halves = np.concatenate([self._halves, (ends - starts) / 2])
        is_text = np.arange(len(starts)) >= len(starts) - text_count
        self._is_text = np.concatenate([self._is_text, is_text])
        corners = [self._bounds.low, self._bounds.high]
        self._bounds = Bounds.around(np.concatenate([starts, ends, corners]))

    def text_costs(self, centres: Vectors, half: complex, turn: complex) -> Reals:
        """A clash for each segment that a text of this half size and direction would touch."""
        half += CLEARANCE * (1 + 1j)
        near = self._near(centres, abs(half))
        pieces = self._halves[near] / turn
        offsets = self._middles[near] / turn - (centres / turn)[:, None]
        run, rise = np.abs(pieces.real), np.abs(pieces.imag)
        # A box and a segment meet unless one of three axes separates them.
        meets = np.abs(offsets.real) < half.real + run
        meets &= np.abs(offsets.imag) < half.imag + rise
        meets &= np.abs(cross(offsets, pieces)) <= half.real * rise + half.imag * run
        return np.asarray(
            CLASH_COST * (meets.sum(axis=1) + 10 * self._overflows(centres, half, turn))
        )

    def leader_costs(self, anchors: Vectors, elbows: Vectors, margin: float) -> Reals:
        """A leader may not cross a text, and should neither cross a line nor run along one."""
        way = ((elbows - anchors) / np.abs(elbows - anchors))[:, None]
        length = np.abs(elbows - anchors)[:, None]
        near = self._near(np.concatenate([anchors, elbows]), 1)
        middles, halves = (self._middles[near] - anchors[:, None]) / way, self._halves[near] / way
        # In the leader's own axes, where each segment comes nearest to its line.
        rise = np.where(np.abs(halves.imag) < 1e-9, 1e-9, halves.imag)
        closest = middles + halves * np.clip(-middles.imag / rise, -1, 1)
        on_way = (np.abs(closest.imag) < 0.4) & (closest.real < length + 0.5)
        crosses = on_way & (closest.real > margin + 0.6)
        is_text = self._is_text[near]
        grazes = np.abs(halves.imag) < 0.3 * np.abs(halves.real)
        grazes &= on_way & (closest.real > -1) & (middles.real + np.abs(halves.real) > margin + 2)
        return np.asarray(
            CLASH_COST * (on_way & (closest.real > margin - 0.5) & is_text).any(axis=1)
            + _CROSSING_COST * np.minimum(crosses.sum(axis=1), 6)
            + _GRAZING_COST * grazes.any(axis=1)
        )

    def _near(self, points: Vectors, reach: float) -> Flags:
        region = Bounds.around(points)
        offsets = self._middles - region.centre
        across = np.abs(offsets.real) - np.abs(self._halves.real) < region.width / 2 + reach
        return across & (
            np.abs(offsets.imag) - np.abs(self._halves.imag) < region.height / 2 + reach
        )

    def _overflows(self, centres: Vectors, half: complex, turn: complex) -> Flags:
        run, rise = abs(turn.real), abs(turn.imag)
        reach = complex(half.real * run + half.imag * rise, half.real * rise + half.imag * run)
        low, high = centres - reach, centres + reach
        ink, room = self._bounds, self._room
        width = np.maximum(high.real, ink.high.real) - np.minimum(low.real, ink.low.real)
        height = np.maximum(high.imag, ink.high.imag) - np.minimum(low.imag, ink.low.imag)
        return np.asarray(
            (width > max(room.real, ink.width)) | (height > max(room.imag, ink.height))
        )


def _cover(text: Text) -> Polyline:
    """A text's box, widened so that neighbours do not read as one word, with its diagonals."""
    a, b, c, d, _ = outline(text)
    space = 0.5 * text.direction
    a, b, c, d = a - space, b + space, c + space, d - space
    return line(a, b, c, d, a, c, b, d)
