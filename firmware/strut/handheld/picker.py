"""Choosing a section: a family from a short menu, then its numbers as they are typed."""

from strut.catalog.sections import FAMILIES, PIPE_WEIGHTS, Family, name_of, span_of, table_of
from strut.core.result import Refusal
from strut.handheld.entry import MOST_KEYS, number_from
from strut.handheld.screens import WIDTH, Menu
from strut.query.keys import SHAPES
from strut.query.names import catalog_section, split_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.form import Form

LONGEST_LIST = 40
_SHAPE_WORDS = {"box": " box", "tube": " rnd", "angle": " angle", "channel": " chan", "tee": " tee"}


class Picker:
    def __init__(self, form: "Form") -> None:
        self.form, self.ui = form, form.ui
        self.family: Family = form.family or FAMILIES[0]

    def families(self) -> None:
        form = self.form
        form.family, form.keyed = None, ""
        found = [family for family in FAMILIES if family.material == form.material]
        labels = [
            "Pipe" if each.style == "pipe" else each.prefix + _SHAPE_WORDS.get(each.shape, "")
            for each in found
        ]
        if form.material == "wood":
            labels = ["Sawn, as 6x6", "Glulam"]

        def pick(index: int) -> None:
            form.values, form.verb = {}, "check"
            if index < len(found):
                self.family = form.family = found[index]
                self.show()
            elif index < len(labels):
                form.values["type"] = "glulam"
                self._measured("rect")
            else:
                self.ui.screen = Menu(
                    "Shape", SHAPES, lambda at: self._measured(SHAPES[at]), self.families
                )

        self.ui.screen = Menu("Section", labels + ["Measure"], pick, self.ui.home)

    def _measured(self, shape: str) -> None:
        self.form.choose(shape, shape)
        self.form.ask()

    def show(self) -> None:
        if self.form.family:
            self.ui.screen = self
        else:
            self.families()

    def name(self) -> str:
        prefix: str = self.family.prefix
        return prefix + "x".join([number_from(keys) for keys in self.form.keyed.split("#")])

    def rows(self) -> list[str]:
        last = self.form.keyed.count("#") + 1 == self.family.numbers or self.family.style == "pipe"
        hint = "A:/ *:. C:back #OK" if last else "A:/ *:. C:back #:x"
        return ["Type its numbers", (">" + self.name() + "_")[-WIDTH:], "B:list D:lightest", hint]

    def press(self, key: str) -> None:
        keys = self.form.keyed
        if key == "C":
            self.form.keyed = keys[:-1]
            if not keys:
                self.families()
        elif key == "B":
            self._list()
        elif key == "D":
            self._lightest()
        elif key != "#":
            self.form.keyed = (keys + key)[:MOST_KEYS]
        elif not keys or keys[-1] == "#":
            self._list()
        elif self.family.style == "pipe":
            name = self.name()
            self.ui.screen = Menu(
                name, PIPE_WEIGHTS, lambda at: self._take(name + PIPE_WEIGHTS[at]), self.show
            )
        elif keys.count("#") + 1 < self.family.numbers:
            self.form.keyed += "#"
        else:
            self._take(self.name())

    def _take(self, name: str) -> None:
        form = self.form
        try:
            section = catalog_section(name)
            if section.material != form.material:  # W names are both steel and FRP
                raise Refusal("other-family", "section", section.name, section.material)
        except Refusal as refusal:
            self.ui.refuse(refusal, self.show)
            return
        if section.name != form.subject:  # another column: no unseen input may follow it
            form.values = {}
        form.verb = "check"
        form.choose(section.name, section.shape)
        form.ask()

    def _list(self) -> None:
        """The names that start with the numbers typed so far."""
        try:
            leading = split_name(self.name())[1]
        except ValueError:
            leading = (0,)
        with table_of(self.family) as table:
            span = span_of(table, leading)
            short = len(span) <= LONGEST_LIST
            names = [name_of(self.family, table.row(index)) for index in span] if short else []
        if names:
            self.ui.screen = Menu("Pick one", names, lambda at: self._take(names[at]), self.show)
        else:
            self.ui.tell(
                "None starts so. Press #" if short else "Too many to list: type a number. Press #",
                self.show,
            )

    def _lightest(self) -> None:
        form = self.form
        form.verb, form.values = "size", {}
        # One prefix names both box and round HSS, and wood has none.
        whole_family = self.family.shape if self.family.prefix in ("HSS", "") else self.name()
        form.choose(self.name() if self.form.keyed else whole_family, self.family.shape)
        form.ask()
