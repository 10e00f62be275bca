"""The curves and the root finder that the methods share."""

from math import pi, sqrt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Stands for the infinite buckling stress of a braced axis. Its square still fits a 32-bit float.
RIGID = 1e12


def exceeds(value: float, limit: float) -> bool:
    """Past a method's limit by more than rounding, so that 60 C is not hotter than 140 F."""
    return value > limit + abs(limit) * 2e-6


def over_square(stiffness: float, slenderness: float) -> float:
    return stiffness / (slenderness * slenderness) if slenderness > 0.001 else RIGID


def euler_stress(E: float, slenderness: float) -> float:
    return over_square(pi * pi * E, slenderness)


def small_root(a: float, c: float) -> float:
    """The lower root of c x^2 - (1 + a) x + a: NDS Cp, Barbero's ki and AISC E4-3 alike.

    Every term is positive, so nothing cancels in 32 bits.
    """
    return min(1.0, 2 * a / (1 + a + sqrt((1 - a) * (1 - a) + 4 * a * (1 - c))))


def line(full: float, reduced: float, value: float, start: float, end: float) -> float:
    """The full strength up to the start, then straight to the reduced one at the end."""
    if value <= start:
        return full
    return full - (full - reduced) * (value - start) / (end - start)


def largest(holds: "Callable[[float], bool]", ceiling: float) -> float:
    """The largest value up to the ceiling for which a condition holds; 0 if it never does."""
    low, high = 0.0, ceiling
    if holds(high):
        return high
    if not holds(high * 1e-6):
        return low
    while True:
        middle = (low + high) / 2
        if not low < middle < high:  # no float is left between them
            return low
        if holds(middle):
            low = middle
        else:
            high = middle
