"""A solved work as the public objects, and as JSON."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from reportgen._api.states import Array, State, state_of
from reportgen._courses.obstacles import motion_at
from reportgen._courses.work import Work
from reportgen._errors import InputError

RESULT_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Flywheel:
    """`driving_moment` is positive along the crank's rotation. The rim is on the crank's shaft."""

    driving_moment: float
    inertia: float
    inertia_exact: float
    rim_diameter: float
    rim_mass: float


@dataclass(frozen=True)
class Friction:
    """`efficiency` is None where the mechanism drives the crank; `losses` are watts by pair."""

    reactions: Mapping[str, Array]
    balancing_moment: float
    losses: Mapping[str, float]
    efficiency: float | None
    cycle_efficiency: float | None


@dataclass(frozen=True)
class Comparison:
    """Sizes, except that a balancing load is positive along the crank's rotation."""

    name: str
    unit: str
    graphical: float
    analytic: float
    error_percent: float | None


@dataclass(frozen=True)
class Result:
    """A solved work. A part that its course does not have is None."""

    course: str
    task: int | None
    variant: int | None
    inputs: Mapping[str, float | str]
    design: State | None
    cycle: State | None
    flywheel: Flywheel | None
    friction: Friction | None
    problems: Mapping[str, Any] | None
    comparison: tuple[Comparison, ...]
    warnings: tuple[str, ...]
    _work: Work = field(repr=False, compare=False)

    def at(self, phi_deg: ArrayLike) -> State:
        """The analytic solution at any crank angle or angles, driven by a pure moment."""
        angles = np.asarray(phi_deg, dtype=float)
        if angles.ndim > 1 or not angles.size or not np.isfinite(angles).all():
            raise InputError("Угол кривошипа должен быть конечным числом или списком таких чисел.")
        motion = motion_at(self._work.assignment.machine.mechanism, angles)
        return state_of(motion, single=not angles.ndim)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` writes."""
        data = {"format_version": RESULT_FORMAT_VERSION} | _plain(self)
        if self.cycle:
            count = len(self.cycle.phi_deg)
            data["cycle"] = [_plain(self.cycle, index) for index in range(count)]
        return {
            key: value
            for key, value in data.items()
            if value is not None or key in ("task", "variant")
        }


def _plain(value: Any, index: int | None = None) -> Any:
    """JSON's own types; of each array, only its item at `index` if that is given."""
    if is_dataclass(value):
        value = {f.name: getattr(value, f.name) for f in fields(value) if f.name[0] != "_"}
    if isinstance(value, Mapping):
        return {str(key): _plain(item, index) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(item, index) for item in value]
    if isinstance(value, np.ndarray | np.floating):
        # Adding zero turns −0.0 into 0.0.
        return ((value if index is None else np.asarray(value)[index]) + 0.0).tolist()
    return value
