"""Numbers from sixteen keys, as they are read from a tape.

`*` is the point, and a second one makes a fraction: 6*1*2 is 6 1/2, and 3**8 is 3/8. A marks feet,
or else is the fraction bar. B starts another segment, or is a minus sign. D changes the unit.
"""

from strut.core.result import Refusal
from strut.handheld.screens import WIDTH, Menu
from strut.query.units import Units
from strut.query.values import quantity_kind, read_value, show_value, words_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from strut.handheld.screens import Action
    from strut.handheld.ui import Ui
    from strut.query.keys import Key

    Done = Callable[[str], None]  # given the value as text, which is empty for none

MOST_KEYS = 40


def number_from(keys: str, feet: bool = False) -> str:
    """What these keys spell. Working from the keys makes backspace undo exactly one of them."""
    done = number = ""
    for key in keys:
        if key == "A" and feet and not done and number and "/" not in number:
            done, number = number + "'", ""
        elif key not in "A*":
            number += key
        elif "/" in number:
            continue
        elif key == "*" and "." not in number:
            number += "."
        elif number.strip("."):
            number = number.replace(".", " ").strip() + "/"
    return done + number + ('"' if done and number else "")


class Entry:
    def __init__(
        self,
        ui: "Ui",
        key: "Key",
        title: str,
        value: str,
        material: str,
        done: "Done",
        back: "Action",
    ) -> None:
        self.ui, self.key, self.title, self.done, self.back = ui, key, title, done, back
        self.kept = value  # stands until something is typed or C clears it
        self.keys = ""
        self.units = units = Units(ui.session.units)
        units.material = material
        kind = quantity_kind(key)
        self.usual = units.unit(kind)
        others = [unit for unit in units.accepted(kind) if unit != self.usual]
        self.choices = [self.usual] + others  # the first is the one in use
        # Not for the plain length, where 12B6 would be a slip for 12A6.
        self.segments = key.kind in ("lengths", "ends") and key.name != "L"

    def text(self) -> str:
        if not self.keys:
            return self.kept
        unit = self.choices[0]
        typed = self.keys.split("B") if self.segments else [self.keys.replace("B", "-")]
        parts = [number_from(keys, unit == "ft") for keys in typed]
        return ":".join([part + unit if part and "'" not in part else part for part in parts])

    def rows(self) -> list[str]:
        text, unit, echo = self.text(), self.choices[0], ""
        if not self.keys:
            echo = "# keeps, C clears" if text else "#:none  C:back"
        elif unit != self.usual or not self.keys.isdigit():
            try:
                echo = "= " + show_value(
                    self.key, read_value(self.key, text, self.units), self.units
                )
            except Refusal:
                echo = "= ?"
        hint = "A:ft " if unit == "ft" else "B:- " if self.key.kind == "temp" else "A:/ "
        hint += "*:. D:unit #OK" if unit else "*:. C:back #OK"
        return [self.title, (">" + (text or "_" + unit))[-WIDTH:], echo, hint]

    def press(self, key: str) -> None:
        if key == "#":
            self._accept()
        elif key == "D":
            self.choices.append(self.choices.pop(0))
            self.kept = ""
        elif key == "C":
            if not (self.keys or self.kept):
                self.back()
            self.keys, self.kept = self.keys[:-1], ""
        elif len(self.keys) < MOST_KEYS:
            takes_b = self.segments if self.keys else self.key.kind == "temp"
            self.keys += key if key != "B" or takes_b else ""

    def _accept(self) -> None:
        text = self.text()
        try:
            if text:
                read_value(self.key, text, self.units)
        except Refusal as refusal:
            self.ui.refuse(refusal, lambda: setattr(self.ui, "screen", self))
            return
        self.done(text)


def edit(
    ui: "Ui",
    key: "Key",
    title: str,
    value: str,
    material: str,
    done: "Done",
    back: "Action",
    words: list[str] | None = None,
) -> None:
    """Ask for any key of the table of inputs, by its kind. A text key brings its own words."""

    def by_number() -> None:
        typed = "" if value[:1].isalpha() else value
        ui.screen = Entry(ui, key, title, typed, material, done, back)

    if key.kind not in ("word", "ends", "text"):
        by_number()
        return
    labels = (
        (words or words_of(key)) + ["a number"] * (key.kind == "ends") + ["(unset)"] * bool(value)
    )

    def pick(index: int) -> None:
        if labels[index] == "a number":
            by_number()
        else:
            done("" if labels[index] == "(unset)" else labels[index])

    ui.screen = Menu(title, labels, pick, back, (lambda: done(value)) if value else None)
