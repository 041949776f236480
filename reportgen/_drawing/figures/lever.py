"""Zhukovsky's lever: the turned velocity plan with the loads at their points' images."""

from reportgen._drawing import marks
from reportgen._drawing.canvas import COINCIDENT, Canvas
from reportgen._drawing.figures.arms import caption, draw_offsets, offsets_of
from reportgen._drawing.figures.crowding import Crowding
from reportgen._drawing.figures.loads import Applied, draw_forces
from reportgen._drawing.primitives import Drawing, Pen
from reportgen._graphical.lever import Lever
from reportgen._graphical.plan import Spot

_POINT_RADIUS = 0.8
_POLE_RADIUS = 1.3
_STRAIGHT = 0.002


def lever_figure(lever: Lever) -> Drawing:
    canvas = Canvas()
    _draw_body(canvas, lever)
    points = list(lever.points.values())
    crowding = Crowding(canvas, points)
    draw_forces(crowding, _forces(lever))
    arms = offsets_of(lever.arms, 0j)
    draw_offsets(crowding, arms)
    crowding.write()
    allotted = lever.space.width, lever.space.height
    return canvas.finish(caption(lever.scale, arms), allotted, points)


def _draw_body(canvas: Canvas, lever: Lever) -> None:
    """The plan's lines carry no heads, so that every arrow in the figure is a force."""
    points = lever.points
    segments = [(points[each.start], points[each.end]) for each in lever.plan.vectors]
    for start, end in segments:
        # A ray to a point in the middle of a bar adds nothing but clutter.
        is_spare = start == 0 and any(_is_within(end, *bar) for bar in segments)
        if abs(end - start) > COINCIDENT and not is_spare:
            canvas.line(start, end)
    for force, at in lever.loads:
        if force.shift:
            canvas.line(points[lever.plan.labels[Spot(force.point)]], at, pen=Pen.THIN)
    for label, at in points.items():
        canvas.add(marks.ring(at, _POINT_RADIUS))
        canvas.label_point(label, at, _POLE_RADIUS if at == 0 else _POINT_RADIUS)
    canvas.add(marks.ring(0j, _POLE_RADIUS, Pen.MAIN))


def _is_within(point: complex, start: complex, end: complex) -> bool:
    first, second = abs(point - start), abs(point - end)
    return min(first, second) > COINCIDENT and first + second < abs(end - start) + _STRAIGHT


def _forces(lever: Lever) -> list[Applied]:
    feet = {arm.force.symbol: arm.foot for arm in lever.arms}
    pin = lever.pin
    forces = [Applied(lever.force.symbol, pin, lever.balancing_direction, _POINT_RADIUS, pin)]
    forces += [
        Applied(force.symbol, at, force.direction, _POINT_RADIUS, feet.get(force.symbol))
        for force, at in lever.loads
    ]
    for pair in lever.pairs:
        letter, index = pair.size.symbol[0], pair.size.symbol[1:]
        for prime, at, way in (("′", pair.tip, 1), ("″", pair.base, -1)):
            symbol = letter + prime + index
            forces.append(Applied(symbol, at, way * pair.direction, _POINT_RADIUS, at or None))
    return forces
