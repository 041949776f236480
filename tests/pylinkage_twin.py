"""A mechanism of RRR and RRP groups on the frame, rebuilt in pylinkage."""

import cmath

import pylinkage

from reportgen._mechanics.model import Hinge
from reportgen._mechanics.positions import locate


def twin_of(mechanism, phi_deg, step):
    """Returns the linkage, which advances `step` radians a time, and its points' names in order."""
    start, crank = locate(mechanism, phi_deg), mechanism.crank
    parts = {
        name: pylinkage.Ground(z.real, z.imag) for name, z in mechanism.links[0].points.items()
    }
    angle = cmath.phase(start.poses[1].axis[0])
    driver = pylinkage.Crank(parts[crank.pivot], mechanism.crank_length, step, angle)
    parts[crank.pin] = driver
    hinges = {pair.point for pair in mechanism.pairs}

    def anchor(name):
        return driver.output if name == crank.pin else parts[name]

    for dyad in mechanism.dyads:
        (near, far), joint = dyad.outer, dyad.inner.point
        first, second = (mechanism.links[number] for number in dyad.links)
        # pylinkage follows the branch nearest to this hint.
        hint = start.point(joint)[0]
        lengths = [abs(first.points[joint])]
        if isinstance(far, Hinge):
            anchors = anchor(near.point), anchor(far.point)
            lengths.append(abs(second.points[joint]))
            parts[joint] = pylinkage.RRRDyad(*anchors, *lengths, hint.real, hint.imag)
        else:
            ends = [
                pylinkage.Ground(z.real, z.imag) for z in (far.through, far.through + far.direction)
            ]
            parts |= {f"guide {joint} {index}": end for index, end in enumerate(ends)}
            parts[joint] = pylinkage.RRPDyad(
                anchor(near.point), *ends, *lengths, hint.real, hint.imag
            )
        for link in (first, second):
            for name in sorted(hinges & link.points.keys() - parts.keys()):
                place = cmath.polar(link.points[name])
                parts[name] = pylinkage.FixedDyad(anchor(link.origin), anchor(joint), *place)
    linkage = pylinkage.Linkage(parts.values())
    linkage.set_input_velocity(driver, omega=crank.omega)
    return linkage, list(parts)
