"""A coarse map of a figure's ink, on which many places for an arrow and its name are weighed."""

from collections.abc import Callable, Sequence

import numpy as np

from reportgen._drawing.canvas import MAX_WIDTH, Canvas
from reportgen._drawing.geometry import bounds_of, dots_along, outline
from reportgen._drawing.marks import line
from reportgen._drawing.paper import CLASH_COST, Paper
from reportgen._drawing.primitives import LABEL_SIZE, Shape, Text
from reportgen._mechanics.plane import Reals, Vectors
from reportgen._typeset.layout import lay_out

# The map has a cell for each square millimetre.
_SIDE = 280
_ROOM = complex(MAX_WIDTH - 4, 152)
_NEIGHBOURS = np.array([x + 1j * y for x in (-1, 0, 1) for y in (-1, 0, 1)])
_NAME_RADIUS = 9

# What a cell costs to the line or to the text that covers it.
_INK = 1.0
_FAINT_INK = 0.25
_TEXT = 6.0
_BY_NAMED_POINT = 0.12
_OFF_PAGE = 20.0
_SPRAWL = 0.004  # for each millimetre that it lies outside the bare figure


def half_size(markup: str) -> complex:
    box = lay_out(markup, LABEL_SIZE)
    return complex(box.width, box.ascent + box.descent) / 2


class Crowding:
    """Takes over a canvas that holds the bare figure, whose `named` points await their labels."""

    def __init__(self, canvas: Canvas, named: Sequence[complex]) -> None:
        self.canvas = canvas
        bounds = bounds_of(canvas.shapes)
        self._origin = bounds.centre - _SIDE / 2 * (1 + 1j)
        away = np.abs(np.arange(_SIDE) - _SIDE / 2)
        across, up = (
            _SPRAWL * np.maximum(away - size / 2, 0) + _OFF_PAGE * (away > room / 2)
            for size, room in ((bounds.width, _ROOM.real), (bounds.height, _ROOM.imag))
        )
        self._ground = (across[:, None] + up).ravel()
        self._ink, self._texts = np.zeros((2, _SIDE * _SIDE))
        self._wishes: list[tuple[Text, Callable[[], None]]] = []
        steps = np.arange(-_NAME_RADIUS, _NAME_RADIUS + 1)
        square = steps[:, None] + 1j * steps
        halos = np.array(named)[:, None] + square[np.abs(square) < _NAME_RADIUS]
        self._ground[self._cells(halos)] += _BY_NAMED_POINT
        self._stamp(canvas.shapes, _INK)

    def costs(self, dots: Vectors) -> Reals:
        """Of covering each of these dots."""
        cells = self._cells(dots)
        return np.asarray(self._ground[cells] + self._ink[cells] + self._texts[cells])

    def line_costs(self, starts: Vectors, ends: Vectors, faint: bool = False) -> Reals:
        """A crossing costs about 3. A `faint` line minds little but texts."""
        lengths = np.abs(ends - starts)
        count = int(lengths.max() / (2.5 if faint else 1.2)) + 2
        dots = starts[..., None] + (ends - starts)[..., None] * ((np.arange(count) + 0.5) / count)
        if faint:
            cells = self._cells(dots)
            return np.asarray(
                (self._texts[cells] + _FAINT_INK * self._ink[cells]).mean(axis=-1) * lengths
            )
        return np.asarray(self.costs(dots).mean(axis=-1) * lengths)

    def text_costs(self, centres: Vectors, half: complex, turn: complex = 1) -> Reals:
        dots = centres[..., None] + turn * _filled(half + 0.3 + 0.3j, 2)
        return np.asarray(4 * self.costs(dots).sum(axis=-1))

    def draw(self, *shapes: Shape) -> None:
        self.canvas.add(*shapes)
        self._stamp(shapes, _INK)

    def draw_faint(self, start: complex, end: complex) -> None:
        self.canvas.backdrop(start, end)
        self._stamp([line(start, end)], _FAINT_INK)

    def reserve(self, text: Text, otherwise: Callable[[], None]) -> None:
        """Keeps the text's place; `otherwise` labels the subject if that place is lost."""
        corner, _, opposite, *_ = outline(text)
        half = (opposite - corner) / text.direction / 2 + 1.2 + 1.2j
        dots = (corner + opposite) / 2 + text.direction * _filled(half, 0.7)
        self._texts[self._cells(dots)] = _TEXT
        self._wishes.append((text, otherwise))

    def write(self) -> None:
        """The reserved texts, once all lines are drawn."""
        paper = Paper(self.canvas.shapes, (), _SIDE * (1 + 1j))
        for text, otherwise in self._wishes:
            corner, _, opposite, *_ = outline(text)
            centre = np.array([(corner + opposite) / 2])
            if paper.text_costs(centre, half_size(text.markup), text.direction)[0] < CLASH_COST:
                paper.add([text])
                self.canvas.add(text)
            else:
                otherwise()

    def _stamp(self, shapes: Sequence[Shape], cost: float) -> None:
        cells = self._cells(dots_along(shapes, 0.9)[:, None] + _NEIGHBOURS)
        self._ink[cells] = np.maximum(self._ink[cells], cost)

    def _cells(self, dots: Vectors) -> np.ndarray:
        local = dots - self._origin + (0.5 + 0.5j)
        x, y = (np.minimum(np.maximum(part, 0), _SIDE - 1) for part in (local.real, local.imag))
        return np.asarray(x.astype(int) * _SIDE + y.astype(int))


def _filled(half: complex, pitch: float) -> Vectors:
    """Dots all over a box around the origin, at most `pitch` apart."""
    xs, ys = (np.linspace(-h, h, int(2 * h / pitch) + 2) for h in (half.real, half.imag))
    return np.asarray((xs[:, None] + 1j * ys).ravel())
