"""A group or the crank cut free, with its loads, its reactions and their arms."""

from dataclasses import replace

import numpy as np

from reportgen._drawing import marks
from reportgen._drawing.canvas import COINCIDENT, Canvas
from reportgen._drawing.figures import symbols
from reportgen._drawing.figures.arms import Offset, draw_offsets, offsets_of
from reportgen._drawing.figures.captions import stated_scale
from reportgen._drawing.figures.crowding import Crowding
from reportgen._drawing.figures.linkage import Linkage
from reportgen._drawing.figures.loads import Applied, draw_couple, draw_forces
from reportgen._drawing.figures.posed import posed_as_drawn
from reportgen._drawing.geometry import Bounds
from reportgen._drawing.primitives import Circle, Drawing, Pen
from reportgen._graphical.drawn import points_of
from reportgen._graphical.equilibrium import Equilibrium, place_of
from reportgen._graphical.kinetostatics import GROUP_SPACE
from reportgen._graphical.loading import Couple, Force, inertia_symbol
from reportgen._mechanics.model import CRANK
from reportgen._mechanics.plane import Vectors

_POINT_RADIUS = 0.6
# A reaction's line may lie this far outside the space that the links were given.
_SPARE = 20.0


def loading_diagram(equilibrium: Equilibrium) -> Drawing:
    drawn, canvas = equilibrium.drawn, Canvas()
    centre = drawn.at(equilibrium.centre)
    linkage = Linkage(posed_as_drawn(drawn), equilibrium.links)
    linkage.draw(canvas)
    offsets = offsets_of(equilibrium.arms, centre)
    offsets += _mark_shifts(canvas, equilibrium) + _mark_wheel(canvas, equilibrium)
    forces, couples, lines = _loads(canvas, equilibrium)

    crowding = Crowding(canvas, linkage.taken)
    draw_forces(crowding, forces)
    for couple in couples:
        sense = couple.sense or drawn.mechanism.crank.sense
        draw_couple(crowding, couple.size.symbol, sense, _couple_centres(linkage, couple.link))
    draw_offsets(crowding, offsets + lines)
    crowding.write()
    linkage.number_links(canvas)
    return canvas.finish(stated_scale(drawn.scale))


def _mark_shifts(canvas: Canvas, equilibrium: Equilibrium) -> list[Offset]:
    """The points that inertia forces were moved to, each tied to its centre of mass."""
    offsets = []
    for force in equilibrium.loads:
        if isinstance(force, Force) and force.shift:
            origin, at = equilibrium.drawn.at(force.point), place_of(force, equilibrium.drawn)
            canvas.line(origin, at, pen=Pen.THIN)
            canvas.add(marks.ring(at, _POINT_RADIUS))
            canvas.label_point(f"T_{force.link}", at, _POINT_RADIUS)
            offsets.append(Offset(inertia_symbol("h", force.link), origin, (at,), force.direction))
    return offsets


def _mark_wheel(canvas: Canvas, equilibrium: Equilibrium) -> list[Offset]:
    """The pitch circle of a gear drive, with the pitch point."""
    offsets = []
    for force in equilibrium.unknowns:
        if isinstance(force, Force) and force.shift:
            pivot, at = equilibrium.drawn.at(force.point), place_of(force, equilibrium.drawn)
            canvas.add(Circle(pivot, abs(at - pivot), Pen.AXIS), marks.spot(at))
            offsets.append(Offset(r"h_{\text{ур}}", pivot, (at,), force.direction))
    return offsets


def _loads(
    canvas: Canvas, equilibrium: Equilibrium
) -> tuple[list[Applied], list[Couple], list[Offset]]:
    """All that acts on the links, with each guide's reaction on its own line if that is in reach.

    One that is not stays at the centre, together with its moment about it.
    """
    drawn = equilibrium.drawn
    centre = drawn.at(equilibrium.centre)
    acting = (*equilibrium.loads, *equilibrium.unknowns)
    couples = [load for load in acting if isinstance(load, Couple)]
    feet = {arm.force.symbol: arm.foot for arm in equilibrium.arms}
    forces = {
        force.symbol: Applied(
            force.symbol,
            place_of(force, drawn),
            force.direction,
            _POINT_RADIUS if force.shift else symbols.HINGE_RADIUS,
            feet.get(force.symbol),
        )
        for force in acting
        if isinstance(force, Force) and force.direction
    }
    offsets = []
    reactions = {reaction.pair.key: reaction.force for reaction in equilibrium.reactions}
    for line in equilibrium.lines:
        force = reactions[line.pair.key]
        if force.symbol not in forces and not force.size.is_zero:
            inner = Applied(force.symbol, centre, force.direction, symbols.HINGE_RADIUS)
            forces[force.symbol] = replace(inner, pen=Pen.MAIN_DASHED)
        at = centre + line.towards * line.offset.value / drawn.scale.value if line.offset else None
        if line.offset and at is not None and _in_reach(equilibrium, at):
            if abs(at - centre) > COINCIDENT:
                canvas.line(centre, at + 3 * line.towards, pen=Pen.AXIS)
                forces[force.symbol] = replace(forces[force.symbol], at=at, margin=0, arm_foot=at)
                offsets.append(Offset(line.offset.symbol, centre, (at,), force.direction))
        elif line.couple:
            couples.append(line.couple)
    return list(forces.values()), couples, offsets


def _in_reach(equilibrium: Equilibrium, place: complex) -> bool:
    drawn = equilibrium.drawn
    points = [drawn.at(name) for name in points_of(drawn.mechanism, equilibrium.links)]
    room = GROUP_SPACE.width + _SPARE, GROUP_SPACE.height + _SPARE
    return Bounds.around([*points, place]).fits(room)


def _couple_centres(linkage: Linkage, link: int) -> Vectors:
    origin = np.array([linkage.posed.origin(link)])
    if linkage.bodies[link].block or not linkage.bodies[link].bars:
        return origin
    on_bars = linkage.free_spots(link)[:12:2]
    return np.concatenate([origin, on_bars]) if link == CRANK else on_bars
