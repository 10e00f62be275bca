"""The verb `maxlen`: the longest length that carries the load."""

from strut.commands.answer import Answer, answer_to
from strut.commands.outcome import Outcome
from strut.rating.searches.maxlen import longest
from strut.rating.searches.stretch import Stretch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Fields
    from strut.commands.request import Request
    from strut.commands.session import Session


class Longest(Outcome):
    answer: Answer  # at that length, or at the shortest if it passes at none
    length: float
    limit: str

    def __init__(self, request: "Request") -> None:
        section, given = request.read_with_section()
        self.stretch, self.units = Stretch(section, given, request.verb), request.units

    def work(self) -> "Iterator[int]":
        (column, result), self.limit = yield from longest(self.stretch, self.units)
        self.answer, self.length = answer_to(column, result, self.units), column.given["L"][0]
        self.failed = result.verdict != "pass"

    def fields(self) -> "Fields":
        yield "section", self.answer.section
        yield "length", None if self.failed else self.units.convert(self.length, "length")
        yield "unit", self.units.unit("length")
        yield "limit", self.limit
        yield "check", self.answer.nested()


def run(request: "Request", _: "Session") -> Longest:
    return Longest(request)
