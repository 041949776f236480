"""Graphical results beside analytic ones. This is the only place where the two meet."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from enum import StrEnum

from reportgen._formula.quantity import Quantity
from reportgen._graphical.kinetostatics import Kinetostatics
from reportgen._graphical.plan import Plan, Spot, Term
from reportgen._graphical.ruler import SHORTEST_READ
from reportgen._mechanics.forces import Forces
from reportgen._mechanics.kinematics import Motion
from reportgen._mechanics.loads import useful_loads
from reportgen._mechanics.model import CRANK
from reportgen._mechanics.plane import dot

# A sum below this share of its terms' sizes is a small difference of large terms. That is
# said only where it shows, in an error above the second figure.
SMALL_DIFFERENCE = 0.1
_NOTICEABLE = 0.03
_ZERO = 1e-7


class Caveat(StrEnum):
    """Why a relative error would mean nothing."""

    ZERO = "zero"
    SHORT = "short"
    DIFFERENCE = "difference"


@dataclass(frozen=True)
class Comparison:
    symbol: str
    unit: str
    graphical: float
    analytic: float
    caveat: Caveat | None
    method: str = ""  # "polygons", "lever" or "power", for the balancing load

    @property
    def error_percent(self) -> float | None:
        return None if self.caveat else abs(self.graphical / self.analytic - 1) * 100


def _compare(
    found: Quantity, analytic: float, segment: float, terms: float, method: str = ""
) -> Comparison:
    """`segment` is the length that `found` rests on; `terms`, the size of what it is a sum of."""
    caveat = None
    if abs(analytic) < _ZERO:
        analytic, caveat = 0.0, Caveat.ZERO
    elif segment < SHORTEST_READ:
        caveat = Caveat.SHORT
    elif abs(analytic) < SMALL_DIFFERENCE * terms and abs(found.value / analytic - 1) > _NOTICEABLE:
        caveat = Caveat.DIFFERENCE
    return Comparison(found.symbol, found.unit, found.value, float(analytic), caveat, method)


def compare_plan(plan: Plan, motion: Motion) -> list[Comparison]:
    """Sizes of the points' vectors, of sliding and Coriolis terms, and of ω or ε."""
    of_velocities = plan.letter == "V"

    longest = max(term.size.value for term in plan.terms.values())

    def true_vector(spot: Spot) -> complex:
        point = motion.points[spot.name]
        if spot.link is not None:
            point = motion.links[spot.link].at(point.xy)
        return complex((point.v if of_velocities else point.a)[0])

    def row(term: Term, analytic: float) -> Comparison:
        return _compare(term.size, abs(analytic), term.segment.value, longest)

    def slides() -> Iterator[Comparison]:
        for group in plan.groups:
            for link, route in zip(group.dyad.links, group.routes, strict=True):
                if route.bar or route.is_absolute:
                    continue
                relative = true_vector(group.meeting) - true_vector(route.start)
                along = complex(motion.links[link].axis[0])
                yield row(route.found, dot(relative, along))
                if route.known:
                    yield row(route.known, dot(relative, 1j * along))

    pin = Spot(motion.mechanism.crank.pin)
    rows = [
        row(term, abs(true_vector(spot)))
        for spot, term in plan.terms.items()
        if spot != pin and not isinstance(term.size.expr, Quantity)
    ]
    rows += slides()
    for number, spin in plan.spins.items():
        link = motion.links[number]
        if number != CRANK:
            true_spin = (link.omega if of_velocities else link.epsilon)[0]
            terms = longest / plan.bars[number].length.value
            rows.append(_compare(spin.size, abs(true_spin), spin.segment.value, terms))
    return rows


def compare_reactions(polygons: Kinetostatics, motion: Motion, forces: Forces) -> list[Comparison]:
    rows: list[Comparison] = []
    links: list[int] = []
    for body in (*polygons.groups, polygons.crank):
        links += body.links
        for found in body.reactions:
            analytic = abs(forces.reactions[found.pair.key].force[0])
            terms = _load_sizes(motion, links)
            rows.append(_compare(found.force.size, analytic, found.segment.value, terms))
    return rows


def compare_balancing(
    found: Quantity, method: str, motion: Motion, forces: Forces, arm: float = 1
) -> Comparison:
    """`found` is the balancing moment, or the balancing force if its `arm` is given."""
    mechanism = motion.mechanism
    analytic = forces.balancing_moment[0] * mechanism.crank.sense / arm
    terms = _load_sizes(motion, mechanism.links) * mechanism.crank_length / arm
    return _compare(found, analytic, math.inf, terms, method)


def _load_sizes(motion: Motion, links: Collection[int]) -> float:
    """A bound on the forces that act on these links, before any of them cancel."""
    mechanism = motion.mechanism
    # An inertia force rests on a segment of the acceleration plan, whose scale this sets.
    greatest = max(abs(point.a[0]) for point in motion.points.values()) + mechanism.gravity
    useful = sum(
        abs(action.force[0]) + abs(action.couple[0]) / mechanism.crank_length
        for action in useful_loads(motion)
        if action.link in links
    )
    return float(useful + greatest * sum(mechanism.links[number].mass for number in links))
