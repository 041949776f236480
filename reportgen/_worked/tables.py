"""Numbers laid out for the note's tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen._formula.quantity import Quantity
from reportgen._graphical.comparison import Comparison
from reportgen._graphical.drawn import DrawnMechanism
from reportgen._inputs.machine import Machine
from reportgen._numbers import decimals_for, fixed

_MOST_DIGITS = 6


@dataclass(frozen=True)
class ComparedRow:
    row: Comparison
    graphical: str
    analytic: str
    difference: str
    error: str  # empty where it would mean nothing


def compared_rows(rows: Sequence[Comparison]) -> list[ComparedRow]:
    """With the same decimals throughout, enough for each error to be checked from its row."""
    rated = [abs(row.analytic) for row in rows if not row.caveat]
    largest = max(abs(value) for row in rows for value in (row.graphical, row.analytic))
    decimals = min(decimals_for(min(rated, default=largest)), decimals_for(largest, _MOST_DIGITS))
    return [
        ComparedRow(
            row,
            fixed(row.graphical, decimals),
            fixed(row.analytic, decimals),
            fixed(abs(round(row.graphical, decimals) - round(row.analytic, decimals)), decimals),
            "" if row.error_percent is None else fixed(row.error_percent, 1),
        )
        for row in rows
    ]


def worst_error(rows: Sequence[Comparison]) -> float | None:
    return max((row.error_percent for row in rows if row.error_percent is not None), default=None)


def drawn_sizes(machine: Machine, drawn: DrawnMechanism) -> list[tuple[Quantity, Quantity]]:
    """Each given dimension, and its length on paper."""
    sizes = {dimension.size.symbol: dimension.size for dimension in machine.notation.dimensions}
    return [(size, drawn.ruler.read("", size.value / drawn.scale.value)) for size in sizes.values()]
