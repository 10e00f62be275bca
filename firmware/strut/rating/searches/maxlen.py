"""The longest length at which a column passes."""

from strut.declared.words import words_for
from strut.rating.columns import require_verdict
from strut.rating.searches.stretch import LONGEST
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from strut.quantities.units import Units
    from strut.rating.searches.stretch import Checked, Stretch

# A short column can be refused, or fail on its bow, where a longer one passes. So look further.
STARTING_LENGTHS = (10, 1000, 2000, 4000, 6000, 8000, 12000, 16000, 24000)


def longest(stretch: "Stretch", units: "Units") -> "Generator[int, None, tuple[Checked, str]]":
    """The check at the longest length that passes, or at the shortest if none does; and the limit.

    Lengths are thousandths of a foot or metre cut to four digits, so what is printed was checked.
    """
    require_verdict(stretch.section.material, stretch.given)
    low, best = yield from _first_to_pass(stretch, units)
    if best[1].verdict != "pass":
        return best, "strength"
    high, limit = int(1000 * units.convert(LONGEST, "length") + 0.5) + 1, "range"
    slender_anyway, progress = best[1].warns("slender"), 0
    while high - low > 1:
        middle = (low + high) // 2
        try:
            checked = stretch.at(_length(middle, units))
            cause = "" if checked[1].verdict == "pass" else "strength"
            if not cause and checked[1].warns("slender") and not slender_anyway:
                cause = "slenderness"
        except Refusal as refusal:
            cause = words_for("refusal", refusal.args[0])[2] or "slenderness"
        if cause:
            high, limit = middle, cause
        else:
            low, best = middle, checked
        progress += 5
        yield progress
    return best, limit


def _first_to_pass(
    stretch: "Stretch", units: "Units"
) -> "Generator[int, None, tuple[int, Checked]]":
    """Or else the first that fails."""
    failed: Checked | None = None
    refused: Refusal | None = None
    for thousandths in STARTING_LENGTHS:
        try:
            checked = stretch.at(_length(thousandths, units))
            if checked[1].verdict == "pass":
                return thousandths, checked
            failed = failed or checked
        except Refusal as refusal:
            refused = refused or refusal
        yield 0
    if failed:
        return 0, failed
    assert refused
    raise refused


def _length(thousandths: int, units: "Units") -> float:
    scale = 10 ** max(0, len(str(thousandths)) - 4)
    return units.read("L", "%de-3" % (thousandths // scale * scale), "length")
