"""Which curves each diagram of the cycle shows."""

import numpy as np

from reportgen._drawing.figures.charts import Curve, Panel, chart
from reportgen._drawing.primitives import Drawing
from reportgen._formula import symbols
from reportgen._formula.quantity import DEGREES
from reportgen._mechanics.flywheel import EnergyBalance
from reportgen._worked import energy
from reportgen._worked.cycle import Series


def cycle_diagram(series: tuple[Series, ...]) -> Drawing:
    panels = [
        Panel(
            each.symbol,
            "град" if each.unit == DEGREES else each.unit,
            [Curve(each.values, marked=True)],
            from_zero=each.unit not in (DEGREES, symbols.METRE),
        )
        for each in series
    ]
    return chart(np.arange(361), panels)


def work_diagram(balance: EnergyBalance) -> Drawing:
    driving = np.full(balance.phi.shape, balance.driving_moment)
    moments = [
        Curve(balance.resisting_moment, energy.RESISTING_MOMENT, marked=True),
        Curve(driving, energy.DRIVING_MOMENT),
    ]
    works = [
        Curve(balance.resisting_work, energy.RESISTING_WORK, marked=True),
        Curve(balance.driving_work, energy.DRIVING_WORK),
    ]
    panels = [Panel("M", symbols.MOMENT, moments), Panel("A", symbols.JOULE, works)]
    return chart(np.degrees(balance.phi), panels)


def energy_diagram(balance: EnergyBalance) -> Drawing:
    curves = [
        Curve(balance.flywheel_energy, energy.FLYWHEEL_ENERGY, marked=True),
        Curve(balance.energy_gain, "ΔE"),
        Curve(balance.links_energy, energy.LINKS_ENERGY),
    ]
    return chart(np.degrees(balance.phi), [Panel("E", symbols.JOULE, curves)])


def speed_diagram(balance: EnergyBalance) -> Drawing:
    mean = np.full(balance.phi.shape, balance.mean_speed)
    curves = [Curve(balance.speed, "ω", marked=True), Curve(mean, "ω_1")]
    panel = Panel("ω", symbols.ANGULAR_SPEED, curves, from_zero=False)
    return chart(np.degrees(balance.phi), [panel])
