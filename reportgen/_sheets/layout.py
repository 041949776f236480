"""Which format a set of views takes, how large each is drawn, and where."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen._drawing.geometry import Bounds
from reportgen._drawing.primitives import Drawing
from reportgen._sheets.enlarging import enlarged, factors_for
from reportgen._sheets.model import Format, PlacedView, View
from reportgen._sheets.packing import Item, Packing, cells, pack
from reportgen._typeset.stamp import BINDING_MARGIN, BLOCK_WIDTH, MARGIN, Form

# The least white between two views; from a view to the frame it is half of this.
_GAP = 14.0
# Along the top of the frame, for the box with the turned designation.
_TOP_STRIP = 14.0
_TITLE_BLOCK = Item(complex(BLOCK_WIDTH, Form.DRAWING.value), "", rigid=True)


@dataclass(frozen=True)
class Layout:
    format: Format
    views: tuple[PlacedView, ...]


def lay_out_views(views: Sequence[View], formats: Sequence[Format]) -> list[Layout]:
    """One sheet of the first format that takes the views; failing that, several."""
    for format in formats:
        if _packed(views, [_Size.of(view, 1, format) for view in views], format):
            return [_filled(views, format)]
    if len(views) == 1:
        raise ValueError(f"no sheet takes the view {views[0].title}")
    anywhere = range(1, len(views))
    borders = [at for at in anywhere if views[at - 1].group != views[at].group] or anywhere
    middle = min(borders, key=lambda at: abs(2 * at - len(views)))
    return [*lay_out_views(views[:middle], formats), *lay_out_views(views[middle:], formats)]


@dataclass(frozen=True)
class _Size:
    """One of the sizes at which a view can be drawn."""

    factor: float
    drawing: Drawing

    @staticmethod
    def of(view: View, factor: float, format: Format) -> "_Size":
        return _Size(factor, enlarged(view, factor, large_title=format is Format.A1))

    @property
    def extent(self) -> complex:
        return complex(self.drawing.width, self.drawing.height)


def _filled(views: Sequence[View], format: Format) -> Layout:
    """Views grow a step at a time, the least enlarged first, for as long as all of them fit."""
    ladders = [[_Size.of(view, k, format) for k in factors_for(view)] for view in views]
    sizes = [ladder[0] for ladder in ladders]
    steps = [(size, index) for index, ladder in enumerate(ladders) for size in ladder[1:]]
    for size, index in sorted(steps, key=lambda step: step[0].factor):
        tried = [*sizes[:index], size, *sizes[index + 1 :]]
        if _packed(views, tried, format):
            sizes = tried
    packing = _packed(views, sizes, format)
    assert packing, "only steps that fit were taken"
    placed = []
    for view, size, cell in zip(views, sizes, cells(packing, _room(format)), strict=False):
        corner = cell.centre - size.extent / 2
        shapes = tuple(shape.moved(corner) for shape in size.drawing.shapes)
        placed.append(PlacedView(view, size.factor, shapes))
    return Layout(format, tuple(placed))


def _packed(views: Sequence[View], sizes: Sequence[_Size], format: Format) -> Packing | None:
    items = (
        Item(size.extent + _GAP * (1 + 1j), view.group)
        for view, size in zip(views, sizes, strict=True)
    )
    room = _room(format)
    return pack((*items, _TITLE_BLOCK), room.high - room.low)


def _room(format: Format) -> Bounds:
    corner = complex(format.width - MARGIN, format.height - MARGIN - _TOP_STRIP)
    return Bounds(complex(BINDING_MARGIN, MARGIN), corner)
