"""The course project: the whole cycle, the flywheel, and the forces three ways."""

from reportgen._courses.obstacles import require_full_turn
from reportgen._courses.studies import study_kinematics, study_loads
from reportgen._courses.work import Dynamics, Statics, Work
from reportgen._errors import InputError
from reportgen._formula.symbols import INERTIA
from reportgen._graphical.comparison import compare_balancing, compare_reactions
from reportgen._graphical.equilibrium import Naming
from reportgen._graphical.kinetostatics import solve_polygons
from reportgen._graphical.lever import solve_lever
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import Assignment
from reportgen._mechanics.flywheel import tabulated_balance
from reportgen._mechanics.forces import solve_forces
from reportgen._mechanics.loads import applied_loads
from reportgen._mechanics.model import Mechanism
from reportgen._numbers import NOISE, fixed, number, short
from reportgen._worked.cycle import follow_cycle
from reportgen._worked.energy import work_energy
from reportgen._worked.wheel import size_wheel

_INERTIA_MISMATCH = 0.1


def solve(assignment: Assignment, ruler: Ruler) -> Work:
    machine = assignment.machine
    require_full_turn(machine)
    kinematics = study_kinematics(machine, ruler)
    motion, loading = kinematics.motion, study_loads(machine, kinematics)
    forces = solve_forces(motion, applied_loads(motion))
    polygons = solve_polygons(machine, loading, ruler, Naming())
    lever = solve_lever(kinematics.drawn, kinematics.velocities, loading)
    balancing = (
        compare_balancing(polygons.balancing_moment, "polygons", motion, forces),
        compare_balancing(lever.moment, "lever", motion, forces),
    )
    reactions = tuple(compare_reactions(polygons, motion, forces))
    return Work(
        assignment,
        _inertia_warnings(machine.mechanism),
        kinematics,
        follow_cycle(machine.mechanism),
        Statics(forces, loading, reactions, balancing, polygons, lever),
        _study_dynamics(assignment),
    )


def _study_dynamics(assignment: Assignment) -> Dynamics:
    machine, delta = assignment.machine, assignment.parameters.setting("delta")
    if tabulated_balance(machine.mechanism, delta.value).inertia < NOISE:
        raise InputError(
            "Маховик не рассчитать: энергия механизма за цикл не меняется. Задайте массы звеньев "
            "(ключ mass в разделах [link.N]) или нагрузку (раздел [[load]])."
        )
    energy = work_energy(machine, delta)
    return Dynamics(energy, size_wheel(assignment, energy.inertia))


def _inertia_warnings(mechanism: Mechanism) -> tuple[str, ...]:
    warnings = []
    for link in mechanism.moving_links:
        if link.pivot_inertia is None or link.centre is None:
            continue
        by_steiner = link.inertia + link.mass * link.distance(link.origin, link.centre) ** 2
        gap = abs(link.pivot_inertia - by_steiner)
        if gap > _INERTIA_MISMATCH * by_steiner > 0:
            warnings.append(
                f"Заданный момент инерции звена {link.number} относительно оси вращения "
                f"({short(link.pivot_inertia)} {INERTIA}) на {fixed(100 * gap / by_steiner, 0)} % "
                f"отличается от вычисленного по теореме Штейнера ({number(by_steiner)} {INERTIA}). "
                "Кинетическая энергия найдена по заданному значению, а силы инерции – по массе и "
                "моменту инерции относительно центра масс."
            )
    return tuple(warnings)
