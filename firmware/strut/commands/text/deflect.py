"""A deflection in words."""

from strut.commands.text.check import note_lines

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.deflect import Deflection


def lines(deflection: "Deflection") -> "Iterator[str]":
    answer = deflection.answer
    yield "%s deflects %s" % (answer.section, answer.units.show(deflection.inches, "size"))
    yield answer.standard + ", loads as given"
    yield from note_lines(answer)
