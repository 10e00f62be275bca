"""Capacity by length."""

from strut.rating.assumptions import find_what_it_hangs_on
from strut.rating.searches.stretch import LONGEST
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.mechanics.result import Result
    from strut.rating.searches.stretch import Checked, Stretch

TABLE_SLENDERNESS = 200  # where a table with no last length ends, as published ones do
MOST_ROWS = 1000


class Rows:
    """Checks at equal steps of length, until the last or until the method refuses."""

    def __init__(
        self, stretch: "Stretch", first: float | None, last: float | None, step: float
    ) -> None:
        self.stretch, self.last, self.step = stretch, last, step
        self.first = step if first is None else first
        if last is not None:
            if first is None:
                self.first = min(self.first, last)
            if last < self.first:
                raise Refusal("backwards", "to")
            if (last - self.first) / step >= MOST_ROWS:
                raise Refusal("many-rows", "step", MOST_ROWS)
        # The first row's check, which goes on to gather every row's warnings and assumptions.
        self.column, self.result = stretch.at(self.first)
        self.boundary: float | None = None  # the first length in another regime
        self.stopped: Refusal | None = None

    def length(self, index: int) -> float:
        return self.first + index * self.step

    def row(self, index: int) -> "Checked | None":
        """None past the end."""
        last = LONGEST if self.last is None else self.last
        if index >= MOST_ROWS or self.length(index) > last + self.step / 1000:
            return None
        try:
            checked = self.stretch.at(self.length(index))
        except Refusal as refusal:
            self.stopped = refusal
            return None
        slenderest = max(self.result.slenderness, TABLE_SLENDERNESS + 0.05)
        if self.last is None and checked[1].slenderness > slenderest:
            return None
        if checked[1].verdict == "pass":
            find_what_it_hangs_on(*checked)
        return checked

    def _gather(self, result: "Result") -> None:
        """Each warning once: the first of its kind, but the longest row's lower capacity."""
        gathered = self.result
        if result.warns("one-flange"):
            gathered.warnings = [each for each in gathered.warnings if each[0] != "one-flange"]
        for warning in result.warnings:
            if not gathered.warns(str(warning[0])):
                gathered.warn(*warning)

    def __iter__(self) -> "Iterator[tuple[float, Result]]":
        index = 0
        while checked := self.row(index):
            column, result = checked
            if self.boundary is None and result.regime != self.result.regime:
                self.boundary = self.length(index)
            self._gather(result)
            self.column.assumed += [
                each for each in column.assumed if each not in self.column.assumed
            ]
            yield self.length(index), result
            index += 1
