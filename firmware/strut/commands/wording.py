"""Refusals and warnings in words, with their details in the units that were asked for."""

from strut.declared.words import words_for
from strut.quantities.numbers import figures
from strut.quantities.text import quoted

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from strut.commands.outcome import Fields
    from strut.quantities.units import Units
    from strut.refusal import Refusal


class InputError(Exception):
    """A refusal in words: `error` is its kind, `key` the input at fault, if there is one."""

    error = message = ""
    key: str | None = None

    def fields(self) -> "Fields":
        return ("error", self.error), ("key", self.key), ("message", self.message)


def worded(refusal: "Refusal", units: "Units") -> InputError:
    code, key = refusal.args[:2]
    kind, template = words_for("refusal", code)[:2]
    # The key goes in last, as it may hold braces and a detail may hold an @.
    marked = _filled(template.replace("@", "\0"), refusal.args[2:], units)
    message = marked.replace("\0", key or "")
    error = InputError(message)
    error.error, error.key, error.message = kind, key, message
    return error


def warning_text(warning: "Sequence[Any]", units: "Units") -> str:
    """From its code and its details."""
    return _filled(words_for("note", warning[0])[0], warning[1:], units)


def _filled(template: str, details: "Sequence[Any]", units: "Units") -> str:
    """Put each detail in place of a `{}`, or of a `{kind}` that names its unit."""
    pieces = template.split("{")
    text = pieces[0]
    for index, piece in enumerate(pieces[1:]):
        kind, rest = piece.split("}")
        detail = details[index]
        if kind == "typed":
            text += quoted(detail)
        elif kind:
            text += units.show(detail, kind)
        else:
            text += detail if isinstance(detail, str) else figures(detail)
        text += rest
    return text
