"""AISC 360 F1: what lateral-torsional buckling takes of the bracing."""

from strut.mechanics.twist import Twist

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result


def unbraced_length(column: "Column") -> float:
    """Lb. A brace that lets the section twist may not hold the compression flange.

    An end that is not held lengthens it as K does.
    """
    twist = Twist(column)
    return max(column.scales[1] * column.Ly, column.KLy, twist.Lz, twist.Lcz)


def moment_gradient(column: "Column", result: "Result") -> float:
    """Cb, which presumes that both ends are held, and that the moment is only what was given."""
    if column.sways("y") or Twist(column).sways:
        column.warn_if_given(result, "one-with-sway", "Cb")
    elif column.added[0]:
        column.warn_if_given(result, "one-with-bow", "Cb")
    else:
        Cb: float = column.value("Cb")
        return Cb
    return 1
