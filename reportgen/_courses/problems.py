"""The four problems: structure, kinematics, a gear train and the law of motion, in any subset."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen._courses.obstacles import require_full_turn
from reportgen._courses.studies import study_kinematics
from reportgen._courses.work import Problems, Work
from reportgen._errors import InputError
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import PROBLEM_KEYS, Assignment
from reportgen._inputs.chains import chain_of, read_chain
from reportgen._inputs.gears import read_gearing
from reportgen._inputs.running import read_running
from reportgen._mechanics.chains import Chain, Defect
from reportgen._worked.chains import ChainWorking, work_chain
from reportgen._worked.cycle import follow_cycle
from reportgen._worked.gears import TrainWorking, work_train
from reportgen._worked.running import work_run

_DEFECTS = {
    Defect.RIGID: "звенья {links} не могут двигаться друг относительно друга",
    Defect.SLIDING: "звенья {links} входят только в поступательные пары",
    Defect.INPUTS: "начальных звеньев (ключ structure.input) задано {inputs}",
    Defect.OVERDRIVEN: "начальные звенья связаны между собой и не могут двигаться независимо",
}


def solve(assignment: Assignment, ruler: Ruler) -> Work:
    tables, parameters = assignment.tables, assignment.parameters
    chain = _read_chain(assignment)
    problems = Problems(
        work_chain(chain) if chain else None,
        work_train(read_gearing(tables.table("gears"), parameters)) if "gears" in tables else None,
        work_run(read_running(tables.table("motion"), parameters)) if "motion" in tables else None,
    )
    advice = (*_structure_warnings(problems.structure), *_gear_warnings(problems.gears))
    work = Work(assignment, (), problems=problems, advice=advice)
    if machine := assignment.optional_machine:
        require_full_turn(machine)
        kinematics = study_kinematics(machine, ruler)
        return replace(work, kinematics=kinematics, cycle=follow_cycle(machine.mechanism))
    if not (problems.structure or problems.gears or problems.motion):
        raise InputError(
            "В файле нет ни одной задачи. Добавьте механизм или хотя бы один из разделов "
            "[structure], [gears], [motion]; образец даёт команда reportgen init --course problems."
        )
    return work


def _read_chain(assignment: Assignment) -> Chain | None:
    tables, machine = assignment.tables, assignment.optional_machine
    if machine and not any(key in tables for key in PROBLEM_KEYS):
        return chain_of(machine.mechanism)
    if tables.entries.get("structure", False) is False:
        return None
    return read_chain(tables.table("structure"), machine.mechanism if machine else None)


def _structure_warnings(working: ChainWorking | None) -> Iterator[str]:
    if working is None:
        return
    mobility = f"Степень подвижности цепи W = {working.mobility.result.digits()}"
    if hindrance := working.hindrance:
        links, inputs = ", ".join(map(str, hindrance.links)), len(working.chain.inputs)
        cause = _DEFECTS[hindrance.defect].format(links=links, inputs=inputs)
        yield f"{mobility}, и на группы Ассура она не делится: {cause}. Проверьте список пар."
    elif working.chain.mobility != 1:
        yield f"{mobility}: механизму нужно столько же независимых приводов."


def _gear_warnings(working: TrainWorking | None) -> Iterator[str]:
    for number, stage in enumerate(working.stages if working else (), 1):
        if stage.coaxiality and not stage.coaxiality.holds:
            first, second = stage.coaxiality.first.digits(), stage.coaxiality.second.digits()
            yield (
                f"В ступени {number} передачи не выполнено условие соосности: при равных модулях "
                f"межосевые расстояния относятся как {first} к {second}. На скорости это не "
                "влияет, но числа зубьев стоит проверить."
            )
