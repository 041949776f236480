"""Zhukovsky's lever: the turned velocity plan with the loads at their points' images."""

from reportgen._drawing import marks
from reportgen._drawing.canvas import COINCIDENT, Canvas
from reportgen._drawing.figures.arms import draw_offsets, offsets_of
from reportgen._drawing.figures.captions import stated_scale
from reportgen._drawing.figures.crowding import Crowding
from reportgen._drawing.figures.loads import Applied, draw_forces
from reportgen._drawing.primitives import Drawing, Pen
from reportgen._graphical.lever import Lever
from reportgen._graphical.plan import Spot

_POINT_RADIUS = 0.8
_POLE_RADIUS = 1.3


def lever_figure(lever: Lever) -> Drawing:
    canvas = Canvas()
    _draw_body(canvas, lever)
    points = list(lever.points.values())
    crowding = Crowding(canvas, points)
    draw_forces(crowding, _forces(lever))
    draw_offsets(crowding, offsets_of(lever.arms, 0j))
    crowding.write()
    return canvas.finish(stated_scale(lever.scale), (lever.space.width, lever.space.height), points)


def _draw_body(canvas: Canvas, lever: Lever) -> None:
    """The plan's lines carry no heads, so that every arrow in the figure is a force."""
    points = lever.points
    for each in lever.plan.vectors:
        start, end = points[each.start], points[each.end]
        if abs(end - start) > COINCIDENT:
            canvas.line(start, end)
    for force, at in lever.loads:
        if force.shift:
            canvas.line(points[lever.plan.labels[Spot(force.point)]], at, pen=Pen.THIN)
    for label, at in points.items():
        canvas.add(marks.ring(at, _POINT_RADIUS))
        canvas.label_point(label, at, _POLE_RADIUS if at == 0 else _POINT_RADIUS)
    canvas.add(marks.ring(0j, _POLE_RADIUS, Pen.MAIN))


def _forces(lever: Lever) -> list[Applied]:
    feet = {arm.force.symbol: arm.foot for arm in lever.arms}
    forces = [Applied(lever.force.symbol, lever.pin, lever.balancing_direction, _POINT_RADIUS)]
    forces += [
        Applied(force.symbol, at, force.direction, _POINT_RADIUS, feet.get(force.symbol))
        for force, at in lever.loads
    ]
    for pair in lever.pairs:
        letter, index = pair.size.symbol[0], pair.size.symbol[1:]
        forces += [
            Applied(f"{letter}′{index}", pair.tip, pair.direction, _POINT_RADIUS),
            Applied(f"{letter}″{index}", pair.base, -pair.direction, _POINT_RADIUS),
        ]
    return forces
