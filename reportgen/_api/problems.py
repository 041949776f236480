"""The answers to the four problems, in JSON's own types. docs/problems.md lists the keys."""

from typing import Any

from reportgen._courses.work import Problems
from reportgen._worked.chains import ChainWorking, Mobility
from reportgen._worked.gears import TrainWorking
from reportgen._worked.running import RunWorking

Answers = dict[str, Any]


def answers_to(problems: Problems) -> Answers:
    return {
        "structure": _structure(problems.structure) if problems.structure else None,
        "gears": _gears(problems.gears) if problems.gears else None,
        "motion": _motion(problems.motion) if problems.motion else None,
    }


def _mobility(counted: Mobility) -> Answers:
    return {
        "moving_links": round(counted.links.value),
        "lower_pairs": round(counted.lower_pairs.value),
        "higher_pairs": round(counted.higher_pairs.value),
        "mobility": round(counted.result.value),
    }


def _structure(working: ChainWorking) -> Answers:
    groups, hindrance = [each.group for each in working.groups], working.hindrance
    return _mobility(working.mobility) | {
        "inputs": list(working.chain.inputs),
        "groups": [
            {
                "links": list(g.links),
                "class": g.rank,
                "order": g.order,
                "kind": g.kind and g.kind.value,
            }
            for g in groups
        ],
        "class": working.rank,
        "formula": working.formula,
        "defect": hindrance and {"kind": hindrance.defect.value, "links": list(hindrance.links)},
    }


def _gears(working: TrainWorking) -> Answers:
    speeds = {_key(member): link for link in working.links for member in link.members}
    return _mobility(working.mobility) | {
        "ratio": working.ratio.value,
        "stages": [
            {
                "input": _key(each.stage.ends[0]),
                "output": _key(each.stage.ends[1]),
                "ratio": each.ratio.value,
                "coaxial": each.coaxiality and each.coaxiality.holds,
            }
            for each in working.stages
        ],
        "teeth": {_key(name): round(teeth.value) for name, teeth in working.teeth.items()},
        "rpm": {name: link.rpm.value for name, link in speeds.items()},
        "omega": {name: link.omega.value for name, link in speeds.items()},
    }


def _key(member: str) -> str:
    return member.replace("′", "'")


def _motion(working: RunWorking) -> Answers:
    extremes = {
        name: {"phi_deg": at.angle.value, "energy": at.energy.value, "omega": at.omega.value}
        for name, at in (("fastest", working.most), ("slowest", working.least))
    }
    return {
        "driving_moment": working.driving.value,
        "positions": [
            {
                "phi_deg": position.angle.value,
                "resisting_moment": position.moment.value,
                "energy": position.energy.value,
                "omega": position.omega.value,
                "epsilon": position.epsilon.value,
            }
            for position in working.positions
        ],
        **extremes,
        "mean_omega": working.mean_speed.value,
        "delta": working.delta.value,
        "allowed_delta": working.allowed_delta.value,
        "excess_work": working.excess_work.value,
        "total_inertia": working.total_inertia.value,
        "added_inertia": working.added_inertia.value if working.added_inertia else 0.0,
    }
