"""The note as HTML. WeasyPrint sets the prose and makes the pages; the rest is painted for it."""

from dataclasses import dataclass
from html import escape
from typing import Any

from reportgen._document import geometry
from reportgen._document.cover import SetLine, set_cover
from reportgen._document.flow import Flow
from reportgen._document.geometry import MM, SIZE, Page, Style, style_of
from reportgen._document.lines import Measure
from reportgen._document.model import (
    Contents,
    Document,
    Figure,
    Formula,
    Heading,
    Math,
    Paragraph,
    Spans,
    Table,
    Words,
    plain_text,
)
from reportgen._document.pagination import paginate
from reportgen._document.pdf.boxes import formula_box, is_tall, reach, row_box
from reportgen._document.pdf.painter import Painter
from reportgen._document.tables import Grid
from reportgen._drawing.primitives import Drawing
from reportgen._typeset.box import Box
from reportgen._typeset.layout import lay_out_row
from reportgen._typeset.markup import NO_BREAK_SPACE, printable

PIXELS_PER_POINT = 4 / 3
# An ordinary formula takes no height in its line: it is painted from the baseline.
_HAIR = 0.1
# A longer word may not fit a line.
_LONG_WORD = 30


@dataclass(frozen=True, slots=True)
class Picture:
    """An image as WeasyPrint sees one. In points; the matter's origin is `origin` from the top."""

    painter: Painter
    matter: Box | Drawing
    width: float
    height: float
    origin: float

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, None]:
        return self.width * PIXELS_PER_POINT, self.height * PIXELS_PER_POINT, None

    def draw(self, stream: Any, *_: object) -> None:
        unit = PIXELS_PER_POINT * (MM if isinstance(self.matter, Drawing) else 1)
        self.painter.paint(stream, self.matter, unit, self.origin * PIXELS_PER_POINT)


def style_sheet(page: Page, *, has_cover: bool) -> str:
    rules = [
        f"@page {{ size: A4; margin: {page.top}pt {page.right}pt {page.bottom}pt {page.left}pt }}",
        f"@page :nth({2 if has_cover else 1}) {{ margin-bottom: {page.first_bottom}pt }}",
        f".table {{ padding-bottom: {geometry.AFTER_TABLE}pt }}",
    ]
    rules += [
        f".{style.id} {{ text-align: {style.align}; line-height: {style.line}pt; "
        f"margin: {style.before}pt 0 {style.after}pt {style.left}pt; "
        f"text-indent: {style.indent}pt; font-weight: {'bold' if style.bold else 'normal'}; "
        f"text-transform: {'uppercase' if style.capitals else 'none'} }}"
        for style in geometry.STYLES
    ]
    return "\n".join(rules)


