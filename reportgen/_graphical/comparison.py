"""Graphical results beside analytic ones. This is the only place where the two meet."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from reportgen._formula.quantity import Quantity
from reportgen._graphical.kinetostatics import Kinetostatics
from reportgen._graphical.lever import Lever
from reportgen._graphical.plan import Plan, Spot, Term
from reportgen._graphical.ruler import SHORTEST_READ
from reportgen._mechanics.forces import Forces
from reportgen._mechanics.kinematics import Motion
from reportgen._mechanics.model import CRANK
from reportgen._mechanics.plane import dot

# A sum below this share of its terms' sizes is a small difference of large terms.
SMALL_DIFFERENCE = 0.1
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
    method: str = ""  # "polygons" or "lever", for the balancing load

    @property
    def error_percent(self) -> float | None:
        return None if self.caveat else abs(self.graphical / self.analytic - 1) * 100


def _compare(
    found: Quantity, analytic: float, segment: float, terms: float = 0, method: str = ""
) -> Comparison:
    """`segment` is the length that `found` rests on; `terms`, the size of what it is a sum of."""
    caveat = None
    if abs(analytic) < _ZERO:
        analytic, caveat = 0.0, Caveat.ZERO
    elif segment < SHORTEST_READ:
        caveat = Caveat.SHORT
    elif abs(analytic) < SMALL_DIFFERENCE * terms:
        caveat = Caveat.DIFFERENCE
    return Comparison(found.symbol, found.unit, found.value, float(analytic), caveat, method)


def compare_plan(plan: Plan, motion: Motion) -> list[Comparison]:
    """Sizes of the points' vectors, of sliding and Coriolis terms, and of ω or ε."""
    of_velocities = plan.letter == "V"

    def true_vector(spot: Spot) -> complex:
        point = motion.points[spot.name]
        if spot.link is not None:
            point = motion.links[spot.link].at(point.xy)
        return complex((point.v if of_velocities else point.a)[0])

    def row(term: Term, analytic: float) -> Comparison:
        return _compare(term.size, abs(analytic), term.segment.value)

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
            rows.append(_compare(spin.size, abs(true_spin), spin.segment.value))
    return rows


def compare_reactions(polygons: Kinetostatics, forces: Forces) -> list[Comparison]:
    return [
        _compare(
            found.force.size, abs(forces.reactions[found.pair.key].force[0]), found.segment.value
        )
        for found in polygons.reactions
    ]


def compare_polygons(polygons: Kinetostatics, found: Quantity, analytic: float) -> Comparison:
    """The balancing moment or force from the crank's equilibrium."""
    arms = polygons.crank.arms
    main = max(arms, key=lambda arm: arm.force.size.value, default=None)
    return _compare(found, analytic, main.length.value if main else 0, 0, "polygons")


def compare_lever(lever: Lever, found: Quantity, analytic: float) -> Comparison:
    moments = [(arm.force.size.value * arm.length.value, arm.length.value) for arm in lever.arms]
    moments += [(pair.size.value * pair.arm.value, pair.arm.value) for pair in lever.pairs]
    _, main_arm = max(moments, default=(0, 0))
    return _compare(found, analytic, main_arm, 0, "lever")
