"""A layout inside the frame and the form 1 title block of GOST 2.104."""

from reportgen._drawing.primitives import Pen, Polyline, Text
from reportgen._sheets.layout import Layout
from reportgen._sheets.model import Sheet
from reportgen._typeset.markup import escape
from reportgen._typeset.stamp import THICK, Form, Stamp, frame


def framed(layout: Layout, stamp: Stamp, number: int, count: int) -> Sheet:
    """The block states no scale, since each view has a scale factor of its own."""
    size = layout.format.width, layout.format.height
    # A document of one sheet leaves the sheet's number blank.
    sheet = str(number) if count > 1 else ""
    form = frame(Form.DRAWING, stamp, *size, sheet=sheet, sheets=str(count), scale="–")
    lines = (
        Polyline((line.start, line.end), Pen.MAIN if line.thickness == THICK else Pen.THIN)
        for line in form.lines
    )
    texts = (
        Text(escape(run.text), at, run.size, cell.direction, across=0.5 * cell.centred)
        for cell in form.cells
        for run, at in cell.runs()
    )
    return Sheet(layout.format, (*lines, *texts), layout.views)
