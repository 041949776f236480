"""What each link of a mechanism is, and which links deliver its motion."""

from enum import StrEnum

from reportgen._mechanics.model import CRANK, FRAME, Mechanism


class Role(StrEnum):
    FRAME = "frame"
    CRANK = "crank"
    ROD = "rod"  # hinged to moving links at both ends
    ROCKER = "rocker"  # hinged to the frame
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
    return Role.SLOTTED if carries_guide else Role.ROCKER if on_frame else Role.ROD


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
