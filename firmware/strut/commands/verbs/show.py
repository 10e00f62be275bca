"""The verb `show`: a section's properties."""

from strut.commands.answer import warning_objects
from strut.commands.outcome import Outcome, Plain
from strut.mechanics.result import Result
from strut.rating.columns import refuse_unsuited_inputs
from strut.sections.shape import shape_named
from strut.sections.wear import remaining

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Fields
    from strut.commands.request import Request
    from strut.commands.session import Session

# Each kind of unit, and the properties that take it.
PROPERTIES = (
    "area:A size:rx,ry,rz,ro,rts,ho inertia:Ix,Iy,J modulus:Sx,Sy,Zx,Zy warping:Cw number:H"
)
TESTED_WHEN_NEW = " stiffness:EI force:GA,PL moment:Mcr"


class Properties(Outcome):
    def __init__(self, request: "Request") -> None:
        new, given = request.read_with_section()
        refuse_unsuited_inputs(new, given, None)
        self.units, self.notes = request.units, Result()
        self.section = remaining(new, given, self.notes)
        self.is_worn = self.section is not new

    def rows(self) -> "Iterator[tuple[str, float, str]]":
        """Each one's name, value and kind of unit."""
        s = self.section
        sizes = {"d": s.d, "b": s.b, "bf": s.b, "t": s.tf, "tf": s.tf, "tw": s.tw}
        for size in shape_named(s.shape).sizes:
            if size in sizes:
                yield size, sizes[size], "size"
        for group in (PROPERTIES if self.is_worn else PROPERTIES + TESTED_WHEN_NEW).split():
            kind, names = group.split(":")
            for name in names.split(","):
                if getattr(s, name):
                    yield name, getattr(s, name), kind

    def fields(self) -> "Fields":
        s, units = self.section, self.units
        yield "section", s.name
        yield "material", s.material
        yield "shape", s.shape
        yield (
            "properties",
            Plain(*[(n, units.convert(value, kind)) for n, value, kind in self.rows()]),
        )
        yield "units", Plain(*[(name, units.unit(kind)) for name, _, kind in self.rows()])
        yield "warnings", warning_objects(self.notes, units)


def run(request: "Request", _: "Session") -> Properties:
    return Properties(request)
