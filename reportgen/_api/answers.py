"""A work's main results in the order of calculation: a run's headline, and the answer key.

They are named by link, not by point, so that different mechanisms share the columns of one table.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum

from reportgen._api.results import Result
from reportgen._formula import symbols
from reportgen._mechanics.forces import Forces
from reportgen._mechanics.kinematics import Motion
from reportgen._mechanics.model import CRANK, FRAME
from reportgen._numbers import number, short


class Stage(IntEnum):
    STRUCTURE = 0
    VELOCITIES = 1
    ACCELERATIONS = 2
    FLYWHEEL = 3
    REACTIONS = 4
    BALANCING = 5
    FRICTION = 6
    PROBLEMS = 7


@dataclass(frozen=True)
class Answer:
    """`scale` is the usual size of such values in this mechanism, to judge one that is near 0."""

    stage: Stage
    symbol: str
    title: str
    unit: str
    value: float
    scale: float = 0

    @property
    def amount(self) -> str:
        digits = short(self.value) if self.stage is Stage.STRUCTURE else number(self.value)
        return f"{digits} {self.unit}".strip()

    @property
    def heading(self) -> str:
        return f"{self.symbol}, {self.unit}" if self.unit else self.symbol


def answers_of(result: Result) -> list[Answer]:
    work = result._work
    answers = [*_of_flywheel(result), *_of_friction(result), *_of_problems(result)]
    if work.kinematics:
        motion = work.kinematics.motion
        answers += motion_answers(motion)
        if work.statics:
            forces = force_answers(motion, work.statics.forces)
            has_reactions = work.statics.polygons is not None
            answers += (a for a in forces if has_reactions or a.stage is Stage.BALANCING)
    answers.sort(key=lambda answer: answer.stage)
    return [replace(answer, value=float(answer.value)) for answer in answers]


def motion_answers(motion: Motion) -> Iterator[Answer]:
    mechanism, speed = motion.mechanism, motion.mechanism.crank.speed
    pin = motion.points[mechanism.crank.pin]
    pin_speed, pin_acceleration = abs(pin.v[0]), abs(pin.a[0])

    def linear(n: int, of: str, v: complex, a: complex) -> Iterator[Answer]:
        yield Answer(Stage.VELOCITIES, f"V{n}", f"Скорость {of}", symbols.SPEED, abs(v), pin_speed)
        yield Answer(
            Stage.ACCELERATIONS, f"a{n}", f"Ускорение {of}", symbols.ACCELERATION,
            abs(a), pin_acceleration,
        )  # fmt: skip

    yield from linear(CRANK, "пальца кривошипа", pin.v[0], pin.a[0])
    for n in (n for dyad in mechanism.dyads for n in dyad.links):
        link, leader = motion.links[n], mechanism.turns_with(n)
        if leader == FRAME:
            yield from linear(n, f"звена {n}", link.origin.v[0], link.origin.a[0])
        elif leader == n:
            yield Answer(
                Stage.VELOCITIES, f"ω{n}", f"Угловая скорость звена {n}",
                symbols.ANGULAR_SPEED, link.omega[0], speed,
            )  # fmt: skip
            yield Answer(
                Stage.ACCELERATIONS, f"ε{n}", f"Угловое ускорение звена {n}",
                symbols.ANGULAR_ACCELERATION, link.epsilon[0], speed**2,
            )  # fmt: skip


def force_answers(motion: Motion, forces: Forces) -> Iterator[Answer]:
    """Reactions on the frame and on the crank, from the last group back."""
    mechanism = motion.mechanism
    sizes = {key: abs(reaction.force[0]) for key, reaction in forces.reactions.items()}
    greatest = max(sizes.values())
    pairs = [pair for dyad in reversed(mechanism.dyads) for pair in mechanism.pairs_of(dyad)]
    for pair in (*pairs, mechanism.pairs[0]):
        if pair.links[0] in (FRAME, CRANK):
            title = "Реакция в паре {}–{}".format(*pair.links)
            yield Answer(
                Stage.REACTIONS, f"R{pair.key}", title, symbols.NEWTON, sizes[pair.key], greatest
            )
    yield Answer(
        Stage.BALANCING, "Mур", "Уравновешивающий момент", symbols.MOMENT,
        forces.balancing_moment[0] * mechanism.crank.sense, greatest * mechanism.crank_length,
    )  # fmt: skip


def _of_flywheel(result: Result) -> Iterator[Answer]:
    if wheel := result.flywheel:
        yield Answer(Stage.FLYWHEEL, "Mд", "Движущий момент", symbols.MOMENT, wheel.driving_moment)
        yield Answer(
            Stage.FLYWHEEL, "Jм", "Момент инерции маховика", symbols.INERTIA, wheel.inertia
        )


def _of_friction(result: Result) -> Iterator[Answer]:
    if friction := result.friction:
        moment = friction.balancing_moment * result._work.assignment.machine.mechanism.crank.sense
        title = "Уравновешивающий момент с трением"
        yield Answer(Stage.FRICTION, "Mтр", title, symbols.MOMENT, moment)
        if friction.efficiency is not None:
            yield Answer(Stage.FRICTION, "η", "КПД в расчётном положении", "", friction.efficiency)


def _of_problems(result: Result) -> Iterator[Answer]:
    problems = result.problems or {}
    if structure := problems.get("structure"):
        yield Answer(Stage.STRUCTURE, "W", "Степень подвижности цепи", "", structure["mobility"])
    if gears := problems.get("gears"):
        speed = gears["rpm"][gears["stages"][-1]["output"]]
        yield Answer(Stage.PROBLEMS, "u", "Передаточное отношение", "", gears["ratio"])
        yield Answer(Stage.PROBLEMS, "nвых", "Частота вращения на выходе", symbols.RPM, speed)
    if motion := problems.get("motion"):
        for key, symbol, title, unit in (
            ("driving_moment", "Mд", "Движущий момент", symbols.MOMENT),
            ("delta", "δ", "Коэффициент неравномерности", ""),
            ("added_inertia", "Jм", "Момент инерции маховика", symbols.INERTIA),
        ):
            yield Answer(Stage.PROBLEMS, symbol, title, unit, motion[key])
