"""A column whose length is open, and the longest length at which it passes."""

from strut.core.result import Refusal
from strut.query.check import answer_for, column_for, require_verdict, section_and_keys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from strut.query.answer import Answer
    from strut.query.request import Request

LONGEST = 2400  # in


class Stretch:
    """A column whose length is open: on both axes, or on the one that was not given."""

    def __init__(self, request: "Request") -> None:
        self.request = request
        self.section, self.given = section_and_keys(request)
        if "Lx" in self.given and "Ly" in self.given:
            raise Refusal("no-free-axis", "Ly", request.verb)
        self.range = [self.given.pop(name, None) for name in ("from", "to", "step")]

    def at(self, length: float) -> "Answer":
        given = dict(self.given, L=[length])
        return answer_for(column_for(self.request, self.section, given), self.request)


def _too_slender(answer: "Answer") -> bool:
    return answer.result.warns("slender")


def longest(stretch: Stretch) -> "Generator[int, None, tuple[Answer, str]]":
    """The check at the longest length that passes, or at the shortest if none does; and the limit.

    Lengths are thousandths of a foot or metre cut to four digits, so what is printed was checked.
    """
    units = stretch.request.units
    require_verdict(stretch.given)

    def at(thousandths: int) -> "Answer":
        scale = 10 ** max(0, len(str(thousandths)) - 4)
        return stretch.at(units.read("L", "%de-3" % (thousandths // scale * scale), "length"))

    high, limit = int(1000 * units.convert(LONGEST, "length") + 0.5) + 1, "range"
    # A short column can be refused, or fail on its bow, where a longer one passes. So look further.
    failed: Answer | None = None
    refused: Refusal | None = None
    for low in (10, 1000, 2000, 4000, 6000, 8000, 12000, 16000, 24000):
        try:
            best = at(low)
            if best.verdict == "pass":
                break
            failed = failed or best
        except Refusal as refusal:
            refused = refused or refusal
        yield 0
    else:
        if not failed:
            assert refused
            raise refused
        return failed, "strength"
    slender_anyway = _too_slender(best)
    progress = 0
    while high - low > 1:
        middle = (low + high) // 2
        try:
            answer = at(middle)
            cause = "" if answer.verdict == "pass" else "strength"
            if not cause and _too_slender(answer) and not slender_anyway:
                cause = "slenderness"
        except Refusal as refusal:
            cause = "method" if refusal.args[0] == "older-rules" else "slenderness"
        if cause:
            high, limit = middle, cause
        else:
            low, best = middle, answer
        progress += 5
        yield progress
    return best, limit
