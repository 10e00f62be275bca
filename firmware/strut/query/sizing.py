"""The three lightest sections that pass: a search over `check` that knows no material."""

from strut.catalog.sections import AREA, RX, RY, WEIGHT, section_from, span_of, table_of
from strut.core.rating import quick_test
from strut.core.result import Refusal
from strut.query.check import answer_for, column_for, require_verdict
from strut.query.families import families_for
from strut.query.keys import FLANGED_SHAPES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import Any

    from strut.core.section import Section
    from strut.query.answer import Answer
    from strut.query.request import Request

OPTIONS = 3
GOOD_FIT = 0.9


class Search:
    def __init__(self, request: "Request") -> None:
        families, self.leading = families_for(request.subject, request.option("material"))
        material = families[0].material  # weights of different materials do not compare
        self.request = request
        self.families = [family for family in families if family.material == material]
        self.given: dict[str, Any] = request.read(material, families[0].shape in FLANGED_SHAPES)
        self.best: list[tuple[float, float, str, Section]] = []  # weight, ratio, name
        self.rated = False
        self.refusal: Refusal | None = None
        require_verdict(self.given)

    def rate(self, section: "Section") -> "Answer":
        column = column_for(self.request, section, self.given)
        column.only_if_passing = True
        return answer_for(column, self.request)

    def consider(self, section: "Section") -> None:
        try:
            answer = self.rate(section)
        except Refusal as refusal:
            self.refusal = refusal
            return
        self.rated = True
        if answer.verdict == "pass":
            self.best.append((section.weight, answer.ratio or 0.0, section.name, section))
            self.best.sort()
            del self.best[OPTIONS:]

    def run(self) -> "Generator[int, None, list[Section]]":
        """Yields progress. Only records that a quick test lets through get a whole check."""
        best, stoutest = self.best, None
        for done, family in enumerate(self.families):
            with table_of(family) as table:
                span = span_of(table, self.leading)
                if not span:
                    continue
                stoutest = section_from(family, table.row(span[-1]))
                try:
                    could_carry = quick_test(column_for(self.request, stoutest, self.given))
                except Refusal:
                    could_carry = None
                for index in span:
                    row = table.row(index)
                    light = len(best) < OPTIONS or row[WEIGHT] <= best[-1][0]
                    hopeful = light and (
                        not could_carry or could_carry(row[AREA], row[RX], row[RY])
                    )
                    if hopeful:
                        self.consider(section_from(family, row))
                    if hopeful or index % 32 == 0:
                        share = 100 * (index - span[0]) // len(span)
                        yield (100 * done + share) // len(self.families)
            if not self.rated:  # so that a faulty request is refused, not told that nothing passes
                self.consider(stoutest)
        if stoutest is None:
            raise Refusal("unknown-family", "section", self.request.subject)
        if self.refusal and not self.rated:
            raise self.refusal
        return [entry[-1] for entry in best]
