"""The laboratory work: the balancing force of a model by force polygons and by the lever."""

from reportgen._courses.obstacles import turn_warnings
from reportgen._courses.studies import study_kinematics, study_loads
from reportgen._courses.work import Statics, Work
from reportgen._graphical.comparison import compare_balancing
from reportgen._graphical.equilibrium import Naming
from reportgen._graphical.kinetostatics import PinDrive, solve_polygons
from reportgen._graphical.lever import solve_lever
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import Assignment
from reportgen._mechanics.forces import solve_forces
from reportgen._mechanics.loads import applied_loads

_IDLE = (
    "В расчётном положении полезная нагрузка не действует: это не рабочий ход. "
    "Другое положение задаёт ключ --angle."
)


def solve(assignment: Assignment, ruler: Ruler) -> Work:
    machine = assignment.machine
    kinematics = study_kinematics(machine, ruler)
    motion, loading = kinematics.motion, study_loads(machine, kinematics, shift_inertia=True)
    forces = solve_forces(motion, applied_loads(motion))
    polygons = solve_polygons(machine, loading, ruler, Naming(), PinDrive())
    lever = solve_lever(kinematics.drawn, kinematics.velocities, loading)
    balancing = tuple(
        compare_balancing(found, method, motion, forces, machine.mechanism.crank_length)
        for found, method in (
            (polygons.crank.moments[0].result, "polygons"),
            (lever.force, "lever"),
        )
    )
    is_idle = loading.useful and all(load.size.is_zero for load in loading.useful)
    findings, advice = tuple(turn_warnings(machine)), (_IDLE,) if is_idle else ()
    statics = Statics(forces, loading, (), balancing, polygons, lever)
    return Work(assignment, findings, kinematics, statics=statics, advice=advice)
