"""Capacity by length."""

from strut.core.result import Refusal
from strut.query.lengths import LONGEST, Stretch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.query.answer import Answer
    from strut.query.request import Request

TABLE_SLENDERNESS = 200  # where a table with no last length ends, as Yuan's do
MOST_ROWS = 1000


class Rows:
    """Checks at equal steps of length, until the last or until the method refuses."""

    def __init__(self, request: "Request") -> None:
        self.stretch = stretch = Stretch(request)
        first, self.last, step = stretch.range
        frp = stretch.section.material == "frp"
        usual = (
            ("0.1" if frp else "0.25") if request.units.system == "si" else ("0.25" if frp else "1")
        )
        self.step: float = step or request.units.read("step", usual, "length")
        self.first: float = self.step if first is None else first
        if self.last is not None:
            if first is None:
                self.first = min(self.first, self.last)
            if self.last < self.first:
                raise Refusal("backwards", "to")
            if (self.last - self.first) / self.step >= MOST_ROWS:
                raise Refusal("many-rows", "step", MOST_ROWS)
        self.summary = stretch.at(self.first)  # gathers every row's warnings and assumptions
        self.boundary: float | None = None
        self.stopped: str | None = None

    def row(self, index: int) -> "tuple[float, Answer] | None":
        """The length in the units asked for, and its check. None past the end."""
        length, request = self.first + index * self.step, self.stretch.request
        last = LONGEST if self.last is None else self.last
        if index >= MOST_ROWS or length > last + self.step / 1000:
            return None
        try:
            answer = self.stretch.at(length)
        except Refusal as refusal:
            self.stopped = request.word(refusal).message
            return None
        slenderest = max(self.summary.slenderness, TABLE_SLENDERNESS + 0.05)
        if self.last is None and answer.slenderness > slenderest:
            return None
        return request.units.convert(length, "length"), answer

    def __iter__(self) -> "Iterator[tuple[float, Answer]]":
        summary, index = self.summary, 0
        while row := self.row(index):
            length, answer = row
            if self.boundary is None and answer.regime != summary.regime:
                self.boundary = length
            for warning in answer.result.warnings:
                if all(warning[0] != seen[0] for seen in summary.result.warnings):
                    summary.result.warn(*warning)
            for assumption in answer.column.assumed:
                summary.column.assume(*assumption)
            yield row
            index += 1
