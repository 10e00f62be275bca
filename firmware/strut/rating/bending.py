"""Rates one section, by its method's own rule for bending or else by Strut's general one."""

from strut.mechanics.column import ABOUT_AN_AXIS
from strut.refusal import Refusal
from strut.sections.shape import shape_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section
    from strut.methods import Method


def rate_section(column: "Column", s: "Section", method: "Method", result: "Result") -> None:
    damage_bends = column.added != (0.0, 0.0)
    is_bent = damage_bends or column.has_any(ABOUT_AN_AXIS)
    has_rule = is_bent and bool(method.bends & shape_named(s.shape).bit) and s.pieces == 1
    if not is_bent or (has_rule and not damage_bends):
        by_own_rules(column, s, method, result)
        return
    if has_rule and "fitted_bending" not in method.traits:
        warnings, steps = result.warnings[:], result.steps and result.steps[:]
        try:
            by_own_rules(column, s, method, result)
            return
        except Refusal:  # what damage adds is never refused
            result.warnings, result.steps = warnings, steps
    from strut.rating.general_bending import by_general_rule

    by_general_rule(column, s, method, result, by_own_rules, has_rule)


def by_own_rules(column: "Column", s: "Section", method: "Method", result: "Result") -> None:
    new = column.section
    worn = s is not new and (s.d, s.b, s.tf, s.tw) != (new.d, new.b, new.tf, new.tw)
    if worn and "rests_on_tests" in method.traits:
        from strut.rating.twins import rate_by_twins

        rate_by_twins(column, s, method, result)
    else:
        method.equations().rate(column, s, result)
