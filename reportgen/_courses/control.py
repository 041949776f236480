"""The control work: one position by plans, and the balancing force by Zhukovsky's lever."""

from reportgen._courses.obstacles import turn_warnings
from reportgen._courses.studies import study_kinematics, study_loads
from reportgen._courses.work import Statics, Work
from reportgen._graphical.comparison import compare_balancing
from reportgen._graphical.lever import solve_lever
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import Assignment
from reportgen._mechanics.forces import solve_forces
from reportgen._mechanics.loads import applied_loads


def solve(assignment: Assignment, ruler: Ruler) -> Work:
    machine = assignment.machine
    kinematics = study_kinematics(machine, ruler)
    motion, loading = kinematics.motion, study_loads(machine, kinematics)
    forces = solve_forces(motion, applied_loads(motion))
    lever = solve_lever(kinematics.drawn, kinematics.velocities, loading)
    balancing = (
        compare_balancing(lever.force, "lever", motion, forces, machine.mechanism.crank_length),
        compare_balancing(lever.moment, "lever", motion, forces),
    )
    statics = Statics(forces, loading, (), balancing, lever=lever)
    return Work(assignment, tuple(turn_warnings(machine)), kinematics, statics=statics)
