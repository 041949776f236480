"""Velocity and acceleration plans and force polygons, exactly as they were constructed."""

from collections.abc import Iterable

from reportgen._drawing import marks
from reportgen._drawing.canvas import COINCIDENT, Canvas
from reportgen._drawing.figures.bundles import Arrow, draw_apart
from reportgen._drawing.figures.captions import stated_scale
from reportgen._drawing.primitives import Drawing, Pen
from reportgen._formula.symbols import vector
from reportgen._graphical.plan import Part, Plan
from reportgen._graphical.polygon import Polygon, Side
from reportgen._graphical.ruler import SHORTEST_DRAWN

_POINT_RADIUS = 0.6
# A vector from the pole is named only if this much of it is its own.
_NAMED_STRETCH = 12.0


def plan_figure(plan: Plan) -> Drawing:
    canvas = Canvas()
    draw_plan(canvas, plan)
    allotted = plan.space.width, plan.space.height
    return canvas.finish(stated_scale(plan.scale), allotted, list(plan.points.values()))


def draw_plan(canvas: Canvas, plan: Plan) -> None:
    """Vectors from the pole are bold and stay in place; the terms that lead to them are thin."""
    absolute: list[Arrow] = []
    terms: list[Arrow] = []
    for each in sorted(plan.vectors, key=plan.length_of, reverse=True):
        start, end = plan.points[each.start], plan.points[each.end]
        if abs(end - start) < COINCIDENT:
            continue
        if each.part is Part.FIGURE:
            canvas.line(start, end, pen=Pen.THIN)
        elif each.part is not Part.ABSOLUTE:
            terms.append(Arrow(start, end, vector(each.symbol), Pen.THIN))
        elif all(abs(end - other.end) >= COINCIDENT for other in absolute):
            absolute.append(Arrow(start, end, vector(each.symbol)))
    for arrow in absolute:
        _draw_from_pole(canvas, arrow, absolute)
    draw_apart(canvas, terms, absolute)
    for label, at in plan.points.items():
        canvas.add(marks.ring(at, _POINT_RADIUS))
        canvas.label_point(label, at, _POINT_RADIUS)


def _draw_from_pole(canvas: Canvas, arrow: Arrow, all_arrows: list[Arrow]) -> None:
    """Its tip's letter names it already, so it is labelled only where that cannot mislead."""
    if arrow.length < SHORTEST_DRAWN:
        canvas.line(arrow.start, arrow.end)
        return
    canvas.arrow(arrow.start, arrow.end)
    under = [other.length for other in all_arrows if arrow.hides(other)]
    shared = max((length for length in under if length < arrow.length), default=0)
    if arrow.length - shared >= _NAMED_STRETCH and arrow.length == max(under):
        own = arrow.start + (arrow.end - arrow.start) * shared / arrow.length
        canvas.label_segment(arrow.markup, own, arrow.end, optional=True)


def force_polygon(polygon: Polygon) -> Drawing:
    """Sums of sides, such as whole reactions, are dashed."""
    canvas = Canvas()
    draw_apart(canvas, [*_arrows(polygon.sides, Pen.MAIN), *_arrows(polygon.diagonals, Pen.DASHED)])
    allotted = polygon.space.width, polygon.space.height
    corners = [side.start for side in polygon.sides]
    return canvas.finish(stated_scale(polygon.scale), allotted, corners)


def _arrows(sides: Iterable[Side], pen: Pen) -> list[Arrow]:
    """The longest first, since the first of those in one line keeps its place."""
    arrows = [Arrow(side.start, side.end, vector(side.size.symbol), pen) for side in sides]
    return sorted(arrows, key=lambda arrow: -arrow.length)
