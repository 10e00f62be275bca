"""A method that exists to be dropped into a copy of the firmware."""

from strut.materials.steel import yield_stress
from strut.refusal import Refusal


def rate(column, s, result):
    if column.KLy > 240:
        raise Refusal("toy-too-long", "L", 240)
    column.work_slenderness(s, result)
    result.area, result.regime = s.A, "short"
    result.capacity = result.step("toy-P", column.value("share") * yield_stress(column) * s.A)
    result.warn("toy")
