"""Where every link stands, in closed form, for an array of crank angles."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen._mechanics.model import CRANK, FRAME, Dyad, Guide, Hinge, Mechanism
from reportgen._mechanics.plane import Reals, Vectors, cross, resolve

# Keeps a division finite at a dead point, which the clearance then reports.
_TINY = 1e-150


@dataclass(frozen=True)
class Pose:
    """A link's origin and the unit vector of its x axis."""

    origin: Vectors
    axis: Vectors

    def place(self, local: complex) -> Vectors:
        return self.origin + self.axis * local if local else self.origin


@dataclass(frozen=True)
class Positions:
    """`clearances` has an array for each group: zero at a dead point, negative where the group
    falls short by that many metres. For two sliders it is the sine between their guides."""

    mechanism: Mechanism
    phi_deg: Reals
    poses: Mapping[int, Pose]
    clearances: tuple[Reals, ...]

    def point(self, name: str) -> Vectors:
        return _place(self.mechanism, self.poses, Hinge(self.mechanism.owners[name], name))

    def line(self, guide: Guide) -> Pose:
        return _line(self.poses, guide)


def locate(mechanism: Mechanism, phi_deg: ArrayLike) -> Positions:
    """Never fails: where a clearance is not positive, the poses mean nothing."""
    angles = np.atleast_1d(np.asarray(phi_deg, dtype=float))
    crank = mechanism.crank
    turn = np.radians(angles) * crank.sense
    axis = np.empty(angles.shape, complex)
    axis.real, axis.imag = np.cos(turn), np.sin(turn)
    poses = {FRAME: Pose(np.zeros_like(axis), np.ones_like(axis))}
    poses[CRANK] = Pose(_place(mechanism, poses, Hinge(FRAME, crank.pivot)), axis * crank.zero)
    clearances = []
    for dyad in mechanism.dyads:
        first, second = dyad.links
        poses[first], poses[second], clearance = _assemble(mechanism, poses, dyad)
        clearances.append(clearance)
    return Positions(mechanism, angles, poses, tuple(clearances))


def _place(mechanism: Mechanism, poses: Mapping[int, Pose], hinge: Hinge) -> Vectors:
    return poses[hinge.link].place(mechanism.links[hinge.link].points[hinge.point])


def _line(poses: Mapping[int, Pose], guide: Guide) -> Pose:
    carrier = poses[guide.link]
    return Pose(carrier.place(guide.through), carrier.axis * guide.direction)


_Assembly = tuple[Pose, Pose, Reals]


def _assemble(mechanism: Mechanism, poses: Mapping[int, Pose], dyad: Dyad) -> _Assembly:
    def at(hinge: Hinge) -> Vectors:
        return _place(mechanism, poses, hinge)

    def reach(side: int, joint: Hinge) -> float:
        return abs(mechanism.links[dyad.links[side]].points[joint.point])

    match dyad.outer[0], dyad.inner, dyad.outer[1]:
        case Hinge() as p, Hinge() as joint, Hinge() as q:
            return _two_rods(at(p), at(q), reach(0, joint), reach(1, joint), dyad.branch)
        case Hinge() as p, Hinge() as joint, Guide() as guide:
            return _rod_and_slider(at(p), reach(0, joint), _line(poses, guide), dyad.branch)
        case Hinge() as p, Guide() as slot, Hinge() as q:
            return _block_and_slotted_link(at(p), at(q), slot.through.imag)
        case Guide() as first, Hinge(), Guide() as second:
            return _two_sliders(_line(poses, first), _line(poses, second))
        case Hinge() as p, Guide() as slot, Guide() as guide:
            return _block_and_yoke(at(p), slot.direction, _line(poses, guide))
    raise AssertionError(f"{dyad} is no Assur group")


def _leg(hypotenuse: Reals | float, other_leg: Reals | float) -> Reals:
    leg: Reals = np.sqrt(np.maximum(hypotenuse * hypotenuse - other_leg * other_leg, 0))
    return leg


def _two_rods(p: Vectors, q: Vectors, first: float, second: float, branch: int) -> _Assembly:
    base = q - p
    span = np.abs(base) + _TINY
    along = np.clip((first**2 - second**2 + span * span) / (2 * span), -first, first)
    arm = base * ((along + 1j * branch * _leg(first, along)) * (1 / span))
    clearance = np.minimum(first + second - span, span - abs(first - second))
    return Pose(p, arm * (1 / first)), Pose(q, (arm - base) * (1 / second)), clearance


def _rod_and_slider(p: Vectors, length: float, guide: Pose, branch: int) -> _Assembly:
    height = cross(guide.axis, guide.origin - p)
    arm = guide.axis * (branch * _leg(length, height) + 1j * height)
    return Pose(p, arm * (1 / length)), Pose(p + arm, guide.axis), length - np.abs(height)


def _block_and_slotted_link(p: Vectors, pivot: Vectors, offset: float) -> _Assembly:
    radius = p - pivot
    span = np.abs(radius) + _TINY
    axis = radius * (1 / span)
    if offset:
        axis *= (_leg(span, offset) - 1j * offset) / np.maximum(span, abs(offset))
    return Pose(p, axis), Pose(pivot, axis), span - abs(offset)


def _two_sliders(first: Pose, second: Pose) -> _Assembly:
    sine = cross(first.axis, second.axis)
    travel = cross(second.origin - first.origin, second.axis) / np.where(sine == 0, 1, sine)
    joint = first.origin + travel * first.axis
    return Pose(joint, first.axis), Pose(joint, second.axis), np.abs(sine)


def _block_and_yoke(p: Vectors, slot_direction: complex, guide: Pose) -> _Assembly:
    slot = guide.axis * slot_direction
    travel, _ = resolve(p - guide.origin, guide.axis, slot)
    yoke = Pose(guide.origin + travel * guide.axis, guide.axis)
    return Pose(p, slot), yoke, np.ones(p.shape)
