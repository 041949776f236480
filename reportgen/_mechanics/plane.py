"""Plane vectors as complex numbers, one at a time or as arrays over crank angles."""

import cmath
import math
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Reals = NDArray[np.float64]
    Vectors = NDArray[np.complex128]
else:  # a mistake in the input is reported sooner without NumPy
    Reals = Vectors = Any


def dot(a: Any, b: Any) -> Any:
    return a.real * b.real + a.imag * b.imag


def cross(a: Any, b: Any) -> Any:
    """Positive when b is counter-clockwise from a."""
    return a.real * b.imag - a.imag * b.real


def unit(vector: Any) -> Any:
    return vector / abs(vector)


def heading(degrees: float) -> complex:
    """The unit vector at this angle from +x, exact along the axes."""
    quarters, rest = divmod(degrees, 90)
    return 1j ** (int(quarters) % 4) * cmath.rect(1, math.radians(rest))


def resolve(vector: Any, first: Any, second: Any) -> tuple[Any, Any]:
    """The factors in vector = x·first + y·second."""
    determinant = cross(first, second)
    return cross(vector, second) / determinant, cross(first, vector) / determinant
