"""Boxes packed in reading order by cutting a rectangle in two, again and again.

Sizes are width + i·height. The first part of a cut is on the left or on top, so the last box
always ends up in the bottom right corner, where a title block belongs.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from reportgen._drawing.geometry import Bounds
from reportgen._mechanics.plane import dot

_ACROSS, _UP = 1 + 0j, 1j


@dataclass(frozen=True)
class Item:
    """Neighbours of one `group` are parted last. A `rigid` box takes no spare room."""

    size: complex
    group: str
    rigid: bool = False


@dataclass(frozen=True)
class Cut:
    """Two parts, one after the other along `way`."""

    size: complex
    way: complex
    first: "Packing"
    second: "Packing"


Packing = Item | Cut


def pack(items: tuple[Item, ...], room: complex) -> Packing | None:
    """Of the packings that fit, the one that leaves most to spare on its tighter side."""
    return min(
        _packings(items, room),
        key=lambda each: max(each.size.real / room.real, each.size.imag / room.imag),
        default=None,
    )


def cells(packing: Packing, room: Bounds) -> Iterator[Bounds]:
    """A cell for each item, in order. Spare room is shared in proportion to size."""
    if isinstance(packing, Item):
        yield room
        return
    way, first, second = packing.way, packing.first, packing.second
    whole, needed = dot(room.high - room.low, way), dot(second.size, way)
    is_rigid = isinstance(second, Item) and second.rigid
    taken = needed if is_rigid else needed * whole / dot(packing.size, way)
    if way == _ACROSS:
        yield from cells(first, Bounds(room.low, room.high - taken))
        yield from cells(second, Bounds(room.low + whole - taken, room.high))
    else:
        yield from cells(first, Bounds(room.low + 1j * taken, room.high))
        yield from cells(second, Bounds(room.low, room.high - 1j * (whole - taken)))


@lru_cache(maxsize=2048)
def _packings(items: tuple[Item, ...], room: complex) -> list[Packing]:
    """Those that fit and that no other beats in both width and height (Stockmeyer's method)."""
    options = [(items[0].size, None)] if len(items) == 1 else _cuts(items, room)
    best: list[Packing] = []
    for size, parts in sorted(options, key=lambda option: (option[0].real, option[0].imag)):
        fits = size.real <= room.real and size.imag <= room.imag
        if fits and (not best or size.imag < best[-1].size.imag):
            best.append(Cut(size, *parts) if parts else items[0])
    return best


def _cuts(
    items: tuple[Item, ...], room: complex
) -> Iterator[tuple[complex, tuple[complex, Packing, Packing]]]:
    anywhere = range(1, len(items))
    for at in [at for at in anywhere if items[at - 1].group != items[at].group] or anywhere:
        for first in _packings(items[:at], room):
            for second in _packings(items[at:], room):
                a, b = first.size, second.size
                yield complex(a.real + b.real, max(a.imag, b.imag)), (_ACROSS, first, second)
                yield complex(max(a.real, b.real), a.imag + b.imag), (_UP, first, second)
