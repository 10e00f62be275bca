"""Today's bound serves, with a margin."""

from strut.methods import method_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.methods import QuickTest

ABOVE_TODAYS_CURVE = 1.05  # as the 1989 curve is in places


def quick_test(column: "Column", margin: float = 1.0) -> "QuickTest":
    todays = method_of(column).base().screening()
    assert todays
    return todays.quick_test(column, margin if column.factored else margin * ABOVE_TODAYS_CURVE)
