"""The force analysis: polygons checked by the power balance, then friction and efficiency."""

import numpy as np

from reportgen._courses.obstacles import turn_warnings
from reportgen._courses.studies import study_kinematics, study_loads
from reportgen._courses.work import FrictionStudy, Statics, Work
from reportgen._errors import InputError
from reportgen._formula.quantity import Calculation
from reportgen._graphical.comparison import compare_balancing, compare_reactions
from reportgen._graphical.equilibrium import Naming
from reportgen._graphical.kinetostatics import solve_polygons
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.assignment import Assignment
from reportgen._mechanics.forces import GearDrive
from reportgen._mechanics.friction import (
    Friction,
    SelfLockingError,
    cycle_works,
    solve_with_friction,
)
from reportgen._mechanics.kinematics import solve_motion
from reportgen._mechanics.model import Mechanism
from reportgen._mechanics.plane import heading
from reportgen._numbers import short
from reportgen._worked.losses import cycle_efficiency, work_losses
from reportgen._worked.power import balance_powers

NAMING = Naming(receiver_first=True)
_CYCLE_DEG = np.arange(0.25, 360, 0.5)


def solve(assignment: Assignment, ruler: Ruler) -> Work:
    machine, setting = assignment.machine, assignment.parameters.setting
    friction = Friction(setting("friction").value, setting("journal_radius").value)
    gear = None
    if assignment.parameters.drive == "gear":
        gear = GearDrive(setting("pitch_radius").value, heading(setting("pinion_angle").value))
    kinematics = study_kinematics(machine, ruler)
    motion, loading = kinematics.motion, study_loads(machine, kinematics)
    try:
        rubbing = solve_with_friction(motion, friction, gear)
    except SelfLockingError as error:
        raise InputError(
            f"{_locked(error)} Уменьшите friction или journal_radius (--set) либо выберите "
            "другой угол (--angle)."
        ) from None
    forces = rubbing.approximations[0]
    polygons = solve_polygons(machine, loading, ruler, NAMING, gear)
    powers = balance_powers(machine, kinematics.velocities, loading)
    balancing = (
        compare_balancing(polygons.balancing_moment, "polygons", motion, forces),
        compare_balancing(powers.moment, "power", motion, forces),
    )
    reactions = tuple(compare_reactions(polygons, motion, forces))
    warnings, over_cycle = turn_warnings(machine), None
    if not warnings:
        try:
            over_cycle = _efficiency_over_cycle(machine.mechanism, friction, gear)
        except SelfLockingError as error:
            warnings.append(f"{_locked(error)} Поэтому КПД за цикл не определён.")
    return Work(
        assignment,
        tuple(warnings),
        kinematics,
        statics=Statics(forces, loading, reactions, balancing, polygons, powers=powers),
        friction=FrictionStudy(
            rubbing, work_losses(assignment, motion, rubbing, NAMING), over_cycle
        ),
    )


def _efficiency_over_cycle(
    mechanism: Mechanism, friction: Friction, gear: GearDrive | None
) -> Calculation | None:
    motion = solve_motion(mechanism, _CYCLE_DEG)
    return cycle_efficiency(*cycle_works(motion, solve_with_friction(motion, friction, gear)))


def _locked(error: SelfLockingError) -> str:
    return (
        f"При φ = {short(error.phi_deg)}° трение заклинивает механизм: реакции растут от "
        "приближения к приближению без предела."
    )
