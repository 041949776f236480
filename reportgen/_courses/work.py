"""A solved work: the parts that its course asked for. Templates see it as `work`."""

from dataclasses import dataclass

from reportgen._courses.studies import Kinematics
from reportgen._formula.quantity import Calculation
from reportgen._graphical.comparison import Comparison
from reportgen._graphical.kinetostatics import Kinetostatics
from reportgen._graphical.lever import Lever
from reportgen._graphical.loading import Loading
from reportgen._inputs.assignment import Assignment
from reportgen._mechanics.forces import Forces
from reportgen._mechanics.friction import FrictionForces
from reportgen._worked.chains import ChainWorking
from reportgen._worked.cycle import Cycle
from reportgen._worked.energy import EnergyWorking
from reportgen._worked.gears import TrainWorking
from reportgen._worked.losses import LossesWorking
from reportgen._worked.power import PowerBalance
from reportgen._worked.running import RunWorking
from reportgen._worked.wheel import Sizing


@dataclass(frozen=True)
class Statics:
    forces: Forces  # analytic, without friction
    loading: Loading
    reactions: tuple[Comparison, ...]
    balancing: tuple[Comparison, ...]
    polygons: Kinetostatics | None = None
    lever: Lever | None = None
    powers: PowerBalance | None = None


@dataclass(frozen=True)
class Dynamics:
    energy: EnergyWorking
    sizing: Sizing


@dataclass(frozen=True)
class FrictionStudy:
    forces: FrictionForces
    losses: LossesWorking
    cycle_efficiency: Calculation | None


@dataclass(frozen=True)
class Problems:
    """Three of the four; the kinematic one is the work's `kinematics` and `cycle`."""

    structure: ChainWorking | None
    gears: TrainWorking | None
    motion: RunWorking | None


@dataclass(frozen=True)
class Work:
    """The note states the `findings`; `advice` is only for the person who ran the program."""

    assignment: Assignment
    findings: tuple[str, ...]
    kinematics: Kinematics | None = None
    cycle: Cycle | None = None
    statics: Statics | None = None
    dynamics: Dynamics | None = None
    friction: FrictionStudy | None = None
    problems: Problems | None = None
    advice: tuple[str, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.assignment.remarks, *self.findings, *self.advice)

    @property
    def comparison(self) -> list[Comparison]:
        rows = list(self.kinematics.comparison) if self.kinematics else []
        return [*rows, *self.statics.reactions, *self.statics.balancing] if self.statics else rows
