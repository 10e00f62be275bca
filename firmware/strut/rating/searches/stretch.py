"""A column whose length is open: on both axes, or on the one that was not given."""

from strut.rating.columns import column_for
from strut.rating.rate import rate_column
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section

    Checked = tuple[Column, Result]

LONGEST = 2400  # in


class Stretch:
    def __init__(self, section: "Section", given: "Given", verb: str) -> None:
        if "Lx" in given and "Ly" in given:
            raise Refusal("no-free-axis", "Ly", verb)
        self.section, self.given = section, given

    def at(self, length: float) -> "Checked":
        given = dict(self.given)
        given["L"] = [length]
        column = column_for(self.section, given)
        return column, rate_column(column)