class Html:
    """`pictures` collects, by their addresses, the images that the text refers to."""

    def __init__(self, document: Document, measure: Measure, painter: Painter) -> None:
        self.pictures: dict[str, Picture] = {}
        self._document = document
        self._measure = measure
        self._painter = painter
        self._anchors = {id(heading): f"h{n}" for n, heading in enumerate(document.headings)}

    def text(self) -> str:
        stamp = self._document.stamp
        cover = "".join(map(self._cover_line, set_cover(self._document, self._measure)))
        flows = paginate(self._document, self._measure).placed
        return (
            f'<html lang="ru"><title>{escape(printable(stamp.title))}</title>'
            f'<meta name="author" content="{escape(printable(stamp.student))}"><body>'
            + (f"<section>{cover}</section>" if cover else "")
            + "".join(self._block(flow) for flow, _ in flows)
        )

    def _cover_line(self, line: SetLine) -> str:
        return (
            f'<p style="font-size: {line.size}pt; line-height: {line.line}pt; '
            f"padding: {line.before}pt 0 0 {line.left}pt; "
            f'text-align: {"center" if line.centred else "left"}">'
            f"{self._spans(line.spans, line.size) or '&nbsp;'}</p>"
        )

    def _block(self, flow: Flow) -> str:
        breaks = "starts-page " * flow.starts_page + "keeps-next " * flow.keeps_next
        match block := flow.block:
            case Heading(level):
                label = escape(plain_text(block.spans))
                return (
                    f'<h{level} id="{self._anchors[id(block)]}" data-label="{label}" '
                    f'class="{breaks}{style_of(block).id}">{self._spans(block.spans)}</h{level}>'
                )
            case Paragraph():
                return self._paragraph(block.marked, style_of(block), breaks)
            case Contents():
                return self._contents()
            case Formula(_, number):
                width = self._measure.page.width
                box = formula_box(flow, number, width)
                return self._image(box, width, flow.slices[0], 0, f'class="{breaks}block"')
            case Figure():
                return (
                    f'<div class="{breaks}whole {geometry.PICTURE.id}">{self._figure(block)}</div>'
                )
            case Table():
                assert flow.grid
                caption = self._paragraph(
                    block.spans, geometry.TABLE_CAPTION, breaks + "keeps-next "
                )
                return caption + self._table(flow.grid)

    def _paragraph(self, spans: Spans, style: Style, classes: str = "") -> str:
        words = (word for span in spans if isinstance(span, Words) for word in span.text.split(" "))
        if any(len(word) > _LONG_WORD for word in words):
            classes += "breaks-words "
        return f'<p class="{classes}{style.id}">{self._spans(spans)}</p>'

    def _contents(self) -> str:
        entries = "".join(
            f'<a href="#{self._anchors[id(heading)]}" '
            f'class="{geometry.ENTRIES[heading.level - 1].id}">{self._spans(heading.spans)}</a>'
            for heading in self._document.headings
        )
        return (
            f'<h1 data-label="{Contents.title}" '
            f'class="starts-page {geometry.CONTENTS_HEADING.id}">{Contents.title}</h1>{entries}'
        )

    def _figure(self, figure: Figure) -> str:
        width, height = figure.drawing.width * MM, figure.drawing.height * MM
        place = 'class="block centred"'
        picture = self._image(figure.drawing, width, height, height, place)
        return picture + self._paragraph(figure.spans, geometry.FIGURE_CAPTION)

    def _table(self, grid: Grid) -> str:
        rows = []
        for row in grid.rows:
            box = row_box(row, grid, self._measure)
            picture = self._image(box, self._measure.page.width, row.height, 0, 'class="block"')
            rows.append(f'<tr class="{"keeps-next" * row.keeps_next}"><td>{picture}</td></tr>')
        header, *body = rows
        table = f"<table><thead>{header}</thead><tbody>{''.join(body)}</tbody></table>"
        return f'<div class="table">{table}</div>'

    def _spans(self, spans: Spans, size: float = SIZE) -> str:
        return "".join(
            self._math(span, size) if isinstance(span, Math) else _words(span) for span in spans
        )

    def _math(self, math: Math, size: float) -> str:
        box = lay_out_row(math.row, size)
        if not is_tall(box, size):
            return self._image(box, box.width, _HAIR, _HAIR, "")
        above, below = reach(box, size)
        place = f'style="vertical-align: {-below}pt"'
        return self._image(box, box.width, above + below, above, place)

    def _image(
        self, matter: Box | Drawing, width: float, height: float, origin: float, attributes: str
    ) -> str:
        address = f"picture:{len(self.pictures)}"
        self.pictures[address] = Picture(self._painter, matter, width, height, origin)
        return f'<img src="{address}" {attributes}>'


def _words(words: Words) -> str:
    # Where a text fits its line but its last space does not, WeasyPrint breaks the line far too
    # early. So that space is an element of its own.
    text = words.text.rstrip(" " + NO_BREAK_SPACE)
    space = words.text[len(text) :]
    shown = f"<b>{escape(text)}</b>" if words.bold else escape(text)
    return f"{shown}<span>{space}</span>" if space else shown
