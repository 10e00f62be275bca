"""How a column's inputs change when braces are added to it."""

from strut.declared.inputs import known_input
from strut.mechanics.curves import exceeds
from strut.methods import method_of
from strut.sections.shape import shape_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given, Name
    from strut.mechanics.column import Column

OWN_INPUTS: "dict[str, tuple[Name, Name]]" = {"x": ("Lx", "Kx"), "y": ("Ly", "Ky")}


class NewBraces:
    """At this spacing, about each of these axes that has none closer. About y they stop twist."""

    def __init__(self, column: "Column", axes: str, spacing: float) -> None:
        self.column, self.spacing = column, spacing
        self.axes = [axis for axis in axes if (column.Lx if axis == "x" else column.Ly) > spacing]
        self.lengths = [OWN_INPUTS[axis][0] for axis in self.axes]
        self.superseded = ["L"] * all(n in self.lengths or n in column.given for n in ("Lx", "Ly"))
        if "y" in self.axes and _can_twist(column):
            self.lengths.append("Lz")
            self.superseded += ["brace", "Kz"]
        # Fixity at an end no longer helps. Sway is kept, as the top may still be free.
        self.ends = [
            (OWN_INPUTS[axis][1], max(1.0, column.greatest_factor(axis)))
            for axis in self.axes
            if len(column.value(column.factor_key(axis))) > 1
            or exceeds(1, column.greatest_factor(axis))
        ]

    def given(self) -> "Given":
        given = {n: value for n, value in self.column.given.items() if n not in self.superseded}
        for name in self.lengths:
            given[name] = [self.spacing] * 2  # in two segments, a damaged end is no pinned one
        for name, K in self.ends:
            given[name] = [K]
        return given


def _can_twist(column: "Column") -> bool:
    s, twist = column.section, known_input("Lz", column.section.material)
    if twist.material != s.material or s.rz:  # an angle twists over its longer length anyway
        return False
    return twist.suits_shape(shape_named(s.shape).bit, method_of(column).place)
