"""A section's numbers, as they are typed."""

from strut.sections.catalog import PIPE_WEIGHTS
from strut.sections.names import split_name
from strut.ui.places import BACK, Go, Tell
from strut.ui.widgets.digits import MOST_PRESSES, number_from
from strut.ui.widgets.layout import WIDTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.sections.catalog import Family
    from strut.ui.form import Form
    from strut.ui.places import Context

LONGEST_LIST = 40


def show(_: "Context", form: "Form", family: "Family") -> "Picker":
    return Picker(form, family)


class Picker:
    def __init__(self, form: "Form", family: "Family") -> None:
        self.form, self.family = form, family

    def name(self) -> str:
        return self.family.prefix + "x".join(map(number_from, self.form.keyed.split("#")))

    def _at_last_number(self) -> bool:
        return self.form.keyed.count("#") + 1 >= self.family.numbers or self.family.style == "pipe"

    def rows(self) -> list[str]:
        hint = "A:/ *:. C:back #OK" if self._at_last_number() else "A:/ *:. C:back #:x"
        return ["Type its numbers", (">" + self.name() + "_")[-WIDTH:], "B:list D:lightest", hint]

    def press(self, button: str) -> Go | None:
        form, keyed = self.form, self.form.keyed
        if button == "C":
            form.keyed = keyed[:-1]
            return None if keyed else BACK
        if button == "D":
            return self._lightest()
        if button == "B" or (button == "#" and keyed[-1:] in ("", "#")):
            return self._list()
        if button != "#" or not self._at_last_number():
            form.keyed = (keyed + button)[:MOST_PRESSES]
            return None
        if self.family.style != "pipe":
            return Go("named", form, self.name())
        names = [self.name() + weight for weight in PIPE_WEIGHTS]
        return Go("names", form, self.name(), PIPE_WEIGHTS, names)

    def _list(self) -> Go:
        """The names that start with the numbers typed so far."""
        try:
            leading = split_name(self.name())[1]
        except ValueError:
            leading = (0,)
        if len(self.family.table().span(leading)) > LONGEST_LIST:
            return Tell("Too many to list: type a number. Press #")
        names = list(self.family.names(leading))
        if not names:
            return Tell("None starts so. Press #")
        return Go("names", self.form, "Pick one", names, names)

    def _lightest(self) -> Go:
        form, family = self.form, self.family
        form.verb, form.values = "size", {}
        # One prefix names both box and round HSS, and wood has none.
        by_shape = not form.keyed and family.prefix in ("HSS", "")
        form.choose(family.shape if by_shape else self.name(), family.shape)
        return Go("question", form)
