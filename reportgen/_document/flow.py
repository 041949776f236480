"""Blocks measured for a page: their heights, and where a page may end inside or after them."""

from dataclasses import dataclass, field, replace
from itertools import zip_longest

from reportgen._document import geometry
from reportgen._document.geometry import LINE, MM, NUMBER_WIDTH, SIZE, style_of
from reportgen._document.lines import Measure
from reportgen._document.model import (
    Block,
    Contents,
    Document,
    Figure,
    Formula,
    Heading,
    Paragraph,
    Table,
    plain_text,
)
from reportgen._document.tables import Grid, set_table
from reportgen._typeset.breaking import break_row
from reportgen._typeset.tree import Row


@dataclass(frozen=True, slots=True)
class Flow:
    """A block with the heights of the `slices` that no page break cuts.

    A table has its `grid`; a formula has its `lines`, each with its height.
    """

    block: Block
    slices: list[float]
    before: float = 0
    after: float = 0
    keeps_next: bool = False
    starts_page: bool = False
    grid: Grid | None = None
    lines: list[tuple[Row, float]] = field(default_factory=list)


def measure_blocks(document: Document, measure: Measure) -> list[Flow]:
    flows: list[Flow] = []
    for block, following in zip_longest(document.blocks, document.blocks[1:]):
        flow = _measure(block, document, measure)
        if _leads_into(block, following):
            flow = replace(flow, slices=[sum(flow.slices)], keeps_next=True)
        if flows and isinstance(flows[-1].block, Contents):
            flow = replace(flow, starts_page=True)
        flows.append(flow)
    return flows


def _leads_into(block: Block, following: Block | None) -> bool:
    match block, following:
        case (_, None | Contents() | Heading(level=1)):
            return False
        case (Heading(), _) | (Paragraph(), Formula()):
            return True
        case Paragraph(spans), Paragraph():
            return plain_text(spans[-1:]).endswith(":")
        case Formula() as first, Formula() as second:
            # The last of a run of formulas is not left alone at the top of a page.
            return first.is_mid_run and not second.is_mid_run
        case Formula(), Paragraph() as paragraph:
            return paragraph.continues_sentence
    return False


def _measure(block: Block, document: Document, measure: Measure) -> Flow:
    match block:
        case Heading():
            style = style_of(block)
            height = sum(measure.heights(block.spans, style))
            return Flow(block, [height], style.before, style.after, starts_page=block.level == 1)
        case Paragraph():
            lines = measure.heights(block.marked, style_of(block))
            # No line stands alone at the foot or the head of a page.
            if len(lines) < 4:
                return Flow(block, [sum(lines)])
            return Flow(block, [sum(lines[:2]), *lines[2:-2], sum(lines[-2:])])
        case Contents():
            title = geometry.CONTENTS_HEADING
            entries = [
                sum(measure.heights(heading.spans, geometry.ENTRIES[heading.level - 1]))
                for heading in document.headings
            ]
            return Flow(block, [title.line + title.after, *entries], starts_page=True)
        case Formula():
            return _formula(block, measure)
        case Figure():
            style = geometry.FIGURE_CAPTION
            caption = style.before + sum(measure.heights(block.spans, style))
            height = block.drawing.height * MM + caption
            return Flow(block, [height], geometry.PICTURE.before, style.after)
        case Table():
            return _table(block, measure)


def _formula(formula: Formula, measure: Measure) -> Flow:
    medium = measure.medium
    width = measure.page.width - (2 * NUMBER_WIDTH if formula.number else 0)
    rows = break_row(formula.row, width * medium.display_share, SIZE)
    lines = [(row, max(LINE, medium.display_height(row, SIZE))) for row in rows]
    return Flow(formula, [sum(height for _, height in lines)], lines=lines)


def _table(table: Table, measure: Measure) -> Flow:
    style, grid = geometry.TABLE_CAPTION, set_table(table, measure)
    slices = [sum(measure.heights(table.spans, style)) + style.after]
    for row in grid.rows:
        slices[-1] += row.height
        if not row.keeps_next:
            slices.append(0)
    return Flow(table, slices[:-1], style.before, geometry.AFTER_TABLE, grid=grid)
