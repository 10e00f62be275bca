"""The lightest sections in words."""

from strut.commands.text.check import condition_lines, force_text, note_lines
from strut.commands.verbs.size import GOOD_FIT, Options

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator


def lines(options: Options) -> "Iterator[str]":
    if options.failed:
        yield "FAIL: nothing in that family passes; try a larger one, or add a brace"
    for place, answer in enumerate(options.answers(), 1):
        carries = "%s may carry %s" % (answer.section, force_text(answer, answer.result.capacity))
        used = answer.lead_ratio()[1] or 0
        fit = ", a good fit" if used >= GOOD_FIT else ""
        yield "%d. %s: %d%% used%s" % (place, carries, answer.percent(used), fit)
        yield from condition_lines(answer)
        yield "%s, %s loads" % (answer.standard, answer.basis)
        yield from note_lines(answer)
