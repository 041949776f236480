"""What each link of a mechanism is, and which links deliver its motion."""

from enum import StrEnum

import numpy as np

from reportgen._mechanics.model import CRANK, FRAME, Mechanism
from reportgen._mechanics.positions import locate


class Role(StrEnum):
    FRAME = "frame"
    CRANK = "crank"
    ROD = "rod"  # hinged to moving links at both ends
    ROCKER = "rocker"  # hinged to the frame, and swings
    FOLLOWER = "follower"  # hinged to the frame, and turns fully
    SLOTTED = "slotted"  # turns, and carries a guide
    BLOCK = "block"  # rides a moving guide
    SLIDER = "slider"  # rides a fixed guide
    YOKE = "yoke"  # slides, and carries a guide


def role_of(mechanism: Mechanism, link: int) -> Role:
    if link in (FRAME, CRANK):
        return Role.FRAME if link == FRAME else Role.CRANK
    carries_guide = any(pair.guide and pair.carrier == link for pair in mechanism.pairs)
    on_frame = mechanism.frame_pair(link) is not None
    if mechanism.guide_of(link):
        return Role.YOKE if carries_guide else Role.SLIDER if on_frame else Role.BLOCK
    if carries_guide or not on_frame:
        return Role.SLOTTED if carries_guide else Role.ROD
    return Role.FOLLOWER if turns_fully(mechanism, link) else Role.ROCKER


def turns_fully(mechanism: Mechanism, link: int) -> bool:
    positions = locate(mechanism, np.arange(361))
    if np.min(positions.clearances) < -1e-9:
        return False
    angle = np.unwrap(np.angle(positions.poses[link].axis))
    return bool(abs(angle[-1] - angle[0]) > np.pi)


def mobility(moving_links: int, lower_pairs: int, higher_pairs: int = 0) -> int:
    """Chebyshev's formula."""
    return 3 * moving_links - 2 * lower_pairs - higher_pairs


def output_links(mechanism: Mechanism) -> list[int]:
    """The links on the frame that drive no later group; failing those, the last link."""
    drivers = {pair.link for dyad in mechanism.dyads for pair in dyad.outer}
    on_frame = [
        number for dyad in mechanism.dyads for number in dyad.links if mechanism.frame_pair(number)
    ]
    ends = [number for number in on_frame if number not in drivers]
    return ends or on_frame[-1:] or [mechanism.dyads[-1].links[1]]
