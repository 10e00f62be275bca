"""The tag that a record gets when it is given none."""

from strut.quantities.numbers import DIGITS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.storage.log import Log


def next_tag(log: "Log", last_tag: str, is_highest: bool, longest: int) -> str:
    """C9 is followed by C10, and B-07 by B-08, unless the log already goes higher."""
    stem = last_tag.rstrip(DIGITS)
    digits = last_tag[len(stem) :]
    if not digits:
        stem, digits = (last_tag + "-", "1") if last_tag else ("C", "0")
    highest = max(int(digits), 0 if is_highest else log.highest_after(stem))
    following = stem + "%0*d" % (len(digits), highest + 1)
    return following if len(following) <= longest else "C%d" % (log.highest_after("C") + 1)
