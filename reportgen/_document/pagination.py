"""An estimate of the pages, by which figures and short tables float and the contents are numbered.

Word has no floats. So a figure or an unsplit table that does not fit is moved down the text,
past the blocks that fill its page, and a word processor then finds it at the top of the next one.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from reportgen._document.flow import Flow, measure_blocks
from reportgen._document.geometry import LINE, Page
from reportgen._document.lines import Measure
from reportgen._document.model import Document, Figure, Formula, Heading, Table

# In points: a figure that fits by less than this might not fit on the real page.
_DOUBT = 3
# Rather than leave so much of a page empty, a long block goes ahead of a waiting figure.
_WORTH_FILLING = 5 * LINE


@dataclass(frozen=True, slots=True)
class Pages:
    """The blocks in the order of printing, each with the page on which it starts."""

    placed: list[tuple[Flow, int]]
    count: int


@dataclass(frozen=True, slots=True)
class _Cursor:
    """A place in the text: its page, counted from 0, the height above it, and the space due."""

    page: int = 0
    y: float = 0
    space: float = 0


def paginate(document: Document, measure: Measure) -> Pages:
    galley = _Galley(measure.page)
    for chain in _chains(measure_blocks(document, measure)):
        galley.add(chain)
    galley.release_all()
    first = 2 if document.cover else 1
    placed = [(flow, page + first) for flow, page in galley.placed]
    return Pages(placed, galley.cursor.page + first)


def _chains(flows: list[Flow]) -> Iterator[list[Flow]]:
    """Runs of blocks that start on one page."""
    chain: list[Flow] = []
    for flow in flows:
        chain.append(flow)
        if not flow.keeps_next:
            yield chain
            chain = []


def _floats(flow: Flow) -> bool:
    return isinstance(flow.block, Figure | Table) and len(flow.slices) == 1


class _Galley:
    def __init__(self, page: Page) -> None:
        self.placed: list[tuple[Flow, int]] = []
        self.cursor = _Cursor()
        self._page = page
        self._waiting: list[Flow] = []
        self._carried_over: list[Flow] = []

    def add(self, chain: list[Flow]) -> None:
        if _floats(chain[0]):
            self._waiting += chain
            self._release_fitting()
            return
        is_heading = isinstance(chain[0].block, Heading)
        # A float may slip into the next section, but no further.
        is_overdue = is_heading and any(flow in self._carried_over for flow in self._waiting)
        if chain[0].starts_page or is_overdue or self._must_follow(chain[-1]):
            self.release_all()
        if is_heading:
            self._carried_over = list(self._waiting)
        if chain[0].starts_page and self.placed:
            self.cursor = _Cursor(self.cursor.page + 1)
        while self._waiting and not self._is_mid_run() and self._yields_to_figure(chain):
            self._put([self._waiting.pop(0)])
            self._release_fitting()
        self._put(chain)
        if not self._is_mid_run():
            self._release_fitting()

    def release_all(self) -> None:
        while self._waiting:
            self._put([self._waiting.pop(0)])
            self._release_fitting()

    def _is_mid_run(self) -> bool:
        """No float comes between the formulas of one sentence."""
        last = self.placed[-1][0].block if self.placed else None
        return isinstance(last, Formula) and last.is_mid_run

    def _must_follow(self, flow: Flow) -> bool:
        """Figures keep their order, and so do tables."""
        return any(type(waiting.block) is type(flow.block) for waiting in self._waiting)

    def _release_fitting(self) -> None:
        queue, self._waiting = self._waiting, []
        for flow in queue:
            _, end = self._advance([flow])
            if self._must_follow(flow) or end.page > self.cursor.page or self._room(end) < _DOUBT:
                self._waiting.append(flow)
            else:
                self._put([flow])

    def _yields_to_figure(self, chain: list[Flow]) -> bool:
        start, end = self._advance(chain)
        splits_well = start == self.cursor.page and self._room(self.cursor) > _WORTH_FILLING
        return end.page > self.cursor.page and not splits_well

    def _put(self, chain: list[Flow]) -> None:
        start, self.cursor = self._advance(chain)
        self.placed += [(flow, start) for flow in chain]

    def _room(self, cursor: _Cursor) -> float:
        return self._page.height(first=cursor.page == 0) - cursor.y

    def _advance(self, chain: list[Flow]) -> tuple[int, _Cursor]:
        """The page on which the chain would start, and where it would end."""
        last = chain[-1]
        head = sum(flow.slices[0] for flow in chain)
        head += sum(max(a.after, b.before) for a, b in pairwise(chain))
        cursor = self.cursor
        gap = max(cursor.space, chain[0].before) if cursor.y else 0
        if cursor.y and gap + head > self._room(cursor):
            cursor, gap = _Cursor(cursor.page + 1), 0
        start = cursor.page
        cursor = replace(cursor, y=cursor.y + gap + head)
        for height in last.slices[1:]:
            if height > self._room(cursor):
                cursor = _Cursor(cursor.page + 1, last.grid.rows[0].height if last.grid else 0)
            cursor = replace(cursor, y=cursor.y + height)
        if isinstance(last.block, Table):  # The space under a table is a paragraph of its own.
            return start, replace(cursor, y=cursor.y + last.after, space=0)
        return start, replace(cursor, space=last.after)
