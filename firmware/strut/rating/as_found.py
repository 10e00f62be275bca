"""A worn or bowed column, by any method: Strut's own screening model."""

from strut.mechanics.column import ABOUT_AN_AXIS
from strut.mechanics.result import Result
from strut.refusal import Refusal
from strut.sections.wear import remaining

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.methods import Method


def rate_as_found(column: "Column", method: "Method", result: Result) -> None:
    new, rate = column.section, method.equations().rate
    worn = remaining(new, column.given, result)
    if worn is new and not column.bow():
        rate(column, new, result)
        return
    axes_differ = column.KLx != column.KLy or column.has_any(ABOUT_AN_AXIS)
    if worn.b > worn.d and new.shape in ("rect", "box") and axes_differ:
        raise Refusal("which-axis", "d")
    result.warn("screening")
    if worn is not new:
        for name, size in (("d", worn.d), ("b", worn.b), ("tf", worn.tf), ("tw", worn.tw)):
            if size:
                result.step("left", size, name)
    if worn is not new and "rests_on_tests" in method.traits:
        from strut.rating.twins import rate_by_twins

        rate_by_twins(column, worn, method, result)
    else:
        rate(column, worn, result)
    if column.only_if_passing and not result.passes():
        return
    whole = Result()
    column.as_found = False
    rate(column, new, whole)
    column.as_found = True
    result.as_new = result.step("as-new", whole.capacity)
    # Trimming a slender plate can lift it out of a rule's reach. That earns no credit.
    result.capacity = min(result.capacity, whole.capacity)
