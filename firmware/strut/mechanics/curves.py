"""The curves and the root finder that the methods share."""

from math import pi, sqrt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Stands for the infinite buckling stress of a braced axis. Its square still fits a 32-bit float.
RIGID = 1e12
STEEP = 4  # a total this far over 1 is near buckling, where a chord is a poor guide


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


def largest_within_one(total: "Callable[[float], float]", ceiling: float) -> float:
    """Up to the ceiling, the largest value at which a rising total is within 1; else 0.

    By false position, in its Illinois form: an end that stays put twice has its weight halved.
    """
    low, high = ceiling * 1e-6, ceiling
    over = total(high) - 1
    if over <= 0:
        return high
    under = short = 1 - total(low)
    if under < 0:
        return 0.0
    was_over = None
    while 1 + short / 2 > 1:  # till the total is 1, as nearly as a float can tell
        guess = low + (high - low) * under / (under + over)
        if over > STEEP or not low < guess < high:
            guess = (low + high) / 2
        if not low < guess < high:  # no float is left between them
            break
        excess = total(guess) - 1
        if excess > 0:
            high, over, under = guess, excess, under / 2 if was_over else under
        else:
            low, under, over = guess, -excess, over / 2 if was_over is False else over
            short = under
        was_over = excess > 0
    return low
