"""The scheme of the assignment: what is given, by its symbols."""

from reportgen._drawing.canvas import COINCIDENT, Canvas
from reportgen._drawing.figures.fitting import sketched
from reportgen._drawing.figures.linkage import Linkage
from reportgen._drawing.figures.posed import Posed
from reportgen._drawing.figures.turns import mark_crank_angle, mark_turn
from reportgen._drawing.primitives import Drawing, Pen
from reportgen._formula.symbols import vector
from reportgen._inputs.machine import Machine
from reportgen._inputs.notation import Dimension
from reportgen._mechanics.model import CRANK, FRAME, Load
from reportgen._mechanics.plane import cross, dot, unit
from reportgen._mechanics.positions import locate

_SPACE = (130.0, 150.0)
_FORCE_LENGTH = 13.0
_FORCE_GAP = 0.7


def dimensioned_scheme(machine: Machine) -> Drawing:
    """In proportion, at the design position; loads are shown as on the working stroke."""
    mechanism, notation = machine.mechanism, machine.notation
    linkage = sketched(locate(mechanism, machine.phi_deg), _SPACE)
    canvas = Canvas()
    radius = mark_crank_angle(canvas, linkage.posed, machine.phi_deg)
    _draw_axes(canvas, linkage.posed.points[mechanism.crank.pivot], max(radius + 9, 24))
    linkage.draw(canvas)
    mark_turn(canvas, linkage, CRANK, mechanism.crank.sense, "ω_1")
    for load, size in zip(mechanism.loads, notation.loads, strict=True):
        _draw_load(canvas, linkage, load, size.symbol)
    # The shorter dimensions take the lanes nearer the links (GOST 2.307).
    for dimension in sorted(notation.dimensions, key=lambda dimension: dimension.size.value):
        _draw_dimension(canvas, linkage.posed, dimension)
    linkage.number_links(canvas)
    return canvas.finish()


def _draw_axes(canvas: Canvas, pivot: complex, reach: float) -> None:
    for name, way in (("x", 1), ("y", 1j)):
        canvas.arrow(pivot, pivot + reach * way, pen=Pen.THIN)
        canvas.label_mark(name, pivot + reach * way, way)


def _draw_load(canvas: Canvas, linkage: Linkage, load: Load, symbol: str) -> None:
    posed = linkage.posed
    way = load.direction or -(load.stroke or (posed.axes[load.link] if load.point else 0))
    if load.point is None:
        sense = way.real or -posed.mechanism.crank.sense
        mark_turn(canvas, linkage, load.link, sense, symbol)
        return
    body, at = linkage.bodies[load.link], posed.points[load.point]
    if body.tip is not None and abs(cross(way, body.tip - at)) < COINCIDENT:
        at, outward = body.tip, unit(body.tip - at)
    else:
        outward = linkage.clearest_way(at, (-way, way), _FORCE_LENGTH / 2)
        at += outward * (body.block.real / 2 if body.block else 0)
    ends = at + _FORCE_GAP * outward, at + _FORCE_LENGTH * outward
    start, end = ends if dot(way, outward) > 0 else ends[::-1]
    canvas.arrow(start, end, vector(symbol))


def _draw_dimension(canvas: Canvas, posed: Posed, dimension: Dimension) -> None:
    origin, axis = posed.origin(dimension.link), posed.axes[dimension.link]
    local_origin = next(iter(posed.mechanism.links[dimension.link].points.values()))
    first, second = (
        origin + axis * (end - local_origin) / posed.scale
        for end in (dimension.start, dimension.end)
    )
    along = unit(second - first)
    if dimension.link == FRAME:
        first, second = (_landmark(posed, end, along) for end in (first, second))
    canvas.dimension(dimension.size.symbol, first, second, along=along)


def _landmark(posed: Posed, place: complex, along: complex) -> complex:
    """The nearest pivot or slider that is level with a place on the frame, to measure from."""
    mechanism = posed.mechanism
    landmarks = [posed.points[pair.point] for pair in mechanism.pairs if pair.carrier == FRAME]
    level = [at for at in landmarks if abs(dot(at - place, along)) < 1e-6]
    return min(level, key=lambda at: abs(at - place), default=place)
