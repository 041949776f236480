"""A work's drawing sheets: which of its figures and tables stand on each."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen._courses.note import compose_note, stamp_of
from reportgen._courses.work import Work
from reportgen._document.model import Figure, Spans, Words
from reportgen._formula import symbols
from reportgen._graphical.comparison import Comparison
from reportgen._inputs.cover import Cover
from reportgen._mechanics.flywheel import EnergyBalance
from reportgen._numbers import column
from reportgen._sheets.framing import framed
from reportgen._sheets.layout import Layout, lay_out_views
from reportgen._sheets.model import Format, Sheet, View
from reportgen._sheets.tables import ruled_table
from reportgen._typeset.markup import escape
from reportgen._typeset.tree import Row, Scripts, linear
from reportgen._worked import energy
from reportgen._worked.tables import compared_rows, split_speeds

# The sheets of a course project, by the first word of their figures' ids.
_PROJECT_SHEETS = {
    "kinematics": "Кинематический анализ",
    "dynamics": "Динамический анализ",
    "forces": "Силовой анализ",
}
_ONLY_SHEET = "Графическая часть"
# These are no step in a chain of constructions, and go wherever there is room.
_LOOSE = ("kinematics-diagram", "dynamics-flywheel", "forces-balancing")
# Diagrams that are read against each other keep one scale along the crank's turn.
_FAMILIES = {
    "kinematics": ("kinematics-diagram",),
    "dynamics": ("dynamics-works", "dynamics-energies", "dynamics-speed"),
}
_METHODS = {"polygons": " (планы сил)", "lever": " (рычаг)", "power": " (мощности)", "": ""}


def sheets_of(work: Work, cover: Cover) -> dict[str, Sheet]:
    """The sheets in order, by their names."""
    layouts = dict(_layouts(work, compose_note(work, cover).figures))
    stamp, sheets = stamp_of(work, cover, "ГЧ"), {}
    for number, (name, layout) in enumerate(layouts.items(), 1):
        title = f"{stamp.title}. {name}" if len(layouts) > 1 else stamp.title
        sheets[name] = framed(layout, replace(stamp, title=title), number, len(layouts))
    return sheets


def _layouts(work: Work, figures: Sequence[Figure]) -> Iterator[tuple[str, Layout]]:
    def views(*topics: str) -> list[View]:
        return [
            view for topic in topics for view in (*_views(figures, topic), *_tables(work, topic))
        ]

    if work.dynamics:
        parts = {name: views(topic) for topic, name in _PROJECT_SHEETS.items()}
    elif work.problems:
        # The problems have nothing in common, so no view strays from its own.
        ordered = views("structure", "kinematics", "gears", "motion")
        parts = {_ONLY_SHEET: [replace(view, group=view.title) for view in ordered]}
    else:
        parts = {_ONLY_SHEET: views("kinematics", "forces")}
    for name, part in parts.items():
        layouts = lay_out_views(part, [Format.A1] if work.dynamics else list(Format))
        for number, layout in enumerate(layouts, 1):
            yield f"{name}, часть {number}" if len(layouts) > 1 else name, layout


def _views(figures: Sequence[Figure], topic: str) -> Iterator[View]:
    group = ""
    for figure in figures:
        if figure.id.startswith(f"{topic}-"):
            # A force polygon stays with the loading diagram before it.
            group = group if figure.id.startswith("forces-polygon") else figure.id
            family = topic if figure.id.startswith(_FAMILIES.get(topic, ())) else ""
            is_loose = figure.id.startswith(_LOOSE)
            yield View(_title(figure.caption), figure.drawing, "" if is_loose else group, family)


def _title(caption: Spans) -> str:
    return "".join(escape(s.text) if isinstance(s, Words) else _markup(s.row) for s in caption)


def _markup(row: Row) -> str:
    """Enough of a formula's markup for a caption: symbols and their indices."""
    return "".join(
        f"{_markup(node.base)}_{{{_markup(node.below)}}}^{{{_markup(node.above)}}}"
        if isinstance(node, Scripts)
        else linear((node,))
        for node in row
    )


def _tables(work: Work, topic: str) -> Iterator[View]:
    if topic == "kinematics" and work.kinematics:
        yield _comparison("Скорости и ускорения", *split_speeds(work.kinematics.comparison))
    if topic == "dynamics" and work.dynamics:
        yield _energies(work.dynamics.energy.balance)
    if topic == "forces" and work.statics:
        title = "Результаты без учёта трения" if work.friction else "Результаты силового расчёта"
        yield _comparison(title, work.statics.reactions, work.statics.balancing)


def _comparison(title: str, *parts: Sequence[Comparison]) -> View:
    header = [*map(escape, ("Величина", "Графич.", "Аналит.", "Погр., %"))]
    rows = [
        [
            _named(cells.row.symbol, cells.row.unit) + escape(_METHODS[cells.row.method]),
            *map(escape, (cells.graphical, cells.analytic, cells.error_text)),
        ]
        for part in parts
        if part
        for cells in compared_rows(part)
    ]
    return _table(title, [header, *rows])


def _energies(balance: EnergyBalance) -> View:
    series = {
        _named(energy.RESISTING_MOMENT, symbols.MOMENT): balance.resisting_moment,
        _named(energy.RESISTING_WORK, symbols.JOULE): balance.resisting_work,
        _named("ΔE", symbols.JOULE): balance.energy_gain,
        _named(energy.LINKS_ENERGY, symbols.JOULE): balance.links_energy,
        _named(energy.FLYWHEEL_ENERGY, symbols.JOULE): balance.flywheel_energy,
        _named("ω", symbols.ANGULAR_SPEED): balance.speed,
    }
    cells = zip(*map(column, series.values()), strict=True)
    rows = [[str(position), *map(escape, row)] for position, row in enumerate(cells)]
    return _table("Расчёт маховика", [["№", *series], *rows])


def _named(symbol: str, unit: str) -> str:
    return symbol + escape(f", {unit}")


def _table(title: str, rows: Sequence[Sequence[str]]) -> View:
    return View(escape(title), ruled_table(rows), is_table=True)
