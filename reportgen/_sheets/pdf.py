"""Sheets as one vector PDF, a page of its own format for each."""

from reportgen._drawing.primitives import Drawing
from reportgen._drawing.vector import to_pdf
from reportgen._sheets.model import Sheet


def write_sheets(sheets: list[Sheet]) -> bytes:
    return to_pdf(map(_page, sheets))


def _page(sheet: Sheet) -> Drawing:
    shapes = (*sheet.frame, *(shape for view in sheet.views for shape in view.shapes))
    return Drawing(sheet.format.width, sheet.format.height, shapes, weight=sheet.format.weight)
