"""The note as a PDF file, with its text searchable and its drawings as vectors."""

from dataclasses import dataclass
from typing import Any

from reportgen._document.collector import collector_paused
from reportgen._document.furniture import cover_frame, page_frame
from reportgen._document.geometry import MM, PAGE_HEIGHT, page_of
from reportgen._document.lines import Measure
from reportgen._document.model import Document
from reportgen._document.pdf.boxes import MEDIUM
from reportgen._document.pdf.engine import load_engine
from reportgen._document.pdf.html import PIXELS_PER_POINT, Html, style_sheet
from reportgen._document.pdf.painter import Painter
from reportgen._typeset.stamp import Frame


def write_pdf(document: Document, frame: str) -> bytes:
    """Raises `PdfUnavailable` where Pango is not installed."""
    page = page_of(frame)
    engine = load_engine()
    with collector_paused():
        painter = Painter(engine.pango_fonts)
        html = Html(document, Measure(page, MEDIUM), painter)
        css = style_sheet(page, has_cover=bool(document.cover))
        rendered = engine.render(html.text(), css, html.pictures)

        count = len(rendered.pages)
        frames = [cover_frame(page)] if document.cover else []
        first = len(frames) + 1
        frames += [
            page_frame(page, document.stamp, str(number), str(count), first=number == first)
            for number in range(first, count + 1)
        ]
        rendered.pages = [
            _FramedPage(*pair, painter) for pair in zip(rendered.pages, frames, strict=True)
        ]
        return bytes(rendered.write_pdf())


@dataclass(frozen=True, slots=True)
class _FramedPage:
    """WeasyPrint's page, with the frame painted once the number of pages is known."""

    page: Any
    frame: Frame
    painter: Painter

    def __getattr__(self, name: str) -> Any:
        return getattr(self.page, name)

    def paint(self, stream: Any, scale: float) -> None:
        self.page.paint(stream, scale)
        points = PIXELS_PER_POINT * scale
        self.painter.paint(stream, self.frame, MM * points, PAGE_HEIGHT * points)
