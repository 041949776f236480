"""The wording that figures share, as formula markup."""

from reportgen._numbers import short


def scale_factor(index: str, factor: float, unit: str) -> str:
    """μ with its `index`, in `unit` (plain text) per millimetre."""
    numerator = f"({unit})" if "/" in unit or "·" in unit else unit
    return rf"μ_{{{index}}} = {short(factor)}~\text{{{numerator or 1}/мм}}"
