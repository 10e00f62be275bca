"""The longest length in words."""

from strut.commands.text.check import condition_lines, force_text, note_lines

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.maxlen import Longest


def lines(longest: "Longest") -> "Iterator[str]":
    answer = longest.answer
    if longest.failed:
        yield "FAIL: %s carries that load at no length" % answer.section
    else:
        length = answer.units.show(longest.length, "length")
        yield "%s passes up to %s unbraced" % (answer.section, length)
        yield from condition_lines(answer)
        if longest.limit == "strength":
            yield "set by strength"
        else:
            yield "set by the %s limit, not by strength" % longest.limit
    capacity = force_text(answer, answer.result.capacity)
    yield "there it may carry %s; %s, %s loads" % (capacity, answer.standard, answer.basis)
    yield from note_lines(answer)
