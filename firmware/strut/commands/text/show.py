"""A section's properties, one to a line."""

from strut.commands.wording import warning_text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.show import Properties


def lines(properties: "Properties") -> "Iterator[str]":
    s, units = properties.section, properties.units
    yield "%s, %s %s%s" % (s.name, s.material, s.shape, ", as found" if properties.is_worn else "")
    for name, value, kind in properties.rows():
        yield "  %s = %s" % (name, units.show(value, kind))
    for warning in properties.notes.warnings:
        yield "warning: " + warning_text(warning, units)
