"""The structural scheme of a chain, whole and taken apart. It has no scale."""

import cmath
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from reportgen._drawing.canvas import Canvas
from reportgen._drawing.figures import symbols
from reportgen._drawing.figures.unfolding import unfold
from reportgen._drawing.geometry import Bounds, aligned, bounds_of, dots_along
from reportgen._drawing.primitives import Drawing, Fill, Pen, Polyline
from reportgen._formula.symbols import indexed
from reportgen._mechanics.chains import Chain, Contact
from reportgen._mechanics.model import FRAME
from reportgen._typeset.markup import escape

_ROOM = 135 + 150j
_LINK_LENGTH = 36.0
_PART_LINK_LENGTH = 23.0
_PART_MARGIN = 7.0
_ROW_WIDTH = 160.0
_ROW_GAP = 26.0
_SQUARE = 4.2


@dataclass(frozen=True)
class _Skeleton:
    """Points are numbered as the joints are; free ends of links come after them."""

    chain: Chain  # with lower pairs only
    substitutes: Collection[int]
    bodies: dict[int, list[int]]
    places: list[complex]

    def extent(self, links: Collection[int]) -> Bounds:
        return Bounds.around([self.places[at] for link in links for at in self.bodies[link]])


def chain_scheme(chain: Chain) -> Drawing:
    skeleton, canvas = _lay_out(chain), Canvas()
    extent = skeleton.extent(skeleton.bodies)
    size = min(_LINK_LENGTH, _ROOM.real / (extent.width + 0.1), _ROOM.imag / (extent.height + 0.1))
    _draw(canvas, skeleton, skeleton.bodies, [size * at for at in skeleton.places], on_frame=True)
    return canvas.finish()


def chain_parts(chain: Chain, parts: Sequence[tuple[str, Sequence[int]]]) -> Drawing:
    """Each part is its class and its links, and lies as it does in the whole scheme."""
    skeleton, canvas = _lay_out(chain), Canvas()
    titles = [escape(f"{numeral}({', '.join(map(str, links))})") for numeral, links in parts]
    members = [[link for link in links if link != FRAME] for _, links in parts]
    extents = [skeleton.extent(links) for links in members]
    size = min(_PART_LINK_LENGTH, _ROOM.real / max(e.width + 0.1 for e in extents))
    left, floor, row_height = 0.0, 0.0, size * max(extent.height for extent in extents)
    for title, links, extent, (_, named) in zip(titles, members, extents, parts, strict=True):
        width = max(size * extent.width + 2 * _PART_MARGIN, bounds_of([aligned(title, 0)]).width)
        if left + width > _ROW_WIDTH:
            left, floor = 0.0, floor - row_height - _ROW_GAP
        foot = complex(left + width / 2, floor)
        shift = foot - size * complex(extent.centre.real, extent.low.imag)
        places = [size * at + shift for at in skeleton.places]
        _draw(canvas, skeleton, links, places, on_frame=FRAME in named)
        canvas.add(aligned(title, foot - 10j, up=1))
        left += width + 3
    return canvas.finish()


@lru_cache(maxsize=1)  # both figures of a note show the same chain
def _lay_out(given: Chain) -> _Skeleton:
    chain = given.with_lower_pairs()
    held = {
        link: [at for at, joint in enumerate(chain.joints) if link in joint.links]
        for link in (FRAME, *chain.moving_links)
    }
    supports = held.pop(FRAME)
    loose = (points for points in held.values() if len(points) == 1)
    for free_end, points in enumerate(loose, len(chain.joints)):
        points.append(free_end)
    places = unfold(list(held.values()), supports).tolist()
    return _Skeleton(chain, given.substitutes, held, places)


def _draw(
    canvas: Canvas,
    skeleton: _Skeleton,
    links: Collection[int],
    places: list[complex],
    on_frame: bool,
) -> None:
    first_shape = len(canvas.shapes)
    for link in links:
        corners = [places[at] for at in skeleton.bodies[link]]
        _draw_link(canvas, link, corners, link in skeleton.substitutes)
    ink = dots_along(canvas.shapes[first_shape:], 1.0)
    for joint, at in zip(skeleton.chain.joints, places, strict=False):
        if joint.links.isdisjoint(links):
            continue
        if on_frame and FRAME in joint.links:
            # Down for choice, or wherever the links leave room for the stand.
            down = max((-1j, 1j, -1, 1), key=lambda way: min(6, np.abs(ink - at - 7 * way).min()))
            canvas.add(*symbols.support(at, down))
        if joint.contact is Contact.PRISMATIC:
            canvas.add(symbols.block(at, 1, _SQUARE * (1 + 1j)))
        else:
            canvas.add(symbols.hinge(at))
        canvas.label_point(indexed(joint.name), at, _SQUARE * 0.6)


def _draw_link(canvas: Canvas, link: int, corners: list[complex], is_substitute: bool) -> None:
    if len(corners) == 2:
        canvas.line(*corners, pen=Pen.MAIN_DASHED if is_substitute else Pen.MAIN)
        canvas.label_segment(str(link), corners[0], corners[1])
        return
    centre = sum(corners) / len(corners)
    corners.sort(key=lambda corner: cmath.phase(corner - centre))
    canvas.add(Polyline(tuple(corners), Pen.MAIN, True, Fill.GREY))
    canvas.callout(str(link), centre, *((centre + corner) / 2 for corner in corners))
