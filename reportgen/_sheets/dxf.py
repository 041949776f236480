"""A sheet as DXF: in model space, at 1:1, in millimetres."""

import cmath
import io
import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ezdxf import options, units  # type: ignore[attr-defined]
from ezdxf.document import Drawing as Document
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import BYLAYER, LWPOLYLINE_PLINEGEN, VALID_DXF_LINEWEIGHTS

from reportgen._drawing.primitives import Arc, Circle, Fill, Pen, Polyline, Shape, Text
from reportgen._sheets.hiding import without_hidden
from reportgen._sheets.model import Format, Sheet
from reportgen._sheets.mtext import mtext_of
from reportgen._typeset.fonts import CAP_HEIGHT
from reportgen._typeset.layout import lay_out

# The first version in UTF-8, and so the oldest that holds Cyrillic and Greek as they are.
_VERSION = "R2007"
_PEN_LAYERS = {
    Pen.MAIN: "Основная",
    Pen.MAIN_DASHED: "Штриховая основная",
    Pen.MAIN_DASH_DOT: "Штрихпунктирная утолщённая",
    Pen.THIN: "Тонкая",
    Pen.DASHED: "Штриховая",
    Pen.AXIS: "Осевая",
    Pen.GRID: "Сетка",
}
_FILL_LAYERS = {Fill.BLACK: "Заливка", Fill.GREY: "Тон", Fill.WHITE: "Маска"}
_TEXT_LAYER, _FRAME_LAYER = "Текст", "Рамка"
_STYLE = "Надписи"
_ATTACHMENTS = {
    0: MTextEntityAlignment.MIDDLE_LEFT,
    0.5: MTextEntityAlignment.MIDDLE_CENTER,
    1: MTextEntityAlignment.MIDDLE_RIGHT,
}
_DECIMALS = 4


def write_dxf(sheet: Sheet) -> bytes:
    with _without_clock():
        document = _blank(sheet.format)
        space = document.modelspace()
        for shape in sheet.frame:
            pen = None if isinstance(shape, Text) else shape.pen
            own = {"lineweight": _lineweight(pen, sheet.format)} if pen else {}
            _add(space, shape, {"layer": _FRAME_LAYER, **own})
        for view in sheet.views:
            for shape in without_hidden(view.shapes):
                _add(space, shape, {"layer": _layer_of(shape)})
        # Left to itself, ezdxf lists these classes in the order of a set, new in every process.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        file = io.StringIO()
        document.write(file)
    return document.encode(file.getvalue())


@contextmanager
def _without_clock() -> Iterator[None]:
    """ezdxf stamps a file with the time and random identifiers unless this option is on."""
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _blank(format: Format) -> Document:
    document = new(_VERSION, units=units.MM)
    document.header["$LWDISPLAY"] = 1
    document.encoding = "cp1251"
    corner = format.width, format.height
    document.modelspace().reset_limits((0, 0), corner)
    extents = document.header["$EXTMIN"], document.header["$EXTMAX"] = (0, 0, 0), (*corner, 0)
    document.modelspace().reset_extents(*extents)
    document.set_modelspace_vport(1.05 * format.height, (format.width / 2, format.height / 2))
    document.styles.add(_STYLE, font="times.ttf").set_extended_font_data("Times New Roman")
    for pen, name in _PEN_LAYERS.items():
        layer = document.layers.add(name, lineweight=_lineweight(pen, format))
        if pen.dashes:
            dashes = [round(format.weight * length, _DECIMALS) for length in pen.dashes]
            signed = [-length if index % 2 else length for index, length in enumerate(dashes)]
            document.linetypes.add(name, [sum(dashes), *signed], description=name)
            layer.dxf.linetype = name
        if pen.grey:
            layer.rgb = _rgb(pen.grey)
    for fill, name in _FILL_LAYERS.items():
        layer = document.layers.add(name)
        if fill is not Fill.BLACK:
            layer.rgb = _rgb(fill.value)
    for name in (_TEXT_LAYER, _FRAME_LAYER):
        document.layers.add(name)
    return document


def _lineweight(pen: Pen, format: Format) -> int:
    """DXF knows only a fixed series, in hundredths of a millimetre."""
    wanted = 100 * pen.width * format.weight
    return int(min(VALID_DXF_LINEWEIGHTS, key=lambda weight: abs(weight - wanted)))


def _rgb(grey: float) -> tuple[int, int, int]:
    level = round(255 * grey)
    return level, level, level


def _layer_of(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _TEXT_LAYER
    if shape.pen:
        return _PEN_LAYERS[shape.pen]
    assert not isinstance(shape, Arc) and shape.fill, "a shape is a line or a fill"
    return _FILL_LAYERS[shape.fill]


def _add(space: Modelspace, shape: Shape, attributes: dict[str, Any]) -> None:
    match shape:
        case Text():
            _add_text(space, shape, attributes)
        case Polyline(pen=None) | Circle(pen=None):
            _add_fill(space, shape, attributes)
        case Polyline((start, end)):
            space.add_line(_xy(start), _xy(end), attributes)
        case Polyline(points, _, closed):
            line = space.add_lwpolyline(map(_xy, points), close=closed, dxfattribs=attributes)
            # Dashes run on through the vertices; else a curve of short segments would be solid.
            line.set_flag_state(LWPOLYLINE_PLINEGEN, True)
        case Circle(centre, radius):
            space.add_circle(_xy(centre), radius, attributes)
        case Arc(centre, radius, start, sweep):
            since, until = (math.degrees(angle) % 360 for angle in sorted((start, start + sweep)))
            space.add_arc(_xy(centre), radius, since, until, dxfattribs=attributes)


def _add_fill(space: Modelspace, shape: Polyline | Circle, attributes: dict[str, Any]) -> None:
    paths = space.add_hatch(BYLAYER, attributes).paths
    if isinstance(shape, Circle):
        # Two half circles: a bulge of 1 is an arc of 180°.
        paths.add_polyline_path([(*_xy(shape.centre + side * shape.radius), 1) for side in (1, -1)])
    else:
        paths.add_polyline_path([_xy(point) for point in shape.points])


def _add_text(space: Modelspace, text: Text, attributes: dict[str, Any]) -> None:
    """A CAD system sizes a TrueType font by its capitals. Indices leave their middle in place."""
    height = CAP_HEIGHT * text.size
    width = lay_out(text.markup, text.size).width
    middle = text.at + text.direction * complex(text.across * width, height / 2)
    # With room to spare, so that the line does not wrap in a wider font.
    look = {"style": _STYLE, "char_height": round(height, 2), "width": math.ceil(2 * width)}
    space.add_mtext(mtext_of(text.markup), attributes | look).set_location(
        _xy(middle), math.degrees(cmath.phase(text.direction)), _ATTACHMENTS[text.across]
    )


def _xy(point: complex) -> tuple[float, float]:
    return round(float(point.real), _DECIMALS), round(float(point.imag), _DECIMALS)
