"""Drawings as SVG and PDF, at true scale, with the text as outlines."""

# matplotlib's vector backends have no type annotations.
# mypy: disable-error-code="no-untyped-call"

import io
from collections.abc import Iterable

from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_pdf import PdfFile, RendererPdf
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.transforms import Affine2D

from reportgen._drawing.paths import MM_PER_INCH, POINTS_PER_MM, layers_of
from reportgen._drawing.primitives import Drawing

_POINTS_PER_INCH = 72


def to_svg(drawing: Drawing) -> bytes:
    file = io.StringIO()
    width, height = drawing.width * POINTS_PER_MM, drawing.height * POINTS_PER_MM
    no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    renderer = RendererSVG(width, height, file, metadata=no_metadata)
    _paint(renderer, drawing)
    renderer.finalize()
    return file.getvalue().encode()


def to_pdf(drawings: Iterable[Drawing]) -> bytes:
    """A page for each drawing, of exactly its size."""
    file = io.BytesIO()
    pdf = PdfFile(file, metadata={"Creator": "reportgen", "Producer": None, "CreationDate": None})
    for drawing in drawings:
        width, height = drawing.width / MM_PER_INCH, drawing.height / MM_PER_INCH
        pdf.newPage(width, height)
        renderer = RendererPdf(pdf, _POINTS_PER_INCH, height, width)
        _paint(renderer, drawing)
        renderer.finalize()
    pdf.finalize()
    pdf.close()
    return file.getvalue()


def _paint(renderer: RendererBase, drawing: Drawing) -> None:
    to_points = Affine2D().scale(POINTS_PER_MM)
    for path, style in layers_of(drawing):
        context = renderer.new_gc()
        context.set_linewidth(style.width)
        context.set_foreground(style.colour)
        context.set_dashes(0, style.dashes)
        context.set_capstyle("butt" if style.dashes else "round")
        renderer.draw_path(context, path, to_points, style.face)
        context.restore()
