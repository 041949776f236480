"""Scales and lengths of guides with which a mechanism fills its space and stays inside."""

from collections.abc import Iterable, Sequence

import numpy as np

from reportgen._drawing.figures.linkage import Linkage
from reportgen._drawing.figures.posed import Posed, posed_at
from reportgen._drawing.geometry import Bounds, bounds_of
from reportgen._mechanics.positions import Positions
from reportgen._numbers import round_scale

Space = tuple[float, float]


def fit(
    position: Positions, space: Space, swept: Sequence[complex] = (), links: Iterable[int] = ()
) -> tuple[Linkage, Bounds]:
    """The largest round scale at which the symbols, and the `swept` points in metres, fit.

    The whole mechanism has guides as long as its strokes; a part of it has short ones.
    """
    mechanism, chosen = position.mechanism, list(links)
    moving = [link for link in mechanism.moving_links if link.number in (chosen or mechanism.links)]
    names = [name for link in moving for name in link.points]
    skeleton = Bounds.around([*(position.point(name)[0] for name in names), *swept])
    reach = max(skeleton.width / space[0], skeleton.height / space[1])
    scale = round_scale(max(reach, mechanism.crank_length / max(space)))
    while True:
        posed = posed_at(position, 0, scale)
        if not chosen:
            posed = posed.with_slides(float(position.phi_deg[0]))
        linkage = Linkage(posed, chosen or None)
        symbols = bounds_of(linkage.shapes())
        bounds = Bounds.around(np.append(np.divide(swept, scale), [symbols.low, symbols.high]))
        if bounds.fits(space):
            return linkage, bounds
        scale = round_scale(scale * 1.01)


def with_longest_guides(posed: Posed, phi_deg: float, space: Space) -> Linkage:
    """Where the scale is given, guides show as much of the strokes as there is room for."""
    for share in (1, 0.6, 0.3):
        linkage = Linkage(posed.with_slides(phi_deg, share))
        if bounds_of(linkage.shapes()).fits(space):
            return linkage
    return Linkage(posed)
