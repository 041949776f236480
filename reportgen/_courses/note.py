"""A work's note: its template, and what the template is given to work with."""

from dataclasses import dataclass, replace
from pathlib import Path
from types import SimpleNamespace

from reportgen._courses import diagrams
from reportgen._courses.work import Work
from reportgen._document.compose import compose
from reportgen._document.model import Document
from reportgen._drawing.figures.assignment import dimensioned_scheme
from reportgen._drawing.figures.chains import chain_parts, chain_scheme
from reportgen._drawing.figures.flywheel import flywheel_sketch
from reportgen._drawing.figures.gears import gear_scheme
from reportgen._drawing.figures.groups import crank_sketch, group_sketch
from reportgen._drawing.figures.lever import lever_figure
from reportgen._drawing.figures.loading import loading_diagram
from reportgen._drawing.figures.plans import force_polygon, plan_figure
from reportgen._drawing.figures.positions import positions_plan
from reportgen._drawing.figures.running import running_charts
from reportgen._drawing.figures.scheme import kinematic_scheme
from reportgen._formula.symbols import indexed, vector
from reportgen._inputs.cover import Cover
from reportgen._typeset.stamp import Stamp
from reportgen._worked import angles, tables
from reportgen._worked.closed_forms import work_kinematics
from reportgen._worked.cycle import balancing_series, share_of_stroke
from reportgen._worked.power import discrepancy
from reportgen._worked.reactions import work_reactions
from reportgen._worked.sizes import span_of
from reportgen._worked.stops import explain_stops
from reportgen._worked.structure import work_structure


@dataclass(frozen=True)
class Heading:
    kind: str
    code: str  # of the kind, in the document's designation
    subject: str
    assignment: str = ""


_HEADINGS = {
    "project": Heading("Курсовой проект", "КП", "Исследование рычажного механизма"),
    "control": Heading("Контрольная работа", "КР", "Анализ плоского рычажного механизма"),
    "lab": Heading("Лабораторная работа", "ЛР", "Силовой анализ рычажного механизма"),
    "forces": Heading("Расчётно-графическая работа", "РГР", "Силовой расчёт с учётом трения"),
    "problems": Heading("Контрольная работа", "КЗ", "Задачи по теории механизмов и машин"),
}

_DRAW = SimpleNamespace(
    dimensioned_scheme=dimensioned_scheme,
    crank_sketch=crank_sketch,
    group_sketch=group_sketch,
    positions_plan=positions_plan,
    kinematic_scheme=kinematic_scheme,
    plan=plan_figure,
    loading_diagram=loading_diagram,
    force_polygon=force_polygon,
    lever=lever_figure,
    flywheel=flywheel_sketch,
    cycle_diagram=diagrams.cycle_diagram,
    work_diagram=diagrams.work_diagram,
    energy_diagram=diagrams.energy_diagram,
    speed_diagram=diagrams.speed_diagram,
    chain_scheme=chain_scheme,
    chain_parts=chain_parts,
    gear_scheme=gear_scheme,
    running_charts=running_charts,
)
_WORKED = SimpleNamespace(
    indexed=indexed,
    vector=vector,
    closed_forms=work_kinematics,
    reactions=work_reactions,
    balancing_series=balancing_series,
    share_of_stroke=share_of_stroke,
    discrepancy=discrepancy,
    angle_symbol=angles.angle_symbol,
    reference_direction=angles.reference_direction,
    compared_rows=tables.compared_rows,
    split_speeds=tables.split_speeds,
    error_bound=tables.error_bound,
    drawn_sizes=tables.drawn_sizes,
    span_of=span_of,
    stops=explain_stops,
)


def compose_note(work: Work, cover: Cover, templates: Path | None = None) -> Document:
    machine = work.assignment.optional_machine
    mobility = "w" if work.friction else "W"  # beside friction, W is power
    context = {
        "work": work,
        "machine": machine,
        "mechanism": machine.mechanism if machine else None,
        "structure": work_structure(machine.mechanism, mobility) if machine else None,
        "cover": cover,
        "heading": heading_of(work),
        "draw": _DRAW,
        "worked": _WORKED,
    }
    return compose(f"{work.assignment.course}.j2", context, stamp_of(work, cover, "ПЗ"), templates)


def heading_of(work: Work) -> Heading:
    assignment = work.assignment
    numbers = (("задание", assignment.task), ("вариант", assignment.variant))
    label = ", ".join(f"{word} {number}" for word, number in numbers if number)
    return replace(_HEADINGS[assignment.course], assignment=label.capitalize())


def stamp_of(work: Work, cover: Cover, document_code: str) -> Stamp:
    assignment, heading = work.assignment, heading_of(work)
    numbers = f"{assignment.task or 0:02}.{assignment.variant or 0:02}"
    designation = f"ТММ.{heading.code}.{numbers} {document_code}"
    organisation = ", ".join(filter(None, (cover.university, cover.group)))
    return Stamp(designation, heading.subject, cover.student, cover.teacher, organisation)
