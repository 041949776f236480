"""Solving an assignment as the work that it names."""

from dataclasses import replace
from importlib import import_module

from reportgen._courses.work import Work
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import Assignment
from reportgen._numbers import fixed

ERROR_LIMIT_PERCENT = 5


def solve_work(assignment: Assignment, ruler_step: float) -> Work:
    """Each course is the module of its name in this package."""
    course = import_module(f"{__package__}.{assignment.course}")
    work: Work = course.solve(assignment, Ruler(ruler_step))
    worst = max((row.error_percent or 0 for row in work.comparison), default=0)
    if worst < ERROR_LIMIT_PERCENT:
        return work
    advice = (
        f"Погрешность графического решения достигает {fixed(worst, 1)} %. Её уменьшит более "
        "мелкий шаг линейки (--ruler) или положение, далёкое от мёртвого (--angle)."
    )
    return replace(work, advice=(*work.advice, advice))
