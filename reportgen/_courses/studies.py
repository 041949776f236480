"""The studies of one position that the works share: graphical, beside analytic."""

from dataclasses import dataclass

from reportgen._courses.obstacles import motion_at
from reportgen._graphical.comparison import Comparison, compare_plan
from reportgen._graphical.drawn import DrawnMechanism, draw_mechanism
from reportgen._graphical.loading import Loading, load_links
from reportgen._graphical.plan import Plan
from reportgen._graphical.plans import acceleration_plan, velocity_plan
from reportgen._graphical.ruler import Ruler
from reportgen._inputs.machine import Machine
from reportgen._mechanics.kinematics import Motion
from reportgen._mechanics.loads import useful_loads


@dataclass(frozen=True)
class Kinematics:
    motion: Motion
    drawn: DrawnMechanism
    velocities: Plan
    accelerations: Plan
    comparison: tuple[Comparison, ...]


def study_kinematics(machine: Machine, ruler: Ruler) -> Kinematics:
    motion = motion_at(machine.mechanism, machine.phi_deg)
    drawn = draw_mechanism(machine.mechanism, machine.phi_deg, ruler)
    velocities = velocity_plan(machine, drawn)
    accelerations = acceleration_plan(machine, drawn, velocities)
    rows = (*compare_plan(velocities, motion), *compare_plan(accelerations, motion))
    return Kinematics(motion, drawn, velocities, accelerations, rows)


def study_loads(
    machine: Machine, kinematics: Kinematics, *, shift_inertia: bool = False
) -> Loading:
    # Which stroke the position is on is a given of the problem, not a result.
    given = [complex(load.force[0] + load.couple[0]) for load in useful_loads(kinematics.motion)]
    return load_links(machine, kinematics.accelerations, given, shift_inertia=shift_inertia)
